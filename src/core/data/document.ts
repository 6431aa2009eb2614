import { parseJson } from './json-parse';
import type { Pause } from './pause';
import type { Reader } from './readers';
import { fail, type Result } from './result';
import { foldKey, trimmed } from './text';

/** For a config or a formula. */
export const MAX_DOCUMENT_BYTES = 64 * 1024;

/** Returns a function that puts the line of the key that an error starts with before the error. */
export function lineFinder(text: string): (error: string) => string {
  let lines: string[] | undefined;
  return (error) => {
    lines ??= foldKey(text).split('\n');
    const path = error.startsWith('unknown key') ? error.split('"')[1] : error.split(' ')[0];
    let at = 0;
    for (const step of path.split('.')) {
      const key = `"${foldKey(step.split('[')[0])}":`;
      const found = lines.findIndex((line, i) => i >= at && line.includes(key) && !trimmed(line).startsWith('//'));
      if (found < 0) return error;
      at = found;
      // Which item of a list it is, the error itself says.
      if (step.includes('[')) break;
    }
    return `line ${at + 1}: ${error}`;
  };
}

/** Reads a JSON file that a person wrote. */
export function parseDocument<T>(text: string, reader: Reader<T>, pause?: Pause): Result<T> {
  if (trimmed(text) === '') return fail('the file is empty');
  const json = parseJson(text, pause);
  if (!json.ok) return json;
  const read = reader(json.value, '', pause);
  return read.ok ? read : fail(lineFinder(text)(read.error));
}
