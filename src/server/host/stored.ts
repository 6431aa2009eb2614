import { parseJson } from '../../core/data/json-parse';
import { writeJson } from '../../core/data/json-write';
import type { Reader } from '../../core/data/readers';
import { DATA_FOLDER, readBytes, rename, replaceFile } from './files';
import { logLine } from './host';

const MAX_STORED_BYTES = 2 * 1024 * 1024;

/** One of the plugin's own JSON files. One that cannot be read is moved aside, never written over. */
export function loadStored<T>(fileName: string, reader: Reader<T>): T | undefined {
  const path = `${DATA_FOLDER}/${fileName}`;
  const bytes = readBytes(path, MAX_STORED_BYTES);
  if (bytes.ok && bytes.value === undefined) return undefined;
  const json = bytes.ok ? parseJson(bytes.value ?? '') : bytes;
  const read = json.ok ? reader(json.value, '') : json;
  if (read.ok) return read.value;
  const aside = `${fileName}.${os.time()}.unread`;
  logLine(`data/${fileName} cannot be read (${read.error}). It is kept as data/${aside}.`);
  rename(path, `${DATA_FOLDER}/${aside}`);
  return undefined;
}

export function saveStored(fileName: string, value: object): boolean {
  return replaceFile(`${DATA_FOLDER}/${fileName}`, `${writeJson(value)}\n`);
}
