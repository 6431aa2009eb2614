import { parseDecimal } from './decimal';
import type { Pause } from './pause';
import { fail, ok, type Result } from './result';
import { isControl, nextOf, type CharSet } from './scan';
import { fromCodePoint, isHighSurrogate, joinSurrogates, plainLine, trimmed } from './text';

// The hosts' own parsers will not do: the server's crashes on deep nesting, and none accepts comments or names a line.
export const MAX_JSON_DEPTH = 16;

const QUOTE = 34;
const BACKSLASH = 92;
const ESCAPES: Record<string, string | undefined> = {
  '"': '"',
  '\\': '\\',
  '/': '/',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

const STRING_STOPS: CharSet = {
  luaPattern: '["\\\n]',
  has: (code) => code === QUOTE || code === BACKSLASH || code === 10,
};
const WORD_ENDS: CharSet = {
  luaPattern: '[%c ,/%]}]',
  has: (code) => isControl(code) || [32, 44, 47, 93, 125].includes(code),
};

interface Cursor {
  text: string;
  at: number;
  error?: string;
  pause?: Pause;
}

function stop(cursor: Cursor, cause: string): undefined {
  cursor.error ??= `line ${cursor.text.substring(0, cursor.at).split('\n').length}: ${cause}`;
  return undefined;
}

function unexpected(cursor: Cursor, wanted: string): undefined {
  const rest = trimmed(cursor.text.substring(cursor.at, cursor.at + 24).split('\n')[0]);
  const found = cursor.at >= cursor.text.length ? 'the end of the text' : plainLine(rest, 20);
  const hint = rest.startsWith('“') || rest.startsWith("'") ? ' (use straight double quotes: ")' : '';
  return stop(cursor, `expected ${wanted}, found ${found}${hint}`);
}

/** Skips blanks and comments. Returns the next character's code, or 0 at the end. */
function peek(cursor: Cursor): number {
  const text = cursor.text;
  while (cursor.at < text.length) {
    const code = text.charCodeAt(cursor.at);
    if (code === 47) {
      const second = text.charAt(cursor.at + 1);
      if (second !== '/' && second !== '*') return code;
      const closer = second === '/' ? '\n' : '*/';
      const end = text.indexOf(closer, cursor.at + 2);
      if (end < 0 && second === '*') stop(cursor, 'a comment is never closed');
      cursor.at = end < 0 ? text.length : end + closer.length;
    } else if (code === 32 || code === 10 || code === 13 || code === 9) cursor.at++;
    else return code;
  }
  return 0;
}

function hexUnit(text: string, at: number): number | undefined {
  let unit = 0;
  for (let i = at; i < at + 4; i++) {
    const digit = i < text.length ? '0123456789abcdef'.indexOf(text.charAt(i).toLowerCase()) : -1;
    if (digit < 0) return undefined;
    unit = unit * 16 + digit;
  }
  return unit;
}

function readEscape(cursor: Cursor): string | undefined {
  const letter = cursor.text.charAt(cursor.at + 1);
  cursor.at += 2;
  if (letter !== 'u') return ESCAPES[letter] ?? stop(cursor, 'a backslash in text must be doubled (\\\\)');
  const unit = hexUnit(cursor.text, cursor.at);
  if (unit === undefined) return stop(cursor, '\\u needs four hex digits');
  cursor.at += 4;
  const isPair = isHighSurrogate(unit) && cursor.text.substring(cursor.at, cursor.at + 2) === '\\u';
  const low = isPair ? hexUnit(cursor.text, cursor.at + 2) : undefined;
  if (low === undefined) return fromCodePoint(unit);
  cursor.at += 6;
  return fromCodePoint(joinSurrogates(unit, low));
}

function readString(cursor: Cursor): string | undefined {
  const text = cursor.text;
  const length = text.length;
  let parts: string[] | undefined;
  let from = cursor.at + 1;
  for (let at = nextOf(STRING_STOPS, text, from); at < length; at = nextOf(STRING_STOPS, text, from)) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      cursor.at = at + 1;
      const last = text.substring(from, at);
      return parts === undefined ? last : parts.join('') + last;
    }
    if (code === 10) break;
    cursor.at = at;
    const escaped = readEscape(cursor);
    if (escaped === undefined) return undefined;
    parts ??= [];
    parts.push(text.substring(from, at), escaped);
    from = cursor.at;
  }
  return stop(cursor, 'a closing quote is missing');
}

function readWord(cursor: Cursor): unknown {
  const text = cursor.text;
  const end = Math.min(nextOf(WORD_ENDS, text, cursor.at), cursor.at + 40);
  const word = text.substring(cursor.at, end).toLowerCase();
  const value = word === 'true' ? true : word === 'false' ? false : parseDecimal(word);
  if (value === undefined && word !== 'null') return unexpected(cursor, 'a value');
  cursor.at = end;
  return value;
}

/** Calls `readItem` for each comma-separated item up to `closer`. A trailing comma is fine. */
function readItems(cursor: Cursor, closer: number, readItem: () => void): void {
  cursor.at++;
  while (peek(cursor) !== closer) {
    cursor.pause?.();
    readItem();
    if (cursor.error !== undefined) return;
    const next = peek(cursor);
    if (next === 44) cursor.at++;
    else if (next !== closer) return unexpected(cursor, `a comma or ${String.fromCharCode(closer)}`);
  }
  cursor.at++;
}

function readValue(cursor: Cursor, depth: number): unknown {
  const code = peek(cursor);
  if (code === QUOTE) return readString(cursor);
  if (code !== 91 && code !== 123) return readWord(cursor);
  if (depth >= MAX_JSON_DEPTH) return stop(cursor, `nested more than ${MAX_JSON_DEPTH} levels deep`);
  if (code === 91) {
    const list: unknown[] = [];
    readItems(cursor, 93, () => {
      // A Lua list cannot hold nil; false keeps the later items in their places.
      list.push(readValue(cursor, depth + 1) ?? false);
    });
    return list;
  }
  const record: Record<string, unknown> = {};
  readItems(cursor, 125, () => {
    const key = peek(cursor) === QUOTE ? readString(cursor) : unexpected(cursor, 'a key in double quotes');
    if (key === undefined) return;
    if (peek(cursor) !== 58) return unexpected(cursor, `a colon after "${plainLine(key, 40)}"`);
    cursor.at++;
    const value = readValue(cursor, depth + 1);
    if (value !== undefined && key !== '__proto__') record[key] = value;
  });
  return record;
}

/** Parses JSON, allowing comments and trailing commas. A `null` member reads as absent. `pause` is called before each item. */
export function parseJson(text: string, pause?: Pause): Result<unknown> {
  const cursor: Cursor = { text, at: 0, pause };
  const value = readValue(cursor, 0);
  peek(cursor);
  if (cursor.at < text.length) unexpected(cursor, 'nothing more');
  return cursor.error === undefined ? ok(value) : fail(cursor.error);
}
