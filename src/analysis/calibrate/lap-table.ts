import { plainLine } from '../../core/data/text';
import type { NamedCar } from '../cars/sheet';
import { isSheetHeader } from '../cars/sheet-columns';
import { Columns, isChosenHeader, wordsFit } from '../files/columns';
import { InputError, looksLikeJson } from '../files/input';
import { readJsonTable } from '../files/json-table';
import { Reading, type Choices } from '../files/reading';
import { cellOf, foldHeader, readTable, type Row, type Table } from '../files/table';
import { secondsIn } from './lap-time';
import { serverLapsIn } from './server-laps';

const MIN_LAP_S = 1;
const MAX_LAP_S = 7200;

// In order of trust: beside "LapTime", "Time" is the session's clock.
const MILLISECOND_HEADERS = ['lapms', 'laptimems', 'timems', 'timeinmillis', 'milliseconds'];
const TIME_HEADERS = [
  ...['laps', 'laptime', 'laptimes', 'laptimeins', 'laptimesec', 'laptimeseconds', 'lapseconds', 'bestlap', 'bestlaps'],
  ...MILLISECOND_HEADERS,
  ...['time', 'times', 'seconds'],
];
const TRACK_HEADERS = ['track', 'trackname', 'circuit', 'course', 'map', 'racename'];
const DRIVER_HEADERS = ['driver', 'drivername', 'player', 'playername', 'driverid', 'pilot', 'racer'];

export const LAP_ROLES = ['lap_s', 'lap_ms', 'track', 'driver', 'car'];

export interface LapTable extends Table {
  /** Of a server's laps: each row's own. */
  cars?: NamedCar[];
}

export type DropReason =
  'deleted' | 'inaccurate' | 'noTime' | 'badTime' | 'noCar' | 'slow' | 'loneTrack' | 'loneDriver';

/** A row's lap, or why it has none. `detail` is for a row that is wrong, not merely of no use. */
export type RowLap = { track: string; timeS: number; driver?: string } | { reason: DropReason; detail?: string };

/** "lap_s" and "Lap (s)" fold to the same as "Laps", which is a count. */
function isTimeTitle(title: string): boolean {
  return TIME_HEADERS.includes(foldHeader(title)) && !/^(laps|Laps|LAPS)$/.test(title);
}

/** As "Best lap time (s)" or "FL_TIME". */
const TIME_FIT = wordsFit(
  ['time', 'laptime', 'best', 'fastest'],
  ['lap', 'fl', 'in', 's', 'sec', 'seconds', 'mm', 'ss', 'ms'],
);

export function lapTableIn(text: string, choices: Choices = {}): LapTable {
  const isKnown = (title: string): boolean =>
    isSheetHeader(title) ||
    isChosenHeader(title, choices) ||
    [...TIME_HEADERS, ...TRACK_HEADERS, 'driver'].includes(foldHeader(title));
  if (!looksLikeJson(text)) return readTable(text, isKnown);
  const chosen = { column: choices.column?.filter(([role]) => role === 'lap_s' || role === 'lap_ms') };
  return serverLapsIn(text) ?? readJsonTable(text, (title) => isTimeTitle(title) || isChosenHeader(title, chosen));
}

function timeOf(columns: Columns): { at: number; role: string } | undefined {
  const { headers, titles } = columns.table;
  for (const role of ['lap_s', 'lap_ms']) {
    const at = columns.chosen(role);
    if (at !== undefined) return { at, role };
  }
  const named = columns.named(TIME_HEADERS.filter((header) => isTimeTitle(titles[headers.indexOf(header)] ?? '')));
  const at = named ?? columns.onlyOne('lap_s', columns.fitting(TIME_FIT));
  if (at === undefined) return undefined;
  return { at, role: MILLISECOND_HEADERS.includes(headers[at]) || headers[at].endsWith('ms') ? 'lap_ms' : 'lap_s' };
}

export function hasLapTimes(table: Table, choices: Choices): boolean {
  return timeOf(new Columns(table, LAP_ROLES, new Reading(choices))) !== undefined;
}

function markOf(row: Row, column: number | undefined): boolean | undefined {
  const cell = cellOf(row, column) ?? '';
  if (/^(true|wahr|vrai|yes|y|x|1(\.0)?)$/i.test(cell)) return true;
  return /^(false|falsch|faux|no|n|0(\.0)?)$/i.test(cell) ? false : undefined;
}

export function lapsOfRows(table: Table, reading = new Reading()): RowLap[] {
  const columns = new Columns(table, LAP_ROLES, reading);
  const time = timeOf(columns);
  if (time === undefined) {
    throw new InputError('laps need a column for the time (lap_s, time or LapTime). --column lap_s=HEADER names one');
  }
  const [timeAt, unitS] = [columns.take(time.role, time.at), time.role === 'lap_ms' ? 0.001 : 1];
  const trackAt = columns.take('track', columns.find('track', TRACK_HEADERS));
  const driverAt = columns.take('driver', columns.find('driver', DRIVER_HEADERS));
  const [layoutAt, deletedAt, accurateAt, inaccurateAt] = [
    ['layout'],
    ['deleted', 'isdeleted', 'del', 'withdrawn'],
    ['isaccurate', 'accurate', 'iacc', 'valid', 'isvalid'],
    ['inaccurate', 'invalid'],
  ].map((names) => columns.named(names));

  return table.rows.map((row): RowLap => {
    const cell = cellOf(row, timeAt);
    const bad = (cause: string): RowLap => ({ reason: 'badTime', detail: `${row.place}: ${cause}` });
    if (row.problem !== undefined) return bad(row.problem);
    if (markOf(row, deletedAt) === true) return { reason: 'deleted' };
    if (markOf(row, accurateAt) === false || markOf(row, inaccurateAt) === true) return { reason: 'inaccurate' };
    if (cell === undefined || /^(dn[fsq]|dsq)$/i.test(cell)) return { reason: 'noTime' };
    const timeS = unitS * (secondsIn(cell) ?? NaN);
    const shown = `"${plainLine(cell, 30)}"`;
    if (Number.isNaN(timeS)) return bad(`${shown} is not a time like 83.456 or 1:23.456`);
    if (timeS < MIN_LAP_S || timeS > MAX_LAP_S) {
      return bad(`${shown} is outside ${MIN_LAP_S} to ${MAX_LAP_S} s; for milliseconds, call the column lap_ms`);
    }
    const track = [cellOf(row, trackAt), cellOf(row, layoutAt)].filter((part) => part !== undefined).join(' ');
    return { track, timeS, driver: cellOf(row, driverAt) };
  });
}
