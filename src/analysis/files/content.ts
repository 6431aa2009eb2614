import { checkSize, InputError, isZip, textOf } from './input';
import { quotedList, Reading } from './reading';
import { sheetsIn, type Sheet } from './workbook';

/** A text file's text, or a workbook's sheets. */
export type Content = string | Sheet[];

export async function contentOf(bytes: Uint8Array): Promise<Content> {
  checkSize(bytes.length);
  return isZip(bytes) ? sheetsIn(bytes) : textOf(bytes);
}

/** Of a workbook, `read` gets the chosen sheet, or else the first that it takes. */
export function readContent<T>(content: Content, reading: Reading, read: (text: string, reading: Reading) => T): T {
  if (typeof content === 'string') return read(content, reading);
  const names = content.map(({ name }) => name);
  const isTaken = ({ text }: Sheet): boolean => {
    try {
      read(text, new Reading(reading.choices));
      return true;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const at = reading.chosen('sheet', names) ?? (content.length === 1 ? 0 : Math.max(content.findIndex(isTaken), 0));
  if (content.length === 1) return read(content[0].text, reading);
  const which = `sheet ${quotedList([names[at]])}`;
  reading.notes.push(`took ${which} of ${quotedList(names)}`);
  try {
    return read(content[at].text, reading);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${which} of ${names.length}: ${error.message}`) : error;
  }
}
