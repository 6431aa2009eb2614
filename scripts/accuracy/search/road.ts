import type { Course } from '../../../src/core/physics/course';
import type { Car } from './car';
import { brakingN, engineN, MAX_MS, resistanceN, sidewaysMs2, tabulated, type BySpeed } from './forces';

export interface Step {
  lengthM: number;
  curvaturePerM: number;
  /** The most at the step's end, for this corner and for braking into the next. */
  ceilingMs: number;
}

/** A closed lap begins at the exit of its slowest corner, where the speed is known. */
export interface Road {
  steps: Step[];
  startMs: number;
}

const MAX_STEP_M = 8;

/** The friction ellipse. */
export function spareShare(sideways: BySpeed, speedMs: number, curvaturePerM: number): number {
  if (curvaturePerM === 0) return 1;
  return Math.sqrt(Math.max(1 - ((speedMs * speedMs * curvaturePerM) / sideways(speedMs)) ** 2, 0));
}

function cornerMs(sideways: BySpeed, curvaturePerM: number): number {
  let [lowMs, highMs] = [0, MAX_MS];
  while (curvaturePerM > 0 && highMs - lowMs > 1e-4) {
    const middleMs = (lowMs + highMs) / 2;
    if (middleMs * middleMs * curvaturePerM < sideways(middleMs)) lowMs = middleMs;
    else highMs = middleMs;
  }
  return highMs;
}

function regenN(car: Car, speedMs: number): number {
  return car.regenShare * Math.max(...car.gears.map((gear) => engineN(car, gear, speedMs)));
}

function stepsOf({ stepsM, curvaturesPerM }: Course, sideways: BySpeed): Step[] {
  const limitsMs = new Map([...new Set(curvaturesPerM)].map((perM) => [perM, cornerMs(sideways, perM)]));
  return stepsM.flatMap((stepM, i) => {
    const [count, curvaturePerM] = [Math.ceil(stepM / MAX_STEP_M), curvaturesPerM[i]];
    const ceilingMs = limitsMs.get(curvaturePerM) ?? MAX_MS;
    return Array.from({ length: count }, () => ({ lengthM: stepM / count, curvaturePerM, ceilingMs }));
  });
}

export function roadOf(car: Car, course: Course): Road {
  const sideways = tabulated((speedMs) => sidewaysMs2(car, speedMs));
  const all = stepsOf(course, sideways);
  if (course.startSpeedMs !== undefined) return { steps: all, startMs: course.startSpeedMs };
  const limitsMs = all.map(({ ceilingMs }) => ceilingMs);
  const first = limitsMs.lastIndexOf(Math.min(...limitsMs)) + 1;
  const steps = [...all.slice(first), ...all.slice(0, first)];
  const braking = tabulated((speedMs) => brakingN(car, speedMs, regenN(car, speedMs)));
  const slowingMs2 = (speedMs: number, curvaturePerM: number): number =>
    (braking(speedMs) * spareShare(sideways, speedMs, curvaturePerM) + resistanceN(car, speedMs)) / car.massKg;
  let limitMs = limitsMs[first - 1];
  for (let i = steps.length - 1; i > 0; i--) {
    const { lengthM, curvaturePerM, ceilingMs } = steps[i];
    const entryMs = Math.sqrt(ceilingMs ** 2 + 2 * lengthM * slowingMs2(ceilingMs, curvaturePerM));
    const ownMs = steps[i - 1].ceilingMs;
    steps[i - 1].ceilingMs = Math.min(ownMs, limitMs, entryMs);
    limitMs = ownMs;
  }
  return { steps, startMs: limitsMs[first - 1] };
}
