import { decimalMarkOf, numberIn, type Quantity } from '../files/cell-numbers';
import { InputError, looksLikeJson } from '../files/input';
import { isObject, jsonIn } from '../files/json-files';
import { cellOf, columnOf, readTable, type Table } from '../files/table';

/** East, north and up, in metres. */
export type Point = [xM: number, yM: number, zM: number];

const EARTH_RADIUS_M = 6_371_000;
const MAX_COORDINATE = 1e8;

function withUnits(...names: string[]): string[] {
  return names.flatMap((name) => [name, `${name}m`, `${name}inm`, `${name}metres`, `${name}meters`]);
}

const HEADERS = {
  x: withUnits('x', 'posx', 'easting'),
  y: withUnits('y', 'posy', 'northing'),
  z: withUnits('z', 'posz', 'elevation', 'ele', 'altitude', 'alt', 'height'),
  longitude: ['longitude', 'lon', 'lng'],
  latitude: ['latitude', 'lat'],
};

function isTrackHeader(header: string): boolean {
  return Object.values(HEADERS).some((names) => names.includes(header));
}

/** A flat map round the first point, which is true enough over the size of a circuit. */
function projected(degrees: Point[]): Point[] {
  const outside = degrees.findIndex(([longitude, latitude]) => Math.abs(longitude) > 180 || Math.abs(latitude) > 90);
  if (outside >= 0) throw new InputError(`point ${outside + 1} is no longitude and latitude; give metres as CSV`);
  const [firstLongitude, firstLatitude] = degrees.at(0) ?? [0, 0];
  const metresPerDegree = (EARTH_RADIUS_M * Math.PI) / 180;
  const eastShare = Math.cos((firstLatitude * Math.PI) / 180);
  return degrees.map(([longitude, latitude, zM]) => [
    (((longitude - firstLongitude + 540) % 360) - 180) * metresPerDegree * eastShare,
    (latitude - firstLatitude) * metresPerDegree,
    zM,
  ]);
}

function linesIn(value: unknown, depth = 0): unknown[] {
  if (!isObject(value) || depth > 8) return [];
  const { type, coordinates, geometry, features, geometries } = value;
  if (type === 'LineString') return [coordinates];
  if (type === 'Polygon' && Array.isArray(coordinates)) return coordinates.slice(0, 1) as unknown[];
  if (type === 'MultiLineString' && Array.isArray(coordinates)) return coordinates as unknown[];
  return [geometry, features, geometries].flat().flatMap((part) => linesIn(part, depth + 1));
}

function pointsInGeoJson(text: string): Point[] {
  const lines = linesIn(jsonIn(text));
  const [line] = lines;
  if (lines.length > 1) throw new InputError(`it has ${lines.length} lines; keep only the one to drive`);
  if (!Array.isArray(line)) throw new InputError('it has no GeoJSON LineString');
  return projected(
    line.map((position: unknown, i): Point => {
      const [x, y, z] = Array.isArray(position) ? (position as unknown[]) : [];
      const point = [x, y, z ?? 0];
      if (!point.every((part) => typeof part === 'number' && Math.abs(part) <= MAX_COORDINATE))
        throw new InputError(`point ${i + 1} is not a longitude, a latitude and a height in metres`);
      return point as Point;
    }),
  );
}

/** The first row of a table that has no header, if it holds only numbers. */
function bareNumbersOf({ headers, rows }: Table): string[] {
  const cells = headers.length === 0 ? (rows.at(0)?.cells ?? []) : [];
  return cells.every((cell) => /^[-+.,\de]*$/i.test(cell)) ? cells : [];
}

export function looksLikeTrackCsv(text: string): boolean {
  const table = readTable(text, isTrackHeader);
  return bareNumbersOf(table).length > 0 || table.headers.filter(isTrackHeader).length >= 2;
}

function columnsOf(table: Table): { columns: (number | undefined)[]; isInDegrees: boolean } {
  const [x, y, height, longitude, latitude] = Object.values(HEADERS).map((names) => columnOf(table, names));
  const z = table.rows.some((row) => cellOf(row, height) !== undefined) ? height : undefined;
  if (x !== undefined && y !== undefined) return { columns: [x, y, z], isInDegrees: false };
  if (longitude !== undefined && latitude !== undefined)
    return { columns: [longitude, latitude, z], isInDegrees: true };
  const cells = bareNumbersOf(table);
  if (![2, 3].includes(cells.length) || cells.includes('')) {
    throw new InputError('a track needs the columns x and y, in metres, and may have z');
  }
  return { columns: [0, 1, cells.length === 3 ? 2 : undefined], isInDegrees: false };
}

function pointsInCsv(text: string): Point[] {
  const table = readTable(text, isTrackHeader);
  const { columns, isInDegrees } = columnsOf(table);
  const mark = decimalMarkOf(
    table,
    columns.filter((column) => column !== undefined),
  );
  const points = table.rows.map((row) => {
    const read = (column: number | undefined, axis: number): number => {
      const quantity: Quantity = {
        label: `${row.place}: ${'xyz'[axis]}`,
        min: -MAX_COORDINATE,
        max: MAX_COORDINATE,
        unit: /m$/,
      };
      const cell = column === undefined ? '0' : cellOf(row, column);
      if (cell === undefined) throw new InputError(`${quantity.label} is missing`);
      return numberIn(cell, quantity, table, mark);
    };
    if (row.problem !== undefined) throw new InputError(`${row.place}: ${row.problem}`);
    return columns.map(read) as Point;
  });
  return isInDegrees ? projected(points) : points;
}

export function pointsIn(text: string): Point[] {
  return looksLikeJson(text) ? pointsInGeoJson(text) : pointsInCsv(text);
}
