import { brakeLimitMs2, tyreLimitMs2, type Body } from './body';
import { MAX_SPEED_MS } from './constants';
import type { Course } from './course';

// Speeds are held squared throughout: that is what a step changes linearly. The steps compare where they could call
// Math.min or Math.max, which in Lua would be a third of a rating's time.
const MAX_SQUARED = MAX_SPEED_MS * MAX_SPEED_MS;

/** A car that cannot climb a slope crawls up it, so that its time stays finite. */
const CRAWL_SQUARED = 0.01;
const MAX_LAPS = 200;
const SETTLED = 1e-7;

export function cornerLimitSquared(body: Body, curvaturePerM: number): number {
  const unaided = curvaturePerM - body.lateralShare * body.aeroGripPerM;
  const sidewaysMs2 = body.lateralShare * body.gripMs2;
  return unaided * MAX_SQUARED > sidewaysMs2 ? sidewaysMs2 / unaided : MAX_SQUARED;
}

/** The friction ellipse: the share of the tyres that cornering leaves for driving or braking. */
function spareShare(body: Body, tyresMs2: number, sidewaysMs2: number): number {
  const used = sidewaysMs2 / (tyresMs2 * body.lateralShare);
  return used < 1 ? Math.sqrt(1 - used * used) : 0;
}

/** All that holds the car back, apart from drag. */
function resistanceMs2(body: Body, course: Course, step: number): number {
  return body.rollingMs2 + body.gravityMs2 * course.slopes[step] - body.thrustMs2;
}

/** The speed² after a step if only the engine limits the car. Power and drag are linear in speed³, even from rest. */
export function afterPower(body: Body, course: Course, step: number, squared: number): number {
  const stepM = course.stepsM[step];
  const fullDrag = 1.5 * stepM * body.dragPerM;
  const dragShare = fullDrag < 1 ? fullDrag : 1;
  const cubed = (squared * Math.sqrt(squared) * (1 - dragShare) + 3 * stepM * body.powerWPerKg) / (1 + dragShare);
  return cubed ** (2 / 3) - 2 * stepM * resistanceMs2(body, course, step);
}

/** The speed² after a step if only the driven tyres limit the car. */
export function afterTraction(body: Body, course: Course, step: number, squared: number): number {
  const tyresMs2 = tyreLimitMs2(body, squared);
  const netMs2 = tyresMs2 * body.tractionShare - body.tyreDragPerM * squared - resistanceMs2(body, course, step);
  const sidewaysMs2 = squared * course.curvaturesPerM[step];
  const spare = netMs2 > 0 && sidewaysMs2 > 0 ? spareShare(body, tyresMs2, sidewaysMs2) : 1;
  return squared + 2 * course.stepsM[step] * netMs2 * spare;
}

/** The highest speed² from which a step can brake to `squared`. Drag is left out, so more of it is never a gain. */
function beforeBraking(body: Body, course: Course, step: number, squared: number): number {
  const tyresMs2 = tyreLimitMs2(body, squared);
  const gripMs2 = tyresMs2 * spareShare(body, tyresMs2, squared * course.curvaturesPerM[step]);
  const brakesMs2 = brakeLimitMs2(body, tyresMs2) + (body.brakeDragPerM ?? 0) * squared;
  const slowingMs2 = Math.min(gripMs2 * (body.brakingShare ?? 1), brakesMs2) + body.gravityMs2 * course.slopes[step];
  return squared + 2 * course.stepsM[step] * Math.max(slowingMs2, 0);
}

function cornerLimits(body: Body, course: Course): number[] {
  const curvatures = course.curvaturesPerM;
  const count = curvatures.length;
  const closed = course.startSpeedMs === undefined;
  const squared: number[] = [];
  let before = closed ? curvatures[count - 1] : 0;
  let [sharpest, limit] = [-1, 0];
  for (let i = 0; i < count; i++) {
    const here = curvatures[i];
    const sharper = before > here ? before : here;
    if (sharper !== sharpest) limit = cornerLimitSquared(body, sharper);
    squared[i] = limit;
    sharpest = sharper;
    before = here;
  }
  squared[count] = closed ? squared[0] : cornerLimitSquared(body, before);
  if (course.startSpeedMs !== undefined) squared[0] = Math.min(squared[0], course.startSpeedMs ** 2);
  if (course.endSpeedMs !== undefined) squared[count] = Math.min(squared[count], course.endSpeedMs ** 2);
  return squared;
}

// On a closed course each pass carries its end speed over the line, until it meets its own earlier lap.
function accelerate(body: Body, course: Course, squared: number[], laps: number): void {
  const count = course.stepsM.length;
  for (let lap = 0; lap < laps; lap++) {
    if (lap > 0) squared[0] = squared[count];
    for (let i = 0; i < count; i++) {
      const from = squared[i];
      const byPower = afterPower(body, course, i, from);
      const byTraction = afterTraction(body, course, i, from);
      const reach = byPower < byTraction ? byPower : byTraction;
      const next = reach > CRAWL_SQUARED ? reach : CRAWL_SQUARED;
      if (next < squared[i + 1] - SETTLED) squared[i + 1] = next;
      else if (lap > 0) return;
    }
  }
}

function brake(body: Body, course: Course, squared: number[], laps: number): void {
  const count = course.stepsM.length;
  for (let lap = 0; lap < laps; lap++) {
    if (lap > 0) squared[count] = squared[0];
    for (let i = count - 1; i >= 0; i--) {
      const entry = squared[i] > squared[i + 1] ? beforeBraking(body, course, i, squared[i + 1]) : squared[i];
      if (entry < squared[i] - SETTLED) squared[i] = entry;
      else if (lap > 0) return;
    }
  }
}

/** The fastest speed at each end of every step: one more entry than the course has steps. */
export function speedProfileMs(body: Body, course: Course): number[] {
  const laps = course.startSpeedMs === undefined ? MAX_LAPS : 1;
  const speeds = cornerLimits(body, course);
  accelerate(body, course, speeds, laps);
  brake(body, course, speeds, laps);
  const count = speeds.length;
  for (let i = 0; i < count; i++) speeds[i] = Math.sqrt(speeds[i]);
  return speeds;
}

export function stepTimeS(course: Course, speedsMs: readonly number[], step: number): number {
  return (2 * course.stepsM[step]) / (speedsMs[step] + speedsMs[step + 1]);
}

export function lapTimeS(body: Body, course: Course): number {
  const speedsMs = speedProfileMs(body, course);
  const count = course.stepsM.length;
  let timeS = 0;
  for (let i = 0; i < count; i++) timeS += stepTimeS(course, speedsMs, i);
  return timeS;
}
