import { max, pairs, quantile } from 'd3-array';
import { headingBetween, turnRad, type Heading } from '../../core/tracks/track';
import { Path } from './path';
import type { Point } from './points';
import { gapM } from './smooth';

// Where a lap's end meets its start.

/** About the width of a road and a logger's drift. */
const NEAR_M = 30;
const DEGREE = Math.PI / 180;
const MIN_OFFSET_M = 0.15;

function seamOf(line: readonly Point[]): { path: Path; start: Point; end: Point; out: Heading; home: Heading } {
  const path = new Path(line);
  return {
    path,
    start: line[0],
    end: line[line.length - 1],
    out: path.headingAt(0),
    home: path.headingAt(path.totalM),
  };
}

/** Whether the road goes on from the line's end to its start as it does elsewhere. */
export function endsAtItsStart(line: readonly Point[]): boolean {
  if (line.length < 4) return false;
  const { path, start, end, out, home } = seamOf(line);
  const [closingM, stepsM] = [gapM(start, end), pairs(line, gapM)];
  const usualM = 1.5 * (quantile(stepsM, 0.75) ?? 0);
  if (closingM <= Math.min(NEAR_M, 0.05 * path.totalM)) {
    // A stage may finish beside its start, going the other way.
    return closingM <= Math.max(usualM, 1) || Math.abs(turnRad(home, out)) < 120 * DEGREE;
  }
  const across = headingBetween(end, start) ?? out;
  const seamTurn = Math.max(Math.abs(turnRad(home, across)), Math.abs(turnRad(across, out)));
  if (seamTurn <= 46 * DEGREE) return closingM <= Math.max(1.5 * (max(stepsM) ?? 0), 0.05 * path.totalM);
  const headings = pairs(line, headingBetween).filter((heading) => heading !== undefined);
  const sharpest = max(pairs(headings, (a, b) => Math.abs(turnRad(a, b)))) ?? 0;
  const isShort = closingM <= Math.min(usualM, Math.max(250, 0.12 * path.totalM));
  return isShort && seamTurn <= sharpest + 20 * DEGREE;
}

/** Spread over the whole lap, an offset bends no corner. Left at the line, it would be a chicane. */
function shifted(line: readonly Point[], offset: Point): Point[] {
  const { marksM, totalM } = new Path(line);
  return line.map((point, i) => point.map((part, axis) => part + (offset[axis] * marksM[i]) / totalM) as Point);
}

/** A line that ends level with its start, as a loop that ends on it. */
export function joined(line: readonly Point[]): Point[] {
  const [start, end] = [line[0], line[line.length - 1]];
  return [...shifted(line, [start[0] - end[0], start[1] - end[1], start[2] - end[2]]).slice(0, -1), start];
}

/** A line that stops short of its start, as a loop that ends on it. */
export function closed(line: readonly Point[]): Point[] {
  const { start, end, out, home } = seamOf(line);
  const closingM = gapM(start, end);
  if (closingM < gapM(end, line[line.length - 2]) / 4 && line.length > 3) return joined(line);
  const [x, y, z] = start.map((part, axis) => part - end[axis]);
  // In a bend the start lies left of one heading and right of the other. On one side of both, the line has drifted.
  const [early, late] = [home, out].map(([alongX, alongY]) => alongX * y - alongY * x);
  const isDrift =
    closingM <= 2 * NEAR_M && Math.abs(turnRad(home, out)) < 60 * DEGREE && (early * late > 0 || closingM <= 6);
  const sideM = isDrift && Math.abs(early + late) / 2 > MIN_OFFSET_M ? (early + late) / 2 : 0;
  const [alongX, alongY] = headingBetween([-home[0], -home[1], 0], [out[0], out[1], 0]) ?? out;
  const riseM = Math.abs(z) > 0.15 * closingM + MIN_OFFSET_M ? z : 0;
  const mended = shifted(line, [-alongY * sideM, alongX * sideM, riseM]);
  const isLevel = gapM(mended[mended.length - 1], start) < gapM(end, line[line.length - 2]) / 4;
  return isLevel && line.length > 3 ? joined(mended) : [...mended, start];
}
