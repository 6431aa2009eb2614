import stringWidth from 'string-width';
import { plainLine } from '../core/data/text';

const MAX_CELL_LENGTH = 60;
const ITEMS_PER_WRITE = 1000;

export function print(text = ''): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** The same text as `printJson`, in pieces: half a million cars would pass the longest string that Node allows. */
export function printJsonList(items: readonly unknown[]): void {
  if (items.length === 0) return printJson(items);
  print('[');
  for (let from = 0; from < items.length; from += ITEMS_PER_WRITE) {
    const to = from + ITEMS_PER_WRITE;
    print(JSON.stringify(items.slice(from, to), null, 2).slice(2, -2) + (to < items.length ? ',' : ''));
  }
  print(']');
}

/** One line that may hold a user's text. */
export function printLine(text: string): void {
  print(plainLine(text, 2000));
}

export function warn(text: string): void {
  process.stderr.write(`${plainLine(text, 2000)}\n`);
}

/** Reports a failure that the command goes on after. */
export function complain(text: string): void {
  warn(text);
  process.exitCode = 1;
}

export function fixed(value: number | null | undefined, decimals: number): string {
  return value === null || value === undefined ? '-' : value.toFixed(decimals).replace(/^-(0\.?0*)$/, '$1');
}

export function signed(value: number, decimals: number): string {
  const text = fixed(value, decimals);
  return Number(text) > 0 ? `+${text}` : text;
}

function widthOf(cell: string): number {
  return /^[ -~]*$/.test(cell) ? cell.length : stringWidth(cell);
}

/** Aligned columns. A header that starts with ">" is aligned right. */
export function printTable(headers: string[], rows: string[][]): void {
  const all = [headers.map((header) => header.replace(/^>/, '')), ...rows].map((row) =>
    row.map((cell) => plainLine(cell, MAX_CELL_LENGTH)),
  );
  const widths = headers.map((_, column) => all.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0));
  const padded = (cell: string, column: number): string => {
    const gap = ' '.repeat(widths[column] - widthOf(cell));
    return headers[column].startsWith('>') ? gap + cell : cell + gap;
  };
  print(all.map((row) => row.map(padded).join('  ').trimEnd()).join('\n'));
}
