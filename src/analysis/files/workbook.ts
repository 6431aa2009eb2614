import { sum } from 'd3-array';
import { Unzip, UnzipInflate, zipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/universal';
import { plainLine } from '../../core/data/text';
import { InputError, MAX_FILE_BYTES } from './input';
import { walkXml } from './xml';

const MAX_UNPACKED_BYTES = 100 * 1024 * 1024;
const MAX_PARTS = 5000;
const MAX_CELLS = 10_000_000;
const MAX_ROW = 1_048_576;

/** Deflate makes a piece at most about 1,000 times larger, so the count is never far behind. */
const PIECE_BYTES = 8192;

export interface Sheet {
  name: string;
  /** As CSV, with a line for each row. */
  text: string;
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(sum(pieces, ({ length }) => length));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** Counts what really comes out, since the sizes that a zip states can be false. */
function xmlPartsOf(zip: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array>();
  let [totalBytes, count] = [0, 0];
  const unzip = new Unzip((file) => {
    if (++count > MAX_PARTS) throw new InputError(`it is an archive of more than ${MAX_PARTS} files`);
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, isLast) => {
      if (error !== null) throw error;
      totalBytes += piece.length;
      if (totalBytes > MAX_UNPACKED_BYTES) {
        throw new InputError(`it unpacks to more than ${MAX_UNPACKED_BYTES / 1024 / 1024} MB`);
      }
      pieces.push(piece);
      if (isLast) parts.set(file.name, joined(pieces));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += PIECE_BYTES) {
    unzip.push(zip.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= zip.length);
  }
  return Object.fromEntries(parts);
}

/** The library fills in every cell up to the last that has a value, so one far corner would take all memory. */
function cellsSpanned(part: Uint8Array): number {
  let [row, column, lastRow, lastColumn] = [0, 0, 0, 0];
  walkXml(new TextDecoder().decode(part), {
    open: (name, attributes) => {
      if (name === 'v' || name === 'is') [lastRow, lastColumn] = [Math.max(lastRow, row), Math.max(lastColumn, column)];
      if (name !== 'row' && name !== 'c') return;
      const { r: address } = attributes();
      if (address === undefined) return void ([row, column] = name === 'row' ? [row + 1, 0] : [row, column + 1]);
      const [, letters = '', digits = ''] = /^([A-Z]{0,3})(\d+)$/.exec(address) ?? [];
      if (digits === '' || Number(digits) > MAX_ROW) throw new Error(`there is no cell ${address}`);
      row = Math.max(row, Number(digits));
      column = [...letters].reduce((place, letter) => 26 * place + letter.charCodeAt(0) - 64, 0);
    },
  });
  return Math.max(lastRow * lastColumn, row);
}

function cellText(cell: unknown): string {
  // A time such as 1:23.456 is stored as that moment of the calendar's first day.
  if (cell instanceof Date) return cell.getUTCFullYear() < 1905 ? cell.toISOString().slice(11, 23) : cell.toISOString();
  // One more zero, and 1.234 cannot be taken for a thousand and more.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

function csvOf(rows: readonly (readonly unknown[])[]): string {
  const cells = rows.map((row) => row.map(cellText));
  // Any number of cells can share one long text.
  if (sum(cells, (row) => sum(row, ({ length }) => length)) > MAX_FILE_BYTES) {
    throw new InputError(`a sheet holds more than ${MAX_FILE_BYTES / 1024 / 1024} MB of text`);
  }
  const lines = cells.map((row) => row.map((cell) => cell.replace(/[\r\n\0]+/g, ' ')));
  return Papa.unparse(lines, { newline: '\n' });
}

/** The sheets of an .xlsx file that hold something. */
export async function sheetsIn(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = xmlPartsOf(bytes);
    if (!('xl/workbook.xml' in parts)) {
      throw new InputError('it is an archive, but no .xlsx workbook: unpack it, or save the sheet as .xlsx or CSV');
    }
    if (sum(Object.values(parts), cellsSpanned) > MAX_CELLS) {
      throw new InputError(`its sheets span more than ${MAX_CELLS} cells: delete what lies far from the table`);
    }
    // Packed again, so that the library sees only what was checked.
    const sheets = await readWorkbook(zipSync(parts, { level: 0 }).buffer);
    const filled = sheets.filter(({ data }) => data.length > 0);
    if (filled.length === 0) throw new InputError('the workbook is empty');
    return filled.map(({ sheet, data }) => ({ name: sheet, text: csvOf(data) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the workbook is damaged (${plainLine((error as Error).message, 80)}): save it again`);
  }
}
