import { plainLine } from '../../core/data/text';
import { InputError } from './input';
import type { Table } from './table';

export type DecimalMark = '.' | ',';

/** What a column's numbers are measured in, and the range that is believed. */
export interface Quantity {
  label: string;
  min: number;
  max: number;
  /** What may follow the number in a cell. */
  unit?: RegExp;
}

const MAX_NUMBER_LENGTH = 100;
const READS_BOTH_WAYS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

function bare(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '')
    .replace('−', '-');
}

function valueWith(text: string, mark: DecimalMark): number {
  const plain = mark === '.' ? text : text.replace(/[.,]/g, (char) => (char === ',' ? '.' : ','));
  const isNumber = /^[+-]?([1-9]\d{0,2}(,\d{3})+(\.\d*)?|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?)$/i.test(plain);
  return isNumber ? Number(plain.replaceAll(',', '')) : NaN;
}

function marksShown(cells: readonly string[]): DecimalMark[] {
  const seen = new Set<DecimalMark>();
  for (const cell of cells) {
    if (cell.length > MAX_NUMBER_LENGTH || !/[.,]/.test(cell)) continue;
    const text = bare(cell).replace(/(?<=\d) ?(s|sec|g|m|kw|b?hp|ps|kg|lbs?|nm)$/i, '');
    const readable = (['.', ','] as const).filter((mark) => !Number.isNaN(valueWith(text, mark)));
    if (readable.length === 1) seen.add(readable[0]);
  }
  return [...seen];
}

/** The one mark that the numbers in `columns` show, or if they show none, that the table's other numbers do. */
export function decimalMarkOf(table: Table, columns: readonly number[]): DecimalMark | undefined {
  const rows = table.rows.slice(0, 5000);
  const own = marksShown(rows.flatMap(({ cells }) => columns.map((column) => cells.at(column) ?? '')));
  const marks = own.length > 0 ? own : marksShown(rows.flatMap(({ cells }) => cells));
  return marks.length === 1 ? marks[0] : undefined;
}

/** "1,234" is settled by the table's mark, or else by which reading is in range. If neither settles it, it is refused. */
export function numberIn(cell: string, quantity: Quantity, table: Table, mark: DecimalMark | undefined): number {
  const { label, min, max, unit } = quantity;
  if (cell.length > MAX_NUMBER_LENGTH) throw new InputError(`${label} "${plainLine(cell, 30)}" is not a number`);
  const text = (unit === undefined ? bare(cell) : bare(cell).replace(unit, '')).trim();
  let marks: DecimalMark[] = ['.', ','];
  if (READS_BOTH_WAYS.test(text)) {
    const isPlainFile = table.delimiter !== ';' && text.includes('.');
    if (mark !== undefined || isPlainFile) marks = [mark ?? '.'];
  }
  const values = [...new Set(marks.map((candidate) => valueWith(text, candidate)))].filter(
    (value) => !Number.isNaN(value),
  );
  const inRange = values.filter((value) => value >= min && value <= max);
  if (inRange.length === 1) return inRange[0];
  const shown = `${label} "${plainLine(cell, 30)}"`;
  if (inRange.length > 1)
    throw new InputError(`${shown} could be ${inRange.join(' or ')}: write it without a thousands mark`);
  throw new InputError(values.length === 0 ? `${shown} is not a number` : `${shown} is outside ${min} to ${max}`);
}
