import { range } from 'd3-array';
import { turnRad } from '../../core/tracks/track';
import type { Path } from './path';
import { gapM } from './smooth';

/** Two laps on opposite sides of a wide road, and a logger's drift. */
const MAX_BESIDE_M = 15;
const MIN_AWAY_M = 15;
const MAX_TURN_RAD = Math.PI / 3;

/** A road that runs beside another for this long is the same road. */
const SAME_ROAD_M = 150;
const MIN_SHARE_IN_LAPS = 1 / 3;

/** Where to look for a start, if the line's own is in the pits. */
const STARTS = [0.005, 0.01, 0.02, ...range(0.04, 0.6, 0.04)];

/** Each distance at which the line passes through the point at `fromM` again, going the same way. */
function passes(path: Path, fromM: number): number[] {
  const { points, marksM } = path;
  const [gate, heading] = [path.pointAt(fromM), path.headingAt(fromM)];
  const ahead = (i: number): number => (points[i][0] - gate[0]) * heading[0] + (points[i][1] - gate[1]) * heading[1];
  const found: number[] = [];
  let awayM = 0;
  for (let i = path.indexAt(fromM) + 1; i < points.length - 1; i++) {
    awayM = Math.max(awayM, gapM(points[i], gate));
    if (awayM < MIN_AWAY_M || ahead(i) >= 0 || ahead(i + 1) < 0) continue;
    const atM = marksM[i] + ((marksM[i + 1] - marksM[i]) * ahead(i)) / (ahead(i) - ahead(i + 1));
    const isBeside = gapM(path.pointAt(atM), gate) <= Math.min(2 + awayM / 15, MAX_BESIDE_M);
    if (!isBeside || Math.abs(turnRad(heading, path.headingAt(atM))) > MAX_TURN_RAD) continue;
    found.push(atM);
    awayM = 0;
  }
  return found;
}

/** How far the line goes on from `againM` as it did from `fromM`. */
function repeatsForM(path: Path, fromM: number, againM: number): number {
  const leftM = path.totalM - againM;
  for (let onM = 10; onM < leftM; onM *= 1.3) {
    if (gapM(path.pointAt(fromM + onM), path.pointAt(againM + onM)) > MAX_BESIDE_M + 0.05 * onM) return onM / 1.3;
  }
  return Infinity;
}

/** The distances at which a log's whole laps start and end. None if it never drives the same road again. */
export function lapMarksM(path: Path, mayStartLater: boolean): number[] {
  for (const fromM of [0, ...(mayStartLater ? STARTS : [])].map((share) => share * path.totalM)) {
    const all = passes(path, fromM);
    // A stage may use a piece of road twice, so a later start needs more proof.
    const isLap = (atM: number): boolean =>
      repeatsForM(path, fromM, atM) >= (fromM === 0 ? SAME_ROAD_M : Math.max((atM - fromM) / 2, SAME_ROAD_M));
    const first = all.findIndex(isLap);
    const marksM = first < 0 ? [] : [fromM, ...all.slice(first)];
    const toM = marksM.at(-1) ?? 0;
    if (toM - fromM < MIN_SHARE_IN_LAPS * path.totalM) continue;
    // Where the pit lane joins, the line is not yet the track's, so the laps are moved clear of both ends.
    const laterM = fromM + Math.min(path.totalM - toM, marksM[1] - fromM) / 2;
    const later = fromM === 0 ? [] : [laterM, ...passes(path, laterM)];
    return later.length === marksM.length ? later : marksM;
  }
  return [];
}
