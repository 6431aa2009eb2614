import { max, pairs } from 'd3-array';
import { clamp } from '../../core/data/numbers';
import type { Course } from '../../core/physics/course';
import { InputError, stemOf } from '../files/input';
import { pointsIn, type Point } from './points';
import { gapM, lengthM, smoothLine } from './smooth';

const MIN_LENGTH_M = 50;
const MAX_LENGTH_M = 100_000;
const STEP_M = 2;
const MIN_GAP_M = 0.05;
const MIN_RADIUS_M = 3;
const MAX_SLOPE = 0.6;

export interface Track {
  name: string;
  course: Course;
  /** The ends of the course's steps. Absent for a track in a formula, which holds only how sharp each step is. */
  map?: Point[];
}

function withoutRepeats(points: readonly Point[]): Point[] {
  const kept = points.slice(0, 1);
  for (const point of points) if (gapM(point, kept[kept.length - 1]) >= MIN_GAP_M) kept.push(point);
  return kept;
}

/** A lap need not repeat its first point: it is enough that it ends about one step from there. */
function endsAtItsStart(line: readonly Point[]): boolean {
  const [closingM, totalM] = [gapM(line[0], line[line.length - 1]), lengthM(line)];
  const longestM = max(pairs(line, gapM)) ?? 0;
  return line.length > 3 && closingM <= Math.max(1.5 * longestM, 0.02 * totalM) && closingM < 0.7 * totalM;
}

/** A recorded lap may run on a little past its start. */
function closed(line: readonly Point[]): Point[] {
  const [start] = line;
  let [end, backM] = [line.length - 1, 0];
  const reachM = 0.03 * lengthM(line);
  for (let i = end - 1; i > 2 && (backM += gapM(line[i], line[i + 1])) < reachM; i--) {
    if (gapM(line[i], start) < gapM(line[end], start)) end = i;
  }
  const isStartAgain = gapM(line[end], start) < gapM(line[end], line[end - 1]) / 2;
  return [...line.slice(0, isStartAgain ? end : end + 1), start];
}

function courseAlong(map: readonly Point[], isClosed: boolean): Course {
  const headings = pairs(map, (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]));
  const stepsM = pairs(map, (a, b) => Math.max(Math.hypot(gapM(a, b), b[2] - a[2]), MIN_GAP_M));
  const count = stepsM.length;
  const heading = (i: number): number => headings[isClosed ? (i + count) % count : clamp(i, 0, count - 1)];
  return {
    stepsM,
    curvaturesPerM: stepsM.map((stepM, i) => {
      const turn = heading(i + 1) - heading(i - 1);
      return Math.min(Math.abs(Math.atan2(Math.sin(turn), Math.cos(turn))) / (2 * stepM), 1 / MIN_RADIUS_M);
    }),
    slopes: stepsM.map((stepM, i) => clamp((map[i + 1][2] - map[i][2]) / stepM, -MAX_SLOPE, MAX_SLOPE)),
    startSpeedMs: isClosed ? undefined : 0,
  };
}

/** A closed line is a flying lap. An open one, such as a hill climb, is driven from rest. */
export function trackIn(text: string, fileName: string): Track {
  const line = withoutRepeats(pointsIn(text));
  const totalM = lengthM(line);
  if (totalM < MIN_LENGTH_M || totalM > MAX_LENGTH_M) {
    const wanted = `${MIN_LENGTH_M} m to ${MAX_LENGTH_M / 1000} km`;
    throw new InputError(`the line is ${totalM.toFixed(0)} m long, and a track must be ${wanted}. Is it in metres?`);
  }
  const isClosed = endsAtItsStart(line);
  const map = smoothLine(isClosed ? closed(line) : line, STEP_M, isClosed);
  if (lengthM(map) < totalM / 10) throw new InputError('the points do not follow a line. Are they in driving order?');
  return { name: stemOf(fileName), course: courseAlong(map, isClosed), map };
}
