import { fail, ok, type Result } from '../../core/data/result';
import { logLine } from './host';

/** Found from this file's own path, since owners rename the folder. */
function findPluginFolder(): string {
  const [folder] = string.match(debug.getinfo(1, 'S')?.source ?? '', '^@?(.*)[/\\][^/\\]*$');
  return folder ?? 'Resources/Server/Scrutineer';
}

export const PLUGIN_FOLDER = findPluginFolder();

// Never beside main.lua: older servers run any changed file there as Lua.
export const CONFIG_FOLDER = `${PLUGIN_FOLDER}/config`;
export const DATA_FOLDER = `${PLUGIN_FOLDER}/data`;

let hasReportedReadOnly = false;

export function folderOf(path: string): string {
  return string.match(path, '^(.*)[/\\][^/\\]*$')[0];
}

/** The file's bytes, or nothing if there is no such file. */
export function readBytes(path: string, maxBytes: number): Result<string | undefined> {
  const [file] = io.open(path, 'rb');
  if (file === undefined) return ok(undefined);
  const sizeBytes = file.seek('end')[0] ?? 0;
  file.seek('set');
  const bytes = sizeBytes > maxBytes ? undefined : file.read('a');
  file.close();
  if (sizeBytes > maxBytes) return fail(`it is larger than ${Math.floor(maxBytes / 1024)} kB`);
  return bytes === undefined ? fail('it cannot be read') : ok(bytes);
}

export function sizeOf(path: string): number | undefined {
  const [file] = io.open(path, 'rb');
  if (file === undefined) return undefined;
  const [sizeBytes] = file.seek('end');
  file.close();
  return sizeBytes;
}

/** For a file too long to read at once. Empty at its end, and if there is no such file. */
export function readPart(path: string, fromByte: number, maxBytes: number): Result<string> {
  const [file] = io.open(path, 'rb');
  if (file === undefined) return fromByte === 0 ? ok('') : fail('it cannot be opened');
  const sizeBytes = file.seek('end')[0] ?? 0;
  file.seek('set', fromByte);
  const bytes = fromByte >= sizeBytes ? '' : file.read(maxBytes);
  file.close();
  return bytes === undefined ? fail('it cannot be read') : ok(bytes);
}

/** Sorted. The server raises if the path is a file. */
export function filesIn(folder: string): string[] {
  const [isListed, names] = pcall(() => FS.ListFiles(folder));
  return isListed && names !== undefined ? names.sort() : [];
}

function refused(path: string, cause: string | undefined): false {
  if (!hasReportedReadOnly) {
    logLine(
      `Cannot write ${path} (${cause ?? 'unknown cause'}). The rules still apply, but changes last only until a restart.`,
    );
  }
  hasReportedReadOnly = true;
  return false;
}

/** Returns the file's size afterwards, or false. */
export function writeBytes(path: string, bytes: string, mode: 'wb' | 'ab'): number | false {
  FS.CreateDirectory(folderOf(path));
  const [file, openError] = io.open(path, mode);
  if (file === undefined) return refused(path, openError);
  const [written, writeError] = file.write(bytes);
  const sizeBytes = file.seek('end')[0] ?? 0;
  // A full disk may show only when the file is closed.
  const isClosed = file.close() as boolean | undefined;
  return written === undefined || isClosed !== true ? refused(path, tostring(writeError)) : sizeBytes;
}

export function rename(from: string, to: string): boolean {
  const [isRenamed, cause] = FS.Rename(from, to);
  return isRenamed || refused(to, cause);
}

/** A kill at any moment leaves either the old file or the new one. */
export function replaceFile(path: string, bytes: string): boolean {
  return writeBytes(`${path}.tmp`, bytes, 'wb') !== false && rename(`${path}.tmp`, path);
}
