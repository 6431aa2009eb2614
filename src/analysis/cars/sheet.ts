import { completeSpec } from '../../core/assume';
import type { Aero } from '../../core/live/seen';
import { GRAVITY_MS2 } from '../../core/physics/constants';
import { stoppingG } from '../../core/physics/predict';
import type { PartialSpec, Spec } from '../../core/spec';
import { decimalMarkOf, numberIn } from '../files/cell-numbers';
import { InputError } from '../files/input';
import { cellOf, columnOf, type Row, type Table } from '../files/table';
import {
  DRIVETRAIN_HEADERS,
  drivetrainIn,
  MASS_NAMES,
  NAME_HEADERS,
  NUMBER_COLUMNS,
  POWER_NAMES,
  TRANSMISSION_HEADERS,
  transmissionIn,
  type SheetNumber,
} from './sheet-columns';

/** One car of a file. `error` says why it has no spec, and is absent for a vehicle that needs none. */
export interface NamedCar {
  name: string;
  spec?: Spec;
  /** As the file gave it, before anything was assumed. */
  given?: PartialSpec;
  /** What the build measured while it was driven, where a garage has that. */
  measured?: Aero;
  error?: string;
}

const KNOWN_HEADERS = new Set([
  ...NUMBER_COLUMNS.flatMap(({ headers }) => headers),
  ...DRIVETRAIN_HEADERS,
  ...TRANSMISSION_HEADERS,
  ...NAME_HEADERS,
  ...POWER_NAMES,
  ...MASS_NAMES,
]);

export function isSheetHeader(header: string): boolean {
  return KNOWN_HEADERS.has(header);
}

/** What a table lacks to be a spec sheet, if anything. */
export function missingSheetColumns(table: Table): string | undefined {
  const has = (key: SheetNumber): boolean =>
    NUMBER_COLUMNS.some((it) => it.key === key && columnOf(table, it.headers) !== undefined);
  const noUnit = (names: string[]): string => (columnOf(table, names) === undefined ? '' : ' with its unit');
  const missing = [
    has('powerKw') ? [] : `power${noUnit(POWER_NAMES)} (power_kw, power_hp or power_ps)`,
    has('massKg') ? [] : `mass${noUnit(MASS_NAMES)} (mass_kg or mass_lb)`,
    columnOf(table, DRIVETRAIN_HEADERS) === undefined ? 'drivetrain' : [],
  ].flat();
  return missing.length === 0 ? undefined : `a spec sheet needs a column for ${missing.join(', and for ')}`;
}

/** Reads each row's name: its own, or its model and configuration. */
export function nameReader(table: Table): (row: Row) => string | undefined {
  const [name, model, config] = [NAME_HEADERS, ['model'], ['config', 'configuration']].map((headers) =>
    columnOf(table, headers),
  );
  const joined = (row: Row): string =>
    [cellOf(row, model), cellOf(row, config)].filter((part) => part !== undefined).join(' ');
  return (row) => cellOf(row, name) ?? (joined(row) === '' ? undefined : joined(row));
}

/** A braking test shows the tyres' grip, unless the sheet gives that too: then it shows the brakes. */
function specFrom(
  numbers: Partial<Record<SheetNumber, number>>,
  words: Pick<PartialSpec, 'drivetrain' | 'transmission'>,
): PartialSpec {
  const { powerKw, massKg, grip, brakingG, stoppingM, ...rest } = numbers;
  if (powerKw === undefined) throw new InputError('power is missing');
  if (massKg === undefined) throw new InputError('mass is missing');
  const measuredG = brakingG ?? (stoppingM === undefined ? undefined : stoppingG(stoppingM));
  const brakeForceN = grip === undefined || measuredG === undefined ? undefined : measuredG * GRAVITY_MS2 * massKg;
  return { powerKw, massKg, ...words, grip: grip ?? measuredG, brakeForceN, ...rest };
}

/** One car for each row. A bad row does not stop the others. */
export function carsInSheet(table: Table): NamedCar[] {
  const missing = missingSheetColumns(table);
  if (missing !== undefined) throw new InputError(missing);
  const columns = NUMBER_COLUMNS.flatMap((column) => {
    const at = columnOf(table, column.headers);
    return at === undefined ? [] : { ...column, at };
  });
  const mark = decimalMarkOf(
    table,
    columns.map(({ at }) => at),
  );
  const [drivetrainAt, transmissionAt] = [columnOf(table, DRIVETRAIN_HEADERS), columnOf(table, TRANSMISSION_HEADERS)];
  const nameOf = nameReader(table);

  const read = (row: Row): PartialSpec => {
    if (row.problem !== undefined) throw new InputError(row.problem);
    const numbers: Partial<Record<SheetNumber, number>> = {};
    for (const column of columns) {
      const cell = cellOf(row, column.at);
      if (cell !== undefined) numbers[column.key] ??= column.scale * numberIn(cell, column, table, mark);
    }
    const [drivetrain, transmission] = [cellOf(row, drivetrainAt), cellOf(row, transmissionAt)];
    if (drivetrain === undefined) throw new InputError('drivetrain is missing');
    return specFrom(numbers, {
      drivetrain: drivetrainIn(drivetrain),
      transmission: transmission === undefined ? undefined : transmissionIn(transmission),
    });
  };

  return table.rows.map((row) => {
    const name = nameOf(row) ?? row.place;
    try {
      const given = read(row);
      return { name, given, spec: completeSpec(given) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { name, error: `${row.place}: ${error.message}` };
    }
  });
}
