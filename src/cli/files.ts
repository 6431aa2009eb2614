import fs from 'node:fs';
import { checkSize, inFile, InputError, textOf } from '../analysis/files/input';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Turns a failure of the file system into a message that names the path. */
export function onDisk<T>(path: string, work: () => T): T {
  return inFile(path, () => {
    try {
      return work();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw code === undefined ? error : new InputError(CAUSES[code] ?? message);
    }
  });
}

export function readBytes(path: string): Buffer {
  return onDisk(path, () => {
    checkSize(fs.statSync(path).size);
    return fs.readFileSync(path);
  });
}

export function readFile<T>(path: string, read: (text: string) => T): T {
  const bytes = readBytes(path);
  return inFile(path, () => read(textOf(bytes)));
}

/** Through a temporary file, so that a failure leaves the old one whole. */
export function saveFile(path: string, content: string | Uint8Array): void {
  onDisk(path, () => {
    if (fs.existsSync(path) && !fs.statSync(path).isFile()) return fs.writeFileSync(path, content);
    fs.writeFileSync(`${path}.tmp`, content);
    fs.renameSync(`${path}.tmp`, path);
  });
}

export function refuseToOverwrite(output: string, inputs: readonly (string | undefined)[]): void {
  const real = (path: string): string => (fs.existsSync(path) ? fs.realpathSync(path) : '');
  if (real(output) !== '' && inputs.some((input) => input !== undefined && real(input) === real(output))) {
    throw new InputError(`${output} is also an input: choose another name to write to`);
  }
}
