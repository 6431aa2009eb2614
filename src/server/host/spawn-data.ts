// Spawn data is the client's claim and can be megabytes of brackets, so it is searched and never decoded.
const MAX_SEARCHED_BYTES = 256 * 1024;
const UNKNOWN_MODEL = 'vehicle';

/** The text of a key that occurs exactly once. A second one would be there to mislead. */
function onlyValue(data: string, key: string): string | undefined {
  const quoted = `"${key}"`;
  const at = data.indexOf(quoted);
  if (at < 0 || data.indexOf(quoted, at + 1) >= 0) return undefined;
  const from = at + quoted.length;
  return string.match(data.substring(from, from + 200), '^%s*:%s*"([^"]+)"')[0];
}

/** The model's folder name and the configuration's file name, both fit for chat and logs. */
export function namesInSpawnData(data: string): { model: string; config: string } {
  if (data.length > MAX_SEARCHED_BYTES) return { model: UNKNOWN_MODEL, config: '' };
  const [model] = string.gsub((onlyValue(data, 'jbm') ?? UNKNOWN_MODEL).substring(0, 60), '[^%w_%-%.]', '_');
  const [fileName] = string.match(onlyValue(data, 'partConfigFilename') ?? '', '([^/\\]*)%.pc$');
  const [config] = string.gsub(((fileName as string | undefined) ?? '').substring(0, 60), '[^%w_%-%. ]', '_');
  return { model, config };
}
