import { plainLine } from '../../core/data/text';
import { isSheetHeader } from '../cars/sheet';
import { InputError, looksLikeJson } from '../files/input';
import { readJsonTable } from '../files/json-table';
import { cellOf, columnOf, foldHeader, readTable, type Row, type Table } from '../files/table';
import { secondsIn } from './lap-time';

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

export type DropReason = 'deleted' | 'inaccurate' | 'noTime' | 'badTime' | 'noCar' | 'slow' | 'loneTrack';

/** A row's lap, or why it has none. `detail` is for a row that is wrong, not merely of no use. */
export type RowLap = { track: string; timeS: number } | { reason: DropReason; detail?: string };

/** "lap_s" and "Lap (s)" fold to the same as "Laps", which is a count. */
function isTimeTitle(title: string): boolean {
  return TIME_HEADERS.includes(foldHeader(title)) && !/^(laps|Laps|LAPS)$/.test(title);
}

export function lapTableIn(text: string): Table {
  const isKnown = (header: string): boolean =>
    isSheetHeader(header) || [...TIME_HEADERS, ...TRACK_HEADERS, 'model', 'driver'].includes(header);
  return looksLikeJson(text) ? readJsonTable(text, isTimeTitle) : readTable(text, isKnown);
}

export function timeColumnOf(table: Table): number | undefined {
  const headers = table.headers.map((header, i) => (isTimeTitle(table.titles[i]) ? header : ''));
  return columnOf({ ...table, headers }, TIME_HEADERS);
}

function markOf(row: Row, column: number | undefined): boolean | undefined {
  const cell = cellOf(row, column) ?? '';
  if (/^(true|wahr|vrai|yes|y|x|1(\.0)?)$/i.test(cell)) return true;
  return /^(false|falsch|faux|no|n|0(\.0)?)$/i.test(cell) ? false : undefined;
}

export function lapsOfRows(table: Table): RowLap[] {
  const timeAt = timeColumnOf(table);
  if (timeAt === undefined) throw new InputError('laps need a column for the time (lap_s, time or LapTime)');
  const unitS = MILLISECOND_HEADERS.includes(table.headers[timeAt]) ? 0.001 : 1;
  const [trackAt, layoutAt, deletedAt, accurateAt, inaccurateAt] = [
    TRACK_HEADERS,
    ['layout'],
    ['deleted', 'isdeleted', 'del', 'withdrawn'],
    ['isaccurate', 'accurate', 'iacc', 'valid', 'isvalid'],
    ['inaccurate', 'invalid'],
  ].map((names) => columnOf(table, names));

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
    return { track, timeS };
  });
}
