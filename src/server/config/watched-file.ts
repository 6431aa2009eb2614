import { fail, type Result } from '../../core/data/result';
import { CONFIG_FOLDER, readBytes } from '../host/files';
import { decodeText } from './decode';
import { lastGoodText, rememberGoodText } from './last-good';

/** Stands for the content of a file that is not there. */
export const MISSING = '(missing)';

/** A file in the config folder that an admin may save at any time. */
export interface WatchedFile<T> {
  name: string;
  maxBytes: number;
  parse: (this: void, text: string) => Result<T>;
  /** What was on disk at the last look. */
  seen?: string;
  /** From the last version that could be read. */
  value?: T;
  /** Why the version on disk is not in use. */
  error?: string;
}

function parseBytes<T>(file: WatchedFile<T>, bytes: Result<string | undefined>): Result<T> {
  if (!bytes.ok) return bytes;
  if (bytes.value === undefined) return fail('there is no such file');
  const text = decodeText(bytes.value);
  const parsed = file.parse(text);
  if (parsed.ok) rememberGoodText(file.name, text);
  return parsed;
}

/** Reads the file again and says whether it changed. Polled, since the server watches only files that it started with. */
export function refreshFile<T>(file: WatchedFile<T>): boolean {
  const bytes = readBytes(`${CONFIG_FOLDER}/${file.name}`, file.maxBytes);
  const seen = bytes.ok ? (bytes.value ?? MISSING) : `(${bytes.error})`;
  if (seen === file.seen) return false;
  file.seen = seen;
  const parsed = parseBytes(file, bytes);
  file.error = parsed.ok ? undefined : `config/${file.name}: ${parsed.error}`;
  const earlierText = parsed.ok || file.value !== undefined ? undefined : lastGoodText(file.name);
  const usable = earlierText === undefined ? parsed : file.parse(earlierText);
  if (usable.ok) file.value = usable.value;
  return true;
}
