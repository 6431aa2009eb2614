import type { Result } from '../../core/data/result';

export const MAX_FILE_BYTES = 50 * 1024 * 1024;

/** Something wrong with what the user gave. Its message is all that they need to see. */
export class InputError extends Error {}

export function orThrow<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new InputError(result.error);
}

function named(name: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
}

/** Runs `read`, and puts the file's name before any complaint. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw named(name, error);
  }
}

export async function inFileLater<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw named(name, error);
  }
}

export function checkSize(sizeBytes: number): void {
  if (sizeBytes > MAX_FILE_BYTES) throw new InputError(`it is larger than ${MAX_FILE_BYTES / 1024 / 1024} MB`);
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder('utf-16be').decode(bytes);
  const utf8 = new TextDecoder().decode(bytes);
  const foreign = utf8.replace(/[\0-\x7f]+/g, '');
  const wellFormed = foreign.replaceAll('\ufffd', '');
  // A stray byte does not make UTF-8 something else. Between old code pages only names differ, so the commonest will do.
  return 2 * wellFormed.length >= foreign.length ? utf8 : new TextDecoder('windows-1252').decode(bytes);
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
}

/** A file's text with plain line ends, whichever encoding it was saved in. */
export function textOf(bytes: Uint8Array): string {
  checkSize(bytes.length);
  if (isZip(bytes)) throw new InputError('it is a workbook or an archive, and not a text file');
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new InputError('it is an old .xls workbook, or one with a password: save the sheet as .xlsx or CSV');
  // Some DOS tools end a file with Ctrl+Z.
  const text = decode(bytes)
    .replace(/\r\n?/g, '\n')
    .replace(/^\ufeff+/, '')
    .replaceAll('\x1a', '');
  if (text.includes('\0')) throw new InputError('it is not a text file');
  if (text.trim() === '') throw new InputError('the file is empty');
  return text;
}

/** A title in brackets above a sheet, such as "[Draft] cars", is not JSON. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(\{|\/[/*]|\[\s*([[\]{"\d-]|\/[/*]))/.test(text.slice(0, 2000));
}

export function looksLikeXml(text: string): boolean {
  return /^\s*<(\?xml|!--|(\w+:)?(gpx|kml)\b)/.test(text.slice(0, 2000));
}

/** A file's name without its folder and ending. */
export function stemOf(path: string): string {
  return path.replace(/^.*[/\\]/, '').replace(/\.[^.]*$/, '');
}
