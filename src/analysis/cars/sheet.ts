import { completeSpec } from '../../core/assume';
import { plainLine } from '../../core/data/text';
import type { Aero } from '../../core/live/seen';
import { GRAVITY_MS2 } from '../../core/physics/constants';
import { stoppingG } from '../../core/physics/predict';
import type { PartialSpec, Spec } from '../../core/spec';
import { decimalMarkOf, numberIn, type DecimalMark } from '../files/cell-numbers';
import { Columns } from '../files/columns';
import { InputError } from '../files/input';
import { quotedList, Reading, type Choices } from '../files/reading';
import { cellOf, type Row, type Table } from '../files/table';
import { disagreement, doubtsAbout, doubtsAboutSprint } from './doubts';
import { namesOfRows } from './names';
import {
  isNeeded,
  missingOf,
  SHEET_ROLES,
  sheetColumnsOf,
  type NumberSource,
  type SheetColumns,
  type Source,
} from './sheet-columns';
import { columnOfCell, withoutRemark, type SheetNumber } from './sheet-numbers';
import { drivetrainIn, transmissionIn } from './sheet-words';

/** One car of a file. `error` says why it has no spec, and is absent for a vehicle that needs none. */
export interface NamedCar {
  name: string;
  /** What else laps may call it. */
  aliases?: string[];
  spec?: Spec;
  /** As the file gave it, before anything was assumed. */
  given?: PartialSpec;
  /** What the build measured while it was driven, where a garage has that. */
  measured?: Aero;
  /** What cannot be right in its figures. */
  warnings?: string[];
  error?: string;
}

/** What a table lacks to be a spec sheet, if anything. */
export function missingSheetColumns(table: Table, choices?: Choices): string | undefined {
  const columns = new Columns(table, SHEET_ROLES, new Reading(choices));
  return missingOf(sheetColumnsOf(columns), columns);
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

function figureIn(cell: string, source: NumberSource, table: Table, mark: DecimalMark | undefined): number {
  const { figure, column, needsUnit = false } = source;
  const stated = columnOfCell(figure, cell);
  const value = numberIn(withoutRemark(cell), stated ?? column, table, mark);
  if (stated === undefined && needsUnit) {
    throw new InputError(`${quotedList([table.titles[source.at]])} gives no unit for "${plainLine(cell, 30)}"`);
  }
  return (stated ?? column).scale * value;
}

function carOfRow(
  row: Row,
  table: Table,
  sources: SheetColumns,
  mark: DecimalMark | undefined,
): Required<Pick<NamedCar, 'given' | 'warnings'>> {
  if (row.problem !== undefined) throw new InputError(row.problem);
  const warnings: string[] = [];
  const read = <T>(source: Source | undefined, canDoWithout: boolean, parse: (cell: string) => T): T | undefined => {
    const cell = cellOf(row, source?.at);
    try {
      return cell === undefined ? undefined : parse(cell);
    } catch (error) {
      if (!(error instanceof InputError && canDoWithout && source?.isGuess === true)) throw error;
      return void warnings.push(`${error.message}, so it is left out`);
    }
  };
  const numbers: Partial<Record<SheetNumber, number>> = {};
  const titles: Partial<Record<SheetNumber, string>> = {};
  for (const source of sources.numbers) {
    const value = read(source, !isNeeded(source.figure), (cell) => figureIn(cell, source, table, mark));
    if (value === undefined) continue;
    const [{ key }, title] = [source.figure, `"${plainLine(table.titles[source.at], 40)}"`];
    warnings.push(...disagreement([(titles[key] ??= title), title], [(numbers[key] ??= value), value]));
  }
  const drivetrain = read(sources.drivetrain, false, drivetrainIn);
  if (drivetrain === undefined) throw new InputError('drivetrain is missing');
  const given = specFrom(numbers, { drivetrain, transmission: read(sources.transmission, true, transmissionIn) });
  const sprintS = Number.parseFloat(cellOf(row, sources.sprintAt)?.replace(',', '.') ?? '');
  return {
    given,
    warnings: [...warnings, ...doubtsAbout(given), ...(sprintS > 0 ? doubtsAboutSprint(given, sprintS) : [])],
  };
}

/** One car for each row. A bad row does not stop the others. */
export function carsInSheet(table: Table, reading: Reading): NamedCar[] {
  const columns = new Columns(table, SHEET_ROLES, reading);
  const { names, take } = namesOfRows(columns);
  take();
  const sources = sheetColumnsOf(columns);
  const places = sources.numbers.map(({ column, at }) => columns.take(column.label, at));
  for (const role of ['drivetrain', 'transmission'] as const) columns.take(role, sources[role]?.at);
  const missing = missingOf(sources, columns);
  if (missing !== undefined) throw new InputError(missing);
  const mark = decimalMarkOf(table, places);

  return table.rows.map((row, i) => {
    const { name, forms: aliases } = names[i] ?? { name: row.place };
    try {
      const car = carOfRow(row, table, sources, mark);
      return { name, aliases, ...car, spec: completeSpec(car.given) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { name, aliases, error: `${row.place}: ${error.message}` };
    }
  });
}
