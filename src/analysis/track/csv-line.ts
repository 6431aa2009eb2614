import { extent, median, pairs, sum } from 'd3-array';
import { secondsIn } from '../calibrate/lap-time';
import { decimalMarkOf, numberIn, type Quantity } from '../files/cell-numbers';
import { Columns, isChosenHeader, wordsFit, type Fit } from '../files/columns';
import { wordsOf } from '../files/header-words';
import { InputError } from '../files/input';
import { Reading, type Choices } from '../files/reading';
import { cellOf, readTable, type Row, type Table } from '../files/table';
import {
  LENGTH_UNITS,
  MAX_COORDINATE,
  withHeights,
  type Channel,
  type FileLine,
  type LengthUnit,
  type Point,
} from './points';

const LENGTH_WORDS: Record<LengthUnit, RegExp> = {
  m: /^(m|met(re|er)s?)$/,
  dm: /^(dm|decimet(re|er)s?)$/,
  ft: /^(ft|feet)$/,
  cm: /^(cm|centimet(re|er)s?)$/,
  mm: /^(mm|millimet(re|er)s?)$/,
  km: /^(km|kilomet(re|er)s?)$/,
  in: /^inch(es)?$/,
  yd: /^(yd|yards?)$/,
  mi: /^(mi|miles?)$/,
};
const SPEEDS_MS = new Map(Object.entries({ kmh: 1 / 3.6, mph: 0.44704, mps: 1, ms: 1, kn: 0.5144, knots: 0.5144 }));

function lengthUnitOf(words: readonly string[]): LengthUnit | undefined {
  return (Object.keys(LENGTH_WORDS) as LengthUnit[]).find((unit) =>
    words.some((word) => LENGTH_WORDS[unit].test(word)),
  );
}

function fitOf(names: string, fillers: string): Fit {
  const fit = wordsFit(names.split(' '), `${fillers} in gps gnss`.split(' '));
  return (words, at) =>
    fit(
      words.filter((word) => lengthUnitOf([word]) === undefined && !SPEEDS_MS.has(word)),
      at,
    );
}

const POSITION = 'pos position world vehicle coord coordinate location local global center centre ref';
const DEGREES = 'deg degree degrees decimal dd wgs 84 n e position pos';

const FITS = {
  x: fitOf('x posx easting east', `${POSITION} utm`),
  y: fitOf('y posy northing north', `${POSITION} utm`),
  z: fitOf('z posz altitude', `${POSITION} msl`),
  longitude: fitOf('longitude', DEGREES),
  latitude: fitOf('latitude', DEGREES),
  lap: fitOf('lap lapnumber lapindex lapno laps', 'number num index count current id'),
  time: fitOf('time timestamp t date datetime interval utc', 's sec seconds elapsed session unix running'),
  speed: fitOf('speed v vx', 'ground vehicle'),
  distance: fitOf('distance s odometer', 'lap total traveled travelled'),
};
type Role = keyof typeof FITS;

export const TRACK_ROLES = Object.keys(FITS) as Role[];

/** A spreadsheet's errors, such as #N/A and #REF!, start alike. */
const COMMENT = /^#(?!N\/A$|[A-Z\d/]+[!?]$)/;

/** Under the header, a logger may say where each column came from. */
const MAX_REMARK_ROWS = 3;

/** One logger writes each header as "Latitude"|"Degrees"|-180|180|10. */
function tableIn(text: string, choices: Choices): Table {
  const plain = text.replace(/^.*/, (line) => line.replace(/"([^"|]{1,60})"\|"([^"|]{0,20})"(\|[-\d.]+)+/g, '$1 ($2)'));
  const isKnown = (title: string): boolean => {
    const words = wordsOf(title);
    return isChosenHeader(title, choices) || TRACK_ROLES.slice(0, 5).some((role) => FITS[role](words, 0) !== undefined);
  };
  const table = readTable(plain, isKnown);
  const rows = table.rows.filter(({ cells }) => !COMMENT.test(cells[0]));
  const cells = table.headers.length === 0 ? (rows.at(0)?.cells ?? []) : [];
  if (cells.length < 2 || !cells.every((cell) => /^[-+.,\de]+$/i.test(cell))) return { ...table, rows };
  // With no header, two or three numbers are x, y and z. Of more, the user must choose.
  const titles = cells.map((_, at) => (cells.length > 3 ? `column ${at + 1}` : 'xyz'[at]));
  return { ...table, rows, titles, headers: titles };
}

function placesOf(columns: Columns): Partial<Record<Role, number>> {
  return Object.fromEntries(TRACK_ROLES.map((role) => [role, columns.find(role, [], FITS[role])]));
}

export function looksLikeTrackCsv(text: string, choices: Choices): boolean {
  const table = tableIn(text, choices);
  const { x, y, longitude, latitude } = placesOf(new Columns(table, TRACK_ROLES, new Reading(choices)));
  const isBare = table.titles.at(0) === 'column 1';
  return isBare || (x !== undefined && y !== undefined) || (longitude !== undefined && latitude !== undefined);
}

function looseNumber(cell = ''): number {
  return Number.parseFloat(cell.replace(',', '.'));
}

function timesIn(cells: readonly (string | undefined)[], words: readonly string[]): number[] {
  const times = cells.map((cell = '') => secondsIn(cell) ?? (/^\d{4}-/.test(cell) ? Date.parse(cell) / 1000 : NaN));
  const isMs =
    words.includes('ms') || ((median(pairs(times, (a, b) => b - a)) ?? 0) >= 10 && times.every(Number.isInteger));
  return isMs ? times.map((time) => time / 1000) : times;
}

/** Some games have y point up. No road climbs as steeply as its z then would. */
function isYUp(points: readonly Point[]): boolean {
  const steps = pairs(points, (a, b) => [0, 1, 2].map((axis) => Math.abs(b[axis] - a[axis])));
  const steepShare = (up: number): number =>
    sum(steps, (step) => (step[up] > Math.hypot(step[0], step[3 - up]) ? step[up] : 0)) /
    sum(steps, (step) => Math.hypot(...step));
  const [y, z] = [1, 2].map((axis) => extent(points, (point) => point[axis])).map(([low = 0, high = 0]) => high - low);
  return z > 2 * y && steepShare(2) > 0.05 && steepShare(1) < 0.01;
}

export function lineInCsv(text: string, reading: Reading): FileLine {
  const table = tableIn(text, reading.choices);
  const columns = new Columns(table, TRACK_ROLES, reading);
  const at = placesOf(columns);
  const wordsAt = (place = -1): string[] => wordsOf(`${table.titles[place] ?? ''} ${table.units?.[place] ?? ''}`);
  // Beside a latitude, "X" and "Y" may be an accelerometer's.
  const isFlat = at.x !== undefined && at.y !== undefined;
  const isInDegrees =
    at.longitude !== undefined && at.latitude !== undefined && (!isFlat || columns.chosen('x') === undefined);
  if (!isFlat && !isInDegrees) {
    throw new InputError('a track needs the columns x and y, or latitude and longitude. --column x=HEADER names one');
  }
  const roles: Role[] = isInDegrees ? ['longitude', 'latitude', 'z'] : ['x', 'y', 'z'];
  if (isInDegrees) at.z = columns.find('z', [], fitOf('altitude', 'msl'));
  const places = roles.map((role) => columns.take(role, at[role]));
  const mark = decimalMarkOf(
    table,
    places.filter((place) => place !== undefined),
  );

  const hasNumbers = (row: Row): boolean => places.some((place) => /^[-+]?[\d.,]+$/.test(cellOf(row, place) ?? ''));
  const first = table.rows.slice(0, MAX_REMARK_ROWS + 1).findIndex(hasNumbers);
  // Without a fix, a logger writes nothing or zeros.
  const hasFix = (row: Row): boolean =>
    places
      .slice(0, 2)
      .some((place) => (isInDegrees ? looseNumber(cellOf(row, place) ?? '0') !== 0 : cellOf(row, place) !== undefined));
  const all = table.rows.slice(Math.max(first, 0));
  const rows = all.filter((row) => row.problem !== undefined || hasFix(row));
  if (rows.length < all.length) reading.notes.push(`left out ${all.length - rows.length} rows without a position`);

  const pointOf = (row: Row): Point => {
    if (row.problem !== undefined) throw new InputError(`${row.place}: ${row.problem}`);
    return places.map((place, axis) => {
      const label = `${row.place}: ${roles[axis]}`;
      const quantity: Quantity = {
        label,
        min: -MAX_COORDINATE,
        max: MAX_COORDINATE,
        unit: /(°? ?[NESW]|°|(?<![a-z])m)$/,
      };
      const cell = cellOf(row, place);
      if (cell === undefined && axis < 2) throw new InputError(`${label} is missing`);
      return cell === undefined ? NaN : (/[SW]$/.test(cell) ? -1 : 1) * numberIn(cell, quantity, table, mark);
    }) as Point;
  };
  let points = withHeights(rows.map(pointOf));
  if (!isInDegrees && columns.chosen('y') === undefined && isYUp(points)) {
    points = points.map(([x, y, z]) => [x, z, y]);
    reading.notes.push('took y for the height, since z rises and falls as no road does; --column y=HEADER overrules');
  }

  const cellsOf = (role: Role): (string | undefined)[] | undefined => {
    const place = columns.take(role, at[role]);
    return place === undefined ? undefined : rows.map((row) => cellOf(row, place));
  };
  const channel = (role: Role, scale: number | undefined): Channel | undefined => {
    const values = isInDegrees && role === 'distance' ? undefined : cellsOf(role)?.map(looseNumber);
    return values === undefined ? undefined : { values, scale };
  };
  const scaleOf = (place: number | undefined): number | undefined => {
    const unit = lengthUnitOf(wordsAt(place));
    return unit === undefined ? undefined : LENGTH_UNITS[unit];
  };
  const times = cellsOf('time');
  return {
    points,
    unit: isInDegrees ? 'deg' : lengthUnitOf([...wordsAt(at.x), ...wordsAt(at.y)]),
    heightScale: reading.choices.unit === undefined || isInDegrees ? scaleOf(at.z) : undefined,
    laps: cellsOf('lap')?.map((cell = '') => cell.replace(/\.0+$/, '')),
    timesS: times === undefined ? undefined : timesIn(times, wordsAt(at.time)),
    speeds: channel('speed', SPEEDS_MS.get(wordsAt(at.speed).find((word) => SPEEDS_MS.has(word)) ?? '')),
    distances: channel('distance', scaleOf(at.distance)),
  };
}
