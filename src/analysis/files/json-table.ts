import { MAX_JSON_DEPTH } from '../../core/data/json-parse';
import { InputError } from './input';
import { isObject, recordsIn } from './json-files';
import { foldHeader, MAX_ROWS, type Table } from './table';

type Fields = Record<string, unknown>;

const MAX_COLUMNS = 200;

function isScalar(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/** Columns are lists, or objects by row label as pandas writes them. */
function rowsOfColumns(object: Fields, keyColumn: object): Fields[] {
  const columns = Object.entries(object).slice(0, MAX_COLUMNS);
  return Object.keys(keyColumn).map((label) =>
    Object.fromEntries(columns.map(([key, column]) => [key, isScalar(column) ? column : (column as Fields)[label]])),
  );
}

/** The deepest objects that have the key column. Each also gets the plain values of the objects around it. */
function rowsIn(value: unknown, isKey: (title: string) => boolean, around: Fields, depth: number): Fields[] {
  if (depth > MAX_JSON_DEPTH) throw new InputError(`it is nested more than ${MAX_JSON_DEPTH} levels deep`);
  if (Array.isArray(value)) return value.flatMap((item) => rowsIn(item, isKey, around, depth + 1));
  if (!isObject(value)) return [];
  const entries = Object.entries(value);
  const plain = [...Object.entries(around), ...entries.filter(([, item]) => isScalar(item))];
  const fields = Object.fromEntries(plain.slice(-MAX_COLUMNS));
  const inner = entries.flatMap(([, item]) => (isScalar(item) ? [] : rowsIn(item, isKey, fields, depth + 1)));
  const [key, column] = entries.find(([title]) => isKey(title)) ?? [];
  if (inner.length > 0 || key === undefined) return inner;
  return isScalar(column) ? [fields] : rowsOfColumns({ ...fields, ...value }, column as object);
}

/** JSON as a table: rows, JSON Lines, columns, or any of those inside other objects. */
export function readJsonTable(text: string, isKey: (title: string) => boolean): Table {
  const records = recordsIn(text).flatMap(({ place, value, error }) => {
    if (error !== undefined) throw new InputError(`${place}: ${error}`);
    return rowsIn(value, isKey, {}, 0);
  });
  if (records.length > MAX_ROWS) throw new InputError(`it has more than ${MAX_ROWS} rows`);
  const titles = [...new Set(records.flatMap((record) => Object.keys(record)))];
  if (titles.length > MAX_COLUMNS) throw new InputError(`it has more than ${MAX_COLUMNS} different keys`);
  const cellText = (cell: unknown): string =>
    ['string', 'number', 'boolean'].includes(typeof cell) ? String(cell).trim() : '';
  const rows = records.map((record, i) => ({
    place: `record ${i + 1}`,
    cells: titles.map((key) => cellText(record[key])),
  }));
  return { headers: titles.map(foldHeader), titles, rows };
}
