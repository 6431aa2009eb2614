// Spawn data is the client's claim and can be megabytes of brackets, so it is searched and never decoded.
const MAX_SEARCHED_BYTES = 256 * 1024;
const MAX_KEYS_TRIED = 50;

export const UNKNOWN_MODEL = 'vehicle';

/** The JSON, with a slash for each escaped quote or backslash, so that every quote left in it opens or closes a text. */
function plainJson(data: string): string {
  const [start] = string.find(data, '%d%-%d+:{');
  if (start === undefined || data.length > MAX_SEARCHED_BYTES) return '';
  return string.gsub(data.substring(data.indexOf('{', start)), '\\([\\"])', '/')[0];
}

/** How many more brackets a piece of JSON opens than it closes, outside its texts. */
function depthGain(piece: string): number {
  const [brackets] = string.gsub(string.gsub(piece, '"[^"]*"', '')[0], '[^%[%]{}]+', '');
  return brackets.length - 2 * string.gsub(brackets, '[%]}]', '')[1];
}

/** The text of a key at one depth of nesting. Whatever a player types is a value, or lies deeper. */
function textAt(json: string, key: string, depth: number): string | undefined {
  let [from, reached] = [0, 0];
  for (let tried = 0; tried < MAX_KEYS_TRIED; tried++) {
    const at = json.indexOf(`"${key}"`, from + 1);
    if (at < 0) break;
    reached += depthGain(json.substring(from, at));
    from = at;
    const [text] = string.match(json.substring(at, at + 300), '^"%w+"%s*:%s*"([^"]+)"');
    if (reached === depth && (text as string | undefined) !== undefined) return text;
  }
  return undefined;
}

/** A model's folder name, fit for chat and logs. */
export function modelKey(claimed: string | undefined): string {
  return claimed === undefined || claimed === ''
    ? UNKNOWN_MODEL
    : string.gsub(claimed.substring(0, 60), '[^%w_%-%.]', '_')[0];
}

/** The model's folder name and the configuration's file name. */
export function namesInSpawnData(data: string): { model: string; config: string } {
  const json = plainJson(data);
  const [fileName] = string.match(textAt(json, 'partConfigFilename', 2) ?? '', '([^/]*)%.pc$');
  const [config] = string.gsub(((fileName as string | undefined) ?? '').substring(0, 60), '[^%w_%-%. ]', '_');
  return { model: modelKey(textAt(json, 'jbm', 1)), config };
}
