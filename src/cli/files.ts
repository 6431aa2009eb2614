import fs from 'node:fs';
import { join } from 'node:path';
import { contentOf, readContent } from '../analysis/files/content';
import { checkSize, inFile, InputError, inFileLater, textOf } from '../analysis/files/input';
import { Reading, type Choices } from '../analysis/files/reading';
import { warn } from './output';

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

/** For a file that may be a workbook, and about which `read` may have to guess. Says what it made of the file. */
export async function readData<T>(
  path: string,
  choices: Choices,
  read: (text: string, reading: Reading) => T,
): Promise<T> {
  const bytes = readBytes(path);
  const content = await inFileLater(path, () => contentOf(bytes));
  const reading = new Reading(choices);
  const value = inFile(path, () => readContent(content, reading, read));
  for (const note of reading.told()) warn(`${path}: ${note}.`);
  for (const warning of reading.warnings) warn(`${path}: warning: ${warning}.`);
  return value;
}

/** The files that `isWanted`, in a folder and down to `depth` folders below it. */
export function filesIn(folder: string, depth: number, isWanted: (path: string) => boolean): string[] {
  const entries = onDisk(folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return isWanted(path) ? path : [];
    return depth > 0 && !entry.name.startsWith('.') ? filesIn(path, depth - 1, isWanted) : [];
  });
}

export function isFolder(path: string): boolean {
  return onDisk(path, () => fs.statSync(path).isDirectory());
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
