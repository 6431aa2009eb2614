import { median } from 'd3-array';
import type { Point } from '../../core/tracks/track';
import { InputError } from '../files/input';

export type { Point };

export const MAX_COORDINATE = 1e8;

/** In metres. */
export const LENGTH_UNITS = {
  m: 1,
  dm: 0.1,
  ft: 0.3048,
  cm: 0.01,
  mm: 0.001,
  km: 1000,
  in: 0.0254,
  yd: 0.9144,
  mi: 1609.344,
};
export type LengthUnit = keyof typeof LENGTH_UNITS;
export type Unit = LengthUnit | 'deg';
export const UNITS = [...Object.keys(LENGTH_UNITS), 'deg'] as Unit[];

/** A column beside the points. A value that is missing is NaN. */
export interface Channel {
  values: number[];
  /** To SI, if the file says. */
  scale?: number;
}

/** A line as its file has it, with whatever the file says about it. */
export interface FileLine {
  /** In `unit`. In degrees, the longitude comes first. */
  points: Point[];
  unit?: Unit;
  /** Metres for each unit of height, where that is not the points' own. */
  heightScale?: number;
  name?: string;
  isLap?: boolean;
  /** The points are only the gates that a car must pass. */
  isGates?: boolean;
  /** For each point. */
  laps?: string[];
  timesS?: number[];
  speeds?: Channel;
  distances?: Channel;
}

const EARTH_RADIUS_M = 6_371_000;

/** A flat map round the first point, which is true enough over the size of a circuit. */
function projected(degrees: readonly Point[], heightScale: number): Point[] {
  const outside = degrees.findIndex(([longitude, latitude]) => Math.abs(longitude) > 180 || Math.abs(latitude) > 90);
  if (outside >= 0)
    throw new InputError(`point ${outside + 1} is no longitude and latitude: give its unit with --unit`);
  const [firstLongitude, firstLatitude] = degrees.at(0) ?? [0, 0];
  const metresPerDegree = (EARTH_RADIUS_M * Math.PI) / 180;
  const eastShare = Math.cos(((median(degrees, ([, latitude]) => latitude) ?? 0) * Math.PI) / 180);
  return degrees.map(([longitude, latitude, height]) => [
    (((longitude - firstLongitude + 540) % 360) - 180) * metresPerDegree * eastShare,
    (latitude - firstLatitude) * metresPerDegree,
    height * heightScale,
  ]);
}

export function inMetres({ points, heightScale }: FileLine, unit: Unit): Point[] {
  if (unit === 'deg') return projected(points, heightScale ?? 1);
  const scale = LENGTH_UNITS[unit];
  return points.map(([x, y, z]) => [x * scale, y * scale, z * (heightScale ?? scale)]);
}

/** A height that is missing is the one before it, or else the first that is known. */
export function withHeights(points: readonly Point[]): Point[] {
  let height = points.find(([, , z]) => !Number.isNaN(z))?.[2] ?? 0;
  return points.map(([x, y, z]) => [x, y, (height = Number.isNaN(z) ? height : z)]);
}
