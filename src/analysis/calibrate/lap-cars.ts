import { greatest, sum } from 'd3-array';
import { plainLine } from '../../core/data/text';
import { carsInSheet, missingSheetColumns, nameReader, type NamedCar } from '../cars/sheet';
import { InputError } from '../files/input';
import { cellOf, columnOf, foldHeader, type Row, type Table } from '../files/table';

const CAR_HEADERS = ['car', 'carname', 'vehicle', 'vehiclename', 'name', 'model', 'driver', 'driverid', 'drv', 'team'];

/** Of two cars with one name the later counts, which in a garage is the newer build. */
function matched(table: Table, known: readonly NamedCar[]): NamedCar[] {
  const exact = new Map(known.map((car) => [car.name, car]));
  const folded = new Map(known.map((car) => [foldHeader(car.name), car]));
  const find = (name = ''): NamedCar | undefined =>
    name === '' ? undefined : (exact.get(name) ?? folded.get(foldHeader(name)));
  const byColumn = CAR_HEADERS.map((header) => columnOf(table, [header])).filter((at) => at !== undefined);
  const readers = [nameReader(table), ...byColumn.map((at) => (row: Row) => cellOf(row, at))];
  if (byColumn.length === 0) {
    if (known.length === 1) return table.rows.map(() => known[0]);
    throw new InputError(`its ${table.rows.length} laps name no car: add a column called car`);
  }
  // "name" may be the driver's and "driver" the car's: the column that finds the most cars is the right one.
  const score = (name: string | undefined): number => (find(name) !== undefined ? 1 : name !== undefined ? 1e-7 : 0);
  const nameOf = greatest(readers, (read) => sum(table.rows, (row) => score(read(row)))) ?? readers[0];
  return table.rows.map((row) => {
    const name = nameOf(row) ?? '';
    return find(name) ?? { name, error: `${row.place}: there is no car called "${plainLine(name, 60)}"` };
  });
}

/** The car of each row: the one that it names among `known`, or else the one that its own columns describe. */
export function carsOfRows(table: Table, known: readonly NamedCar[] | undefined): NamedCar[] {
  if (known !== undefined) return matched(table, known);
  const missing = missingSheetColumns(table);
  if (missing !== undefined) {
    throw new InputError(
      `its ${table.rows.length} laps have no specs: give the cars with --cars. Otherwise ${missing}`,
    );
  }
  const nameOf = nameReader(table);
  // Unnamed rows with the same figures are one car.
  const firstPlaces = new Map<string, string>();
  return carsInSheet(table).map((car, i) => {
    if (nameOf(table.rows[i]) !== undefined) return car;
    const key = JSON.stringify(car.spec ?? null);
    if (!firstPlaces.has(key)) firstPlaces.set(key, car.name);
    return { ...car, name: firstPlaces.get(key) ?? car.name };
  });
}
