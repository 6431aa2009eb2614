import { group, sum } from 'd3-array';
import { plainLine } from '../../core/data/text';
import { NAME_ROLES, namesOfRows } from '../cars/names';
import { carsInSheet, missingSheetColumns, type NamedCar } from '../cars/sheet';
import { Columns } from '../files/columns';
import { InputError } from '../files/input';
import type { Reading } from '../files/reading';
import { cellOf, foldHeader, type Table } from '../files/table';
import type { LapTable } from './lap-table';

const CAR_HEADERS = ['car', 'carname', 'vehicle', 'vehiclename', 'name', 'model', 'driver', 'driverid', 'drv', 'team'];

/** These count 1, 2, 3, as cars' numbers may. */
const COUNTERS = /\b(laps?|lap\w+|pos|position|place|rank|grid|stint|sector|round|points|gear|session|heat|index)\b/;
const SAMPLE_ROWS = 2000;

type Finder = (name: string | undefined) => NamedCar | undefined;

/** Of two cars with one name the later counts, which in a garage is the newer build. An alias must be one car's alone. */
function finderOf(known: readonly NamedCar[]): Finder {
  const exact = new Map(known.map((car) => [car.name, car]));
  const folded = new Map(known.map((car) => [foldHeader(car.name), car]));
  const byAlias = group(
    [...exact.values()].flatMap((car) => [...new Set(car.aliases?.map(foldHeader))].map((alias) => ({ alias, car }))),
    ({ alias }) => alias,
  );
  return (name = '') => {
    const key = foldHeader(name);
    if (key === '') return name === '' ? undefined : exact.get(name);
    const aliased = byAlias.get(key);
    return exact.get(name) ?? folded.get(key) ?? (aliased?.length === 1 ? aliased[0].car : undefined);
  };
}

/** The column that finds the most cars: "name" may be the driver's, and "number" the car's. */
function carColumnOf(columns: Columns, find: Finder, toBeat: number): number | undefined {
  const { headers, rows } = columns.table;
  const sample = rows.slice(0, SAMPLE_ROWS);
  const found = headers.map((_, at) => sum(sample, (row) => (find(cellOf(row, at)) === undefined ? 0 : 1)));
  const best = columns.fitting((words, at) =>
    found[at] <= toBeat || (COUNTERS.test(words.join(' ')) && !CAR_HEADERS.includes(headers[at]))
      ? undefined
      : -found[at],
  );
  const usual = CAR_HEADERS.map((header) => headers.indexOf(header)).find((at) => best.includes(at));
  const agree = sample.every((row) => new Set(best.map((at) => find(cellOf(row, at)))).size <= 1);
  const numbered = best.filter((at) => /^(car|vehicle|race)?(number|no|nr|num)$/.test(headers[at]));
  return usual ?? (agree ? best.at(0) : columns.onlyOne('car', numbered.length === 1 ? numbered : best));
}

function matched(table: Table, known: readonly NamedCar[], reading: Reading): NamedCar[] {
  const find = finderOf(known);
  const columns = new Columns(table, ['car', ...NAME_ROLES], reading);
  const { names, take } = namesOfRows(columns);
  const own = names.map((it) => it?.forms.find((form) => find(form) !== undefined) ?? it?.name);
  const ownFound = sum(own.slice(0, SAMPLE_ROWS), (name) => (find(name) === undefined ? 0 : 1));
  const isNamed = own.some((name) => name !== undefined);
  const at =
    columns.chosen('car') ?? carColumnOf(columns, find, ownFound) ?? (isNamed ? undefined : columns.named(CAR_HEADERS));
  if (at === undefined && !isNamed) {
    if (known.length === 1) return table.rows.map(() => known[0]);
    throw new InputError(
      `no column of its ${table.rows.length} laps names one of the cars. --column car=HEADER names one`,
    );
  }
  if (at === undefined) take();
  columns.take('car', at);
  return table.rows.map((row, i) => {
    const name = (at === undefined ? own[i] : cellOf(row, at)) ?? '';
    return find(name) ?? { name, error: `${row.place}: there is no car called "${plainLine(name, 60)}"` };
  });
}

/** The car of each row: the one that it names among `known`, or else the one that its own columns describe. */
export function carsOfRows(table: LapTable, known: readonly NamedCar[] | undefined, reading: Reading): NamedCar[] {
  if (table.cars !== undefined) return table.cars;
  if (known !== undefined) return matched(table, known, reading);
  const missing = missingSheetColumns(table, reading.choices);
  if (missing !== undefined) {
    throw new InputError(
      `its ${table.rows.length} laps have no specs: give the cars with --cars. Otherwise ${missing}`,
    );
  }
  // Unnamed rows with the same figures are one car.
  const firstPlaces = new Map<string, string>();
  return carsInSheet(table, reading).map((car) => {
    if (car.aliases !== undefined) return car;
    const key = JSON.stringify(car.spec ?? null);
    if (!firstPlaces.has(key)) firstPlaces.set(key, car.name);
    return { ...car, name: firstPlaces.get(key) ?? car.name };
  });
}
