import { expectType, functions, strict, type Table } from './host';

/** The server's files, in memory. A file is a list of pieces, so that appending stays cheap. */
export interface Disk {
  files: LuaMap<string, string[]>;
  folders: LuaSet<string>;
  isReadOnly: boolean;
  /** Counts down the writes until the power goes. The last one is cut in half. */
  writesLeft?: number;
}

function parentOf(path: string): string | undefined {
  return string.match(path, '^(.*)/[^/]*$')[0];
}

function makeFolders(disk: Disk, path: string | undefined): void {
  for (let folder = path; folder !== undefined; folder = parentOf(folder)) disk.folders.add(folder);
}

export function putFile(disk: Disk, path: string, content: string | undefined): void {
  if (content === undefined) disk.files.delete(path);
  else disk.files.set(path, [content]);
  makeFolders(disk, parentOf(path));
}

/** The share of a write that reaches the disk. */
function survivingShare(disk: Disk): number {
  if (disk.writesLeft === undefined) return 1;
  disk.writesLeft--;
  return disk.writesLeft >= 0 ? 1 : disk.writesLeft === -1 ? 0.5 : 0;
}

function partOf(pieces: readonly string[], from: number, count: number): string {
  const parts: string[] = [];
  let at = 0;
  for (const piece of pieces) {
    if (at + piece.length > from && at < from + count)
      parts.push(piece.substring(Math.max(from - at, 0), Math.min(from + count - at, piece.length)));
    at += piece.length;
  }
  return parts.join('');
}

function handleOn(disk: Disk, pieces: string[]): Table {
  let at = 0;
  const file: Table = strict(
    'file',
    functions({
      read: (_: Table, count: number | 'a') => {
        const bytes = partOf(pieces, at, count === 'a' ? Infinity : count);
        at += bytes.length;
        return bytes === '' && count !== 'a' ? undefined : bytes;
      },
      seek: (_: Table, whence: string, offset = 0) =>
        (at = whence === 'end' ? pieces.reduce((size, piece) => size + piece.length, 0) : offset),
      write: (_: Table, text: string) => {
        expectType(text, 'string', 'file:write');
        pieces.push(text.substring(0, Math.floor(text.length * survivingShare(disk))));
        return file;
      },
      close: () => true,
    }),
  );
  return file;
}

function open(disk: Disk, path: string, mode: string): LuaMultiReturn<[Table | undefined, string?]> {
  const existing = disk.files.get(path);
  if (mode.startsWith('r')) {
    if (existing === undefined) return $multi(undefined, `${path}: No such file or directory`);
    return $multi(handleOn(disk, existing));
  }
  if (disk.isReadOnly) return $multi(undefined, `${path}: Read-only file system`);
  if (!disk.folders.has(parentOf(path) ?? '')) return $multi(undefined, `${path}: No such file or directory`);
  const pieces = mode.startsWith('a') ? (existing ?? []) : [];
  if (survivingShare(disk) === 1) disk.files.set(path, pieces);
  return $multi(handleOn(disk, pieces));
}

function createDirectory(disk: Disk, path: string): LuaMultiReturn<[boolean, string]> {
  if (disk.isReadOnly && !disk.folders.has(path)) return $multi(false, 'Read-only file system');
  makeFolders(disk, path);
  return $multi(true, '');
}

function rename(disk: Disk, from: string, to: string): LuaMultiReturn<[boolean, string]> {
  const pieces = disk.files.get(from);
  if (pieces === undefined || disk.isReadOnly) return $multi(false, 'cannot rename');
  if (survivingShare(disk) === 1) {
    disk.files.delete(from);
    disk.files.set(to, pieces);
  }
  return $multi(true, '');
}

/** Against the alphabet, since the real order is none. */
function listFiles(disk: Disk, folder: string): string[] | undefined {
  if (disk.files.has(folder)) error('Not a directory');
  if (!disk.folders.has(folder)) return undefined;
  const inside = Object.keys(disk.files).filter((path) => parentOf(path) === folder);
  return inside
    .map((path) => path.substring(folder.length + 1))
    .sort()
    .reverse();
}

export function fileApis(disk: Disk): { io: Table; FS: Table } {
  return {
    io: strict('io', functions({ open: (path: string, mode: string) => open(disk, path, mode) })),
    FS: strict(
      'FS',
      functions({
        CreateDirectory: (path: string) => createDirectory(disk, path),
        ListFiles: (path: string) => listFiles(disk, path),
        Rename: (from: string, to: string) => rename(disk, from, to),
      }),
    ),
  };
}
