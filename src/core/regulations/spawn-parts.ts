import { parseJson } from '../data/json-parse';
import { MAX_PART_BYTES } from './regulations';

// Spawn data is a client's claim, and may be anything. It is read a little at a time, and no table is built from it.
export const MAX_SPAWN_BYTES = 1024 * 1024;
const MAX_DEPTH = 128;
const MAX_HEADER_BYTES = 400;

const [QUOTE, BACKSLASH, COMMA, COLON] = [34, 92, 44, 58];
const [OPEN_LIST, OPEN_OBJECT] = [91, 123];

/** What a value means, by where it stands. `slots` is the flat list, and `node` is one slot of the tree. */
type Place = 'root' | 'config' | 'slots' | 'node' | 'children' | 'part' | 'other';

/** Plain data, so that a read can outlive a hot reload. */
export interface PartsCursor {
  data: string;
  at: number;
  state: 'reading' | 'done' | 'unreadable';
  expects: 'value' | 'key' | 'colon' | 'comma';
  /** The objects and lists that are open, outermost first. */
  open: { place: Place; isList: boolean }[];
  /** Of the next value. */
  place: Place;
  /** Where the text that is being read began. */
  textFrom?: number;
  hasParts: boolean;
}

export function partsCursor(data: string): PartsCursor {
  // The JSON follows "ROLE:name:3-0:", and a name may hold a brace.
  const header = data.substring(0, MAX_HEADER_BYTES);
  let at = header.indexOf(':{');
  while (at > 0 && !'0123456789'.includes(header.charAt(at - 1))) at = header.indexOf(':{', at + 1);
  const state = at < 0 || data.length > MAX_SPAWN_BYTES ? 'unreadable' : 'reading';
  return { data, at: at + 1, state, expects: 'value', open: [], place: 'root', hasParts: false };
}

function placeIn(parent: Place, key?: string): Place {
  if (parent === 'slots') return 'part';
  if (parent === 'children') return 'node';
  if (parent === 'root' && key === 'vcf') return 'config';
  if (parent === 'config') return key === 'parts' ? 'slots' : key === 'partsTree' ? 'node' : 'other';
  if (parent === 'node') return key === 'chosenPartName' ? 'part' : key === 'children' ? 'children' : 'other';
  return 'other';
}

function unquoted(json: string): string | undefined {
  if (json.length > MAX_PART_BYTES) return undefined;
  if (!json.includes('\\')) return json.substring(1, json.length - 1);
  const parsed = parseJson(json);
  return parsed.ok ? (parsed.value as string) : undefined;
}

/** Each of these takes one token, and says whether it may stand there. */
type Take = (cursor: PartsCursor, code: number, parts: string[]) => boolean;

const takeText: Take = (cursor, _, parts) => {
  const { data, at, textFrom = at } = cursor;
  const end = data.indexOf('"', at + 1);
  if (end < 0) return false;
  let before = end - 1;
  while (data.charCodeAt(before) === BACKSLASH && end - before <= MAX_PART_BYTES) before--;
  if (end - before > MAX_PART_BYTES) return false;
  const isEscaped = (end - before) % 2 === 0;
  cursor.textFrom = isEscaped ? textFrom : undefined;
  cursor.at = isEscaped ? end : end + 1;
  if (isEscaped) return true;
  if (cursor.expects === 'key') {
    const parent = cursor.open[cursor.open.length - 1].place;
    const isNamed = parent === 'root' || parent === 'config' || parent === 'node';
    cursor.place = placeIn(parent, isNamed ? unquoted(data.substring(textFrom, end + 1)) : undefined);
    cursor.expects = 'colon';
    return true;
  }
  if (cursor.expects !== 'value') return false;
  cursor.expects = 'comma';
  if (cursor.place !== 'part') return cursor.place === 'other';
  const name = unquoted(data.substring(textFrom, end + 1));
  if (name !== undefined && name !== '') parts.push(name);
  return name !== undefined;
};

function expectItem(cursor: PartsCursor): void {
  const { place, isList } = cursor.open[cursor.open.length - 1];
  cursor.expects = isList ? 'value' : 'key';
  cursor.place = placeIn(place);
}

const takeOpener: Take = (cursor, code) => {
  const { place, open } = cursor;
  if (cursor.expects !== 'value' || place === 'part' || open.length >= MAX_DEPTH) return false;
  open.push({ place, isList: code === OPEN_LIST });
  cursor.hasParts ||= place === 'slots' || place === 'node';
  expectItem(cursor);
  return true;
};

const takeCloser: Take = (cursor, code) => {
  const isList = code === OPEN_LIST + 2;
  if (cursor.open.pop()?.isList !== isList) return false;
  const mayClose = cursor.expects === 'comma' || cursor.expects === (isList ? 'value' : 'key');
  cursor.expects = 'comma';
  if (cursor.open.length === 0) cursor.state = 'done';
  return mayClose && (cursor.state !== 'done' || cursor.hasParts);
};

/** Numbers, true, false and null name no part, so their spelling is not checked. */
const takeWord: Take = (cursor) => {
  const { data } = cursor;
  for (const last = Math.min(data.length, cursor.at + 40); cursor.at < last; cursor.at++) {
    const code = data.charCodeAt(cursor.at);
    if (code <= 32 || code === COMMA || code === QUOTE || code === OPEN_LIST + 2 || code === OPEN_OBJECT + 2) break;
  }
  const isExpected = cursor.expects === 'value';
  cursor.expects = 'comma';
  return isExpected;
};

const takeToken: Take = (cursor, code, parts) => {
  if (code === QUOTE) return takeText(cursor, code, parts);
  cursor.at++;
  if (code <= 32) return true;
  if (code === OPEN_LIST || code === OPEN_OBJECT) return takeOpener(cursor, code, parts);
  if (code === OPEN_LIST + 2 || code === OPEN_OBJECT + 2) return takeCloser(cursor, code, parts);
  if (code !== COMMA && code !== COLON) return takeWord(cursor, code, parts);
  if (cursor.expects !== (code === COMMA ? 'comma' : 'colon')) return false;
  if (code === COMMA) expectItem(cursor);
  else cursor.expects = 'value';
  return true;
};

/** Reads on for at most `tokens`, and returns the fitted parts that it met: never a slot, nor a part that would fit. */
export function readParts(cursor: PartsCursor, tokens: number): string[] {
  const parts: string[] = [];
  const { data } = cursor;
  for (let read = 0; read < tokens && cursor.state === 'reading'; read++) {
    if (cursor.at >= data.length || !takeToken(cursor, data.charCodeAt(cursor.at), parts)) cursor.state = 'unreadable';
  }
  return parts;
}
