import { maxIndex } from 'd3-array';
import { plainLine } from '../../core/data/text';
import { isTrackFile, readTrackFile } from '../../core/tracks/track-file';
import { InputError } from '../files/input';
import { isObject, jsonIn } from '../files/json-files';
import { quotedList, type Reading } from '../files/reading';
import { walkXml } from '../files/xml';
import { MAX_COORDINATE, withHeights, type FileLine, type Point } from './points';

// The files that can hold several lines: GeoJSON, GPX and race files.

function chosenLine<T>(lines: readonly T[], names: readonly string[], usual: number, reading: Reading): T {
  const at = reading.chosen('race', names) ?? usual;
  if (lines.length > 1) reading.notes.push(`took ${quotedList([names[at]])} of ${quotedList(names)}; --race chooses`);
  return lines[at];
}

function checkedPoint(parts: readonly unknown[], i: number): Point {
  if (parts.every((part) => typeof part === 'number' && Math.abs(part) <= MAX_COORDINATE)) return parts as Point;
  throw new InputError(`point ${i + 1} is not a longitude, a latitude and a height in metres`);
}

function geoLinesIn(value: unknown, name = '', depth = 0): { name: string; positions: unknown }[] {
  if (!isObject(value) || depth > 8) return [];
  const { type, coordinates, geometry, features, geometries, properties } = value;
  const parts = Array.isArray(coordinates) ? (coordinates as unknown[]) : [];
  if (type === 'LineString') return [{ name, positions: coordinates }];
  if (type === 'Polygon') return [{ name, positions: parts.at(0) }];
  if (type === 'MultiLineString') return parts.map((positions) => ({ name, positions }));
  const own = isObject(properties) ? (properties.name ?? properties.Name) : undefined;
  return [geometry, features, geometries]
    .flat()
    .flatMap((part) => geoLinesIn(part, typeof own === 'string' ? own : name, depth + 1));
}

/** Lines of one name, or of none, are told apart by their places. */
function namesOf(lines: readonly { name: string }[]): string[] {
  const isDistinct = new Set(['', ...lines.map(({ name }) => name)]).size > lines.length;
  return lines.map(({ name }, i) => (isDistinct ? name : `${name === '' ? 'line' : name} ${i + 1}`));
}

function lineInGeoJson(json: unknown, reading: Reading): FileLine {
  const lines = geoLinesIn(json);
  if (lines.length === 0) throw new InputError('it has no GeoJSON LineString, and is no race file or recorded track');
  // They may be pieces of one circuit, or its pit lane.
  if (lines.length > 1 && reading.chosen('race', namesOf(lines)) === undefined) {
    throw new InputError(`it has ${lines.length} lines, ${quotedList(namesOf(lines))}: choose one with --race`);
  }
  const { positions } = chosenLine(lines, namesOf(lines), 0, reading);
  const points = (Array.isArray(positions) ? positions : []).map((position: unknown, i) => {
    const [x, y, z] = Array.isArray(position) ? (position as unknown[]) : [];
    return checkedPoint([x, y, z ?? 0], i);
  });
  return { points, unit: 'deg' };
}

export function lineInJson(text: string, fileName: string, reading: Reading): FileLine {
  const json = jsonIn(text);
  if (!isTrackFile(json)) return lineInGeoJson(json, reading);
  const { tracks, problems } = readTrackFile(json, fileName.replace(/^.*[/\\]/, ''));
  if (tracks.length === 0) throw new InputError(problems[0]);
  reading.warnings.push(...problems.slice(0, 5));
  const { name, isLap, lineM, source } = chosenLine(tracks, namesOf(tracks), 0, reading);
  return { name, isLap, points: lineM, unit: 'm', isGates: source !== 'recorded' };
}

export function lineInGpx(text: string, reading: Reading): FileLine {
  const waypoints = { name: '', points: [] as Point[], timesS: [] as number[] };
  const lines: (typeof waypoints)[] = [];
  let [line, root, isInPoint] = [waypoints, '', false];
  const isPoint = (name: string): boolean => ['trkpt', 'rtept', 'wpt'].includes(name);
  const numberOf = (part = ''): number => (part.trim() === '' ? NaN : Number(part.replace(',', '.')));
  walkXml(text, {
    open: (name, attributes) => {
      if (root === '') root = name;
      if (root !== 'gpx') throw new InputError(`it is XML (${plainLine(root, 30)}), but not GPX`);
      if (name === 'trk' || name === 'rte') lines.push((line = { name: '', points: [], timesS: [] }));
      if (!isPoint(name)) return;
      const { lon, lat } = attributes();
      const [x, y] = checkedPoint([numberOf(lon), numberOf(lat), 0], line.points.length);
      line.points.push([x, y, NaN]);
      line.timesS.push(NaN);
      isInPoint = true;
    },
    close: (name, inside) => {
      const last = line.points.length - 1;
      if (isPoint(name)) isInPoint = false;
      else if (name === 'trk' || name === 'rte') [line, isInPoint] = [waypoints, false];
      else if (!isInPoint || last < 0) line.name = name === 'name' && line.name === '' ? inside : line.name;
      else if (name === 'time') line.timesS[last] = Date.parse(inside) / 1000;
      else if (name === 'ele' && Math.abs(numberOf(inside)) <= MAX_COORDINATE) line.points[last][2] = numberOf(inside);
    },
  });
  const filled = lines.filter(({ points }) => points.length > 1);
  const all = filled.length > 0 ? filled : [waypoints];
  const { points, timesS } = chosenLine(
    all,
    namesOf(all),
    maxIndex(all, (it) => it.points.length),
    reading,
  );
  if (points.length < 2) throw new InputError('it has no track, route or waypoints');
  return { points: withHeights(points), timesS, unit: 'deg' };
}
