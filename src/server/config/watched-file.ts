import { fail, type Result } from '../../core/data/result';
import { CONFIG_FOLDER, readBytes } from '../host/files';
import { outside, pauseNow } from '../host/jobs';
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
  pauseNow();
  if (parsed.ok) outside(() => rememberGoodText(file.name, text));
  return parsed;
}

function look<T>({ name, maxBytes }: WatchedFile<T>): { bytes: Result<string | undefined>; seen: string } {
  const bytes = readBytes(`${CONFIG_FOLDER}/${name}`, maxBytes);
  return { bytes, seen: bytes.ok ? (bytes.value ?? MISSING) : `(${bytes.error})` };
}

/** Polled, since the server watches only files that it started with. */
export function isSaved<T>(file: WatchedFile<T>): boolean {
  return look(file).seen !== file.seen;
}

/** Reads the file again and says whether it changed. */
export function refreshFile<T>(file: WatchedFile<T>): boolean {
  const [{ bytes, seen }, seenBefore] = [look(file), file.seen];
  if (seen === seenBefore) return false;
  const parsed = parseBytes(file, bytes);
  // A command has read the file while this task paused.
  if (file.seen !== seenBefore) return false;
  file.seen = seen;
  file.error = parsed.ok ? undefined : `config/${file.name}: ${parsed.error}`;
  const earlierText = parsed.ok || file.value !== undefined ? undefined : outside(() => lastGoodText(file.name));
  const usable = earlierText === undefined ? parsed : file.parse(earlierText);
  if (usable.ok) file.value = usable.value;
  return true;
}
