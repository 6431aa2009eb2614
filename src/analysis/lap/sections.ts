import { greatest, max, min, pairs, rollup, sum } from 'd3-array';
import type { Course } from '../../core/physics/course';
import type { Limit, TracePoint } from './trace';

const CORNER_RADIUS_M = 300;
const MIN_CORNER_RAD = 0.25;
const MIN_STRAIGHT_M = 30;

/** The steps from `from` up to `to`. They depend on the course alone, so two cars share them. */
interface Stretch {
  isCorner: boolean;
  from: number;
  to: number;
}

export interface Section {
  name: string;
  kind: 'corner' | 'straight';
  startM: number;
  lengthM: number;
  timeS: number;
  entrySpeedMs: number;
  minSpeedMs: number;
  maxSpeedMs: number;
  exitSpeedMs: number;
  limitedBy: Limit;
}

function merged(stretches: readonly Stretch[], isCornerAfterAll: (stretch: Stretch) => boolean): Stretch[] {
  const result: Stretch[] = [];
  for (const stretch of stretches) {
    const [last, isCorner] = [result.at(-1), isCornerAfterAll(stretch)];
    if (last?.isCorner === isCorner) last.to = stretch.to;
    else result.push({ ...stretch, isCorner });
  }
  return result;
}

/** A kink is part of its straight, and a few metres between two corners are part of the first. */
function stretchesOf({ stepsM, curvaturesPerM }: Course): Stretch[] {
  const turnsRad = stepsM.map((stepM, i) => stepM * curvaturesPerM[i]);
  const steps = stepsM.map((_, i) => ({ isCorner: curvaturesPerM[i] > 1 / CORNER_RADIUS_M, from: i, to: i + 1 }));
  const runs = merged(steps, ({ isCorner }) => isCorner);
  const corners = merged(runs, ({ isCorner, from, to }) => isCorner && sum(turnsRad.slice(from, to)) >= MIN_CORNER_RAD);
  const kept = corners.filter(
    ({ isCorner, from, to }) => isCorner || from === 0 || sum(stepsM.slice(from, to)) >= MIN_STRAIGHT_M,
  );
  return kept.map((stretch, i) => ({ ...stretch, to: kept.at(i + 1)?.from ?? stepsM.length }));
}

/** A corner's limit is the one at its apex, if the car reaches it. Otherwise it is what takes the most time. */
function mainLimit(points: readonly TracePoint[], isCorner: boolean): Limit {
  const steps = pairs(points, (from, to) => ({ limitedBy: to.limitedBy, timeS: to.timeS - from.timeS }));
  const apex = steps.find(({ limitedBy }) => limitedBy === 'grip' || limitedBy === 'rollover');
  if (isCorner && apex !== undefined) return apex.limitedBy;
  const totals = rollup(
    steps,
    (group) => sum(group, ({ timeS }) => timeS),
    ({ limitedBy }) => limitedBy,
  );
  return greatest(totals, ([, timeS]) => timeS)?.[0] ?? 'power';
}

export function sectionsOf(course: Course, trace: readonly TracePoint[]): Section[] {
  const counts = { corner: 0, straight: 0 };
  return stretchesOf(course).map(({ isCorner, from, to }) => {
    const [points, entry, exit] = [trace.slice(from, to + 1), trace[from], trace[to]];
    const speedsMs = points.map(({ speedMs }) => speedMs);
    const kind = isCorner ? 'corner' : 'straight';
    return {
      name: `${isCorner ? 'Corner' : 'Straight'} ${++counts[kind]}`,
      kind,
      startM: entry.distanceM,
      lengthM: exit.distanceM - entry.distanceM,
      timeS: exit.timeS - entry.timeS,
      entrySpeedMs: entry.speedMs,
      minSpeedMs: min(speedsMs) ?? 0,
      maxSpeedMs: max(speedsMs) ?? 0,
      exitSpeedMs: exit.speedMs,
      limitedBy: mainLimit(points, isCorner),
    };
  });
}
