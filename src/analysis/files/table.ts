import Papa from 'papaparse';
import { InputError } from './input';

export const MAX_ROWS = 500_000;
const DELIMITERS = [',', ';', '\t', '|'];

/** Room for a title and notes above the header. */
const HEADER_SEARCH_ROWS = 60;
const MAX_COLUMNS = 2000;

export interface Row {
  /** "line 7", or "record 7" in JSON. */
  place: string;
  cells: string[];
  /** Set if the row's cells cannot be trusted to be under their headers. */
  problem?: string;
}

export interface Table {
  /** Folded by `foldHeader`. */
  headers: string[];
  /** As typed. */
  titles: string[];
  /** From a row of units under the header. */
  units?: string[];
  rows: Row[];
  /** Absent for JSON. */
  delimiter?: string;
}

/** Makes "Power (kW)", "power_kw" and "PowerKW" the same. */
export function foldHeader(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The first of `names` that the table has. Two columns of that name would be a guess, so that is refused. */
export function columnOf({ headers }: Table, names: readonly string[]): number | undefined {
  const name = names.find((candidate) => headers.includes(candidate));
  if (name === undefined) return undefined;
  if (headers.indexOf(name) !== headers.lastIndexOf(name))
    throw new InputError(`two columns are both called "${name}": choose one by its place, with --column`);
  return headers.indexOf(name);
}

/** A cell's text, or nothing for the ways in which people and programs write "no value". */
export function cellOf(row: Row, column: number | undefined): string | undefined {
  const text = column === undefined ? '' : (row.cells.at(column) ?? '');
  return /^(|-|–|—|\?|#?n\/?a|nan|nat|null|none)$/i.test(text) ? undefined : text;
}

function splitRows(text: string, delimiter: string, maxRows: number): Row[] {
  const rows: Row[] = [];
  const add = (data: string[], line: number, isBroken: boolean): void => {
    // A space after the delimiter keeps the parser from seeing a cell's quotes.
    const cells = data.map((cell) => cell.trim().replace(/^"([^"]*)"$/, '$1'));
    const problem = isBroken ? 'a quote is not closed' : undefined;
    if (cells.some((cell) => cell !== '')) rows.push({ place: `line ${line}`, cells, problem });
  };
  let [line, cursor] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, errors, meta }, parser) => {
      if (errors.length === 0) add(data, line, false);
      else {
        // A stray quote has swallowed the lines after it, so each is read alone.
        const swallowed = text.slice(cursor, meta.cursor).split('\n', maxRows);
        swallowed.forEach((alone, i) => {
          const parsed = Papa.parse<string[]>(alone, { delimiter });
          add(parsed.data.at(0) ?? [], line + i, parsed.errors.length > 0);
        });
      }
      for (; cursor < meta.cursor; cursor++) if (text[cursor] === '\n') line++;
      if (rows.length >= maxRows) parser.abort();
    },
  });
  return rows;
}

const UNIT =
  /^[[(]?(kw|b?hp|ps|kg|lbs?|nm|lb.?ft|g|[kdcm]?m|m[2²]|ft|m?s|sec|deg(rees)?|°|km\/?h|kph|mph|m\/s)[)\]]?$/i;

function isUnitRow({ cells }: Row): boolean {
  const units = cells.filter((cell) => UNIT.test(cell)).length;
  const isEnough = units >= 2 || (units === 1 && cells[0] === '');
  return isEnough && !cells.some((cell) => /^[-+]?\d[\d.,]*$/.test(cell));
}

/** A comment, a rule of dashes, or a row of units. */
function isRemark(row: Row): boolean {
  if (row.cells.length === 1) return row.cells[0].startsWith('#');
  return row.cells.every((cell) => /^-*$/.test(cell) || UNIT.test(cell));
}

/** Reads CSV. The delimiter and the header row are those under which `isKnown` accepts the most headers, as typed. */
export function readTable(text: string, isKnown: (title: string) => boolean): Table {
  let best = { delimiter: ',', at: -1, known: 0 };
  for (const delimiter of DELIMITERS) {
    splitRows(text.slice(0, 100_000), delimiter, HEADER_SEARCH_ROWS).forEach(({ cells }, at) => {
      const known = cells.filter((cell) => /\p{L}/u.test(cell) && isKnown(cell)).length;
      if (known > best.known) best = { delimiter, at, known };
    });
  }
  const counts = DELIMITERS.map((candidate) => text.slice(0, 2000).split(candidate).length);
  const delimiter = best.at < 0 ? DELIMITERS[counts.lastIndexOf(Math.max(...counts))] : best.delimiter;
  const all = splitRows(text, delimiter, MAX_ROWS + best.at + 3);
  // Headers that mean nothing to us are still there for the user to choose from.
  const at = best.at < 0 && all.at(0)?.cells.some((cell) => /^\p{L}/u.test(cell)) === true ? 0 : best.at;
  if (all.length - at - 1 > MAX_ROWS) throw new InputError(`it has more than ${MAX_ROWS} rows`);
  if ((all.at(Math.max(at, 0))?.cells.length ?? 0) > MAX_COLUMNS)
    throw new InputError(`it has more than ${MAX_COLUMNS} columns`);
  if (at < 0) return { headers: [], titles: [], rows: all, delimiter };
  const headers = all[at].cells.map(foldHeader);
  const isHeaderAgain = ({ cells }: Row): boolean =>
    cells[0] === all[at].cells[0] && cells.join() === all[at].cells.join();
  const below = all.slice(at + 1).filter((row) => !isHeaderAgain(row));
  const units = below.slice(0, 2).find(isUnitRow);
  const rows = below.filter((row) => row !== units && !isRemark(row));
  for (const row of rows) {
    if (row.cells.slice(headers.length).some((cell) => cell !== '')) {
      row.problem ??= `it has more cells than the header; put text or numbers that contain "${delimiter}" in quotes`;
    }
  }
  return { headers, titles: all[at].cells, units: units?.cells, rows, delimiter };
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function writeCsv(headers: string[], rows: (string | number)[][]): string {
  return `${Papa.unparse({ fields: headers, data: rows }, { escapeFormulae: true, newline: '\n' })}\n`;
}
