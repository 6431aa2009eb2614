import { parseJson } from '../../core/data/json-parse';
import { plainLine } from '../../core/data/text';
import { MAX_CONFIG_BYTES } from '../../protocol/car-names';
import { decodeUtf8 } from './utf8';

// Spawn data is the client's claim and can be megabytes of brackets, so it is searched and never decoded.
const MAX_SEARCHED_BYTES = 256 * 1024;
const MAX_KEYS_TRIED = 50;

/** Room for a file name of 255 characters, each written as an escape, and its folder. */
const MAX_MEMBER_BYTES = 2000;

/** JSON itself has no control codes. */
const QUOTE_MARK = '\u0001';
const UNESCAPED = { '"': QUOTE_MARK, '\\': '/' };

export const UNKNOWN_MODEL = 'vehicle';

/** The JSON, with a mark for each escaped quote and a slash for each backslash, so that every quote opens or closes a text. */
function plainJson(data: string): string {
  const [start] = string.find(data, '%d%-%d+:{');
  if (start === undefined || data.length > MAX_SEARCHED_BYTES) return '';
  return string.gsub(data.substring(data.indexOf('{', start)), '\\([\\"])', UNESCAPED)[0];
}

/** How many more brackets a piece of JSON opens than it closes, outside its texts. */
function depthGain(piece: string): number {
  const [brackets] = string.gsub(string.gsub(piece, '"[^"]*"', '')[0], '[^%[%]{}]+', '');
  return brackets.length - 2 * string.gsub(brackets, '[%]}]', '')[1];
}

function unescaped(text: string): string | undefined {
  const parsed = parseJson(`"${text.split(QUOTE_MARK).join('\\"')}"`);
  return parsed.ok ? (parsed.value as string) : undefined;
}

/** The text of a key at one depth of nesting. Whatever a player types is a value, or lies deeper. */
function textAt(json: string, key: string, depth: number): string | undefined {
  let [from, reached] = [0, 0];
  for (let tried = 0; tried < MAX_KEYS_TRIED; tried++) {
    const at = json.indexOf(`"${key}"`, from + 1);
    if (at < 0) break;
    reached += depthGain(json.substring(from, at));
    from = at;
    const [text] = string.match(json.substring(at, at + MAX_MEMBER_BYTES), '^"%w+"%s*:%s*"([^"]+)"');
    if (reached === depth && (text as string | undefined) !== undefined) return unescaped(text);
  }
  return undefined;
}

/** A model's folder name, fit for chat and logs. */
export function modelKey(claimed: string | undefined): string {
  return claimed === undefined || claimed === ''
    ? UNKNOWN_MODEL
    : string.gsub(claimed.substring(0, 60), '[^%w_%-%.]', '_')[0];
}

/** A configuration's file name, whole and in valid UTF-8. One that is too long is cut, and ends in "…". */
export function configKey(claimed: string): string {
  const name = decodeUtf8(claimed, 0);
  return plainLine(name, name.length > MAX_CONFIG_BYTES ? MAX_CONFIG_BYTES - '…'.length : MAX_CONFIG_BYTES);
}

/** The model's folder name and the configuration's file name. */
export function namesInSpawnData(data: string): { model: string; config: string } {
  const json = plainJson(data);
  const fileName = (textAt(json, 'partConfigFilename', 2) ?? '').split('/').pop() ?? '';
  const config = fileName.endsWith('.pc') ? configKey(fileName.slice(0, -'.pc'.length)) : '';
  return { model: modelKey(textAt(json, 'jbm', 1)), config };
}
