import { brakeLimitMs2, tyreLimitMs2, type Body } from './body';
import { MAX_SPEED_MS } from './constants';
import type { Course } from './course';

// Speeds are held squared throughout: that is what a step changes linearly. The steps make few calls, not even
// of Math.min or Math.max: in Lua, calls would be half of a rating's time.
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

/** The friction ellipse: the share of the tyres that is left when cornering uses that share of them. */
function spareShare(usedShare: number): number {
  return usedShare < 1 ? Math.sqrt(1 - usedShare * usedShare) : 0;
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

/** Lowers each speed² to what the engine and the driven tyres can reach from the one before. */
export function accelerate(body: Body, { stepsM, curvaturesPerM, slopes }: Course, squared: number[], laps = 1): void {
  const { rollingMs2, gravityMs2, thrustMs2, dragPerM, powerWPerKg, tractionShare, tyreDragPerM, lateralShare } = body;
  const count = stepsM.length;
  for (let lap = 0; lap < laps; lap++) {
    if (lap > 0) squared[0] = squared[count];
    for (let i = 0; i < count; i++) {
      const [from, stepM] = [squared[i], stepsM[i]];
      const resistanceMs2 = rollingMs2 + gravityMs2 * slopes[i] - thrustMs2;
      // Power and drag are linear in speed³, even from rest.
      const fullDrag = 1.5 * stepM * dragPerM;
      const dragShare = fullDrag < 1 ? fullDrag : 1;
      const cubed = (from * Math.sqrt(from) * (1 - dragShare) + 3 * stepM * powerWPerKg) / (1 + dragShare);
      const byPower = cubed ** (2 / 3) - 2 * stepM * resistanceMs2;
      const [tyresMs2, sidewaysMs2] = [tyreLimitMs2(body, from), from * curvaturesPerM[i]];
      const netMs2 = tyresMs2 * tractionShare - tyreDragPerM * from - resistanceMs2;
      const spare = sidewaysMs2 > 0 && netMs2 > 0 ? spareShare(sidewaysMs2 / (tyresMs2 * lateralShare)) : 1;
      const byTraction = from + 2 * stepM * netMs2 * spare;
      const reach = byPower < byTraction ? byPower : byTraction;
      const next = reach > CRAWL_SQUARED ? reach : CRAWL_SQUARED;
      if (next < squared[i + 1] - SETTLED) squared[i + 1] = next;
      else if (lap > 0) return;
    }
  }
}

/** Lowers each speed² to what can be braked to the next. Drag is left out, so more of it is never a gain. */
function brake(body: Body, { stepsM, curvaturesPerM, slopes }: Course, squared: number[], laps: number): void {
  const { gravityMs2, lateralShare, brakeDragPerM = 0, brakingShare = 1 } = body;
  const count = stepsM.length;
  for (let lap = 0; lap < laps; lap++) {
    if (lap > 0) squared[count] = squared[0];
    for (let i = count - 1; i >= 0; i--) {
      const [from, to] = [squared[i], squared[i + 1]];
      let entry = to;
      if (from > to) {
        const tyresMs2 = tyreLimitMs2(body, to);
        const gripMs2 = tyresMs2 * spareShare((to * curvaturesPerM[i]) / (tyresMs2 * lateralShare)) * brakingShare;
        const brakesMs2 = brakeLimitMs2(body, tyresMs2) + brakeDragPerM * to;
        const slowingMs2 = (gripMs2 < brakesMs2 ? gripMs2 : brakesMs2) + gravityMs2 * slopes[i];
        if (slowingMs2 > 0) entry += 2 * stepsM[i] * slowingMs2;
      }
      if (entry < from - SETTLED) squared[i] = entry;
      else if (lap > 0) return;
    }
  }
}

function squaredSpeeds(body: Body, course: Course): number[] {
  const laps = course.startSpeedMs === undefined ? MAX_LAPS : 1;
  const squared = cornerLimits(body, course);
  accelerate(body, course, squared, laps);
  brake(body, course, squared, laps);
  return squared;
}

/** The fastest speed at each end of every step: one more entry than the course has steps. */
export function speedProfileMs(body: Body, course: Course): number[] {
  return squaredSpeeds(body, course).map((squared) => Math.sqrt(squared));
}

export function lapTimeS(body: Body, course: Course): number {
  const [squared, stepsM] = [squaredSpeeds(body, course), course.stepsM];
  const count = stepsM.length;
  let [timeS, fromMs] = [0, Math.sqrt(squared[0])];
  for (let i = 0; i < count; i++) {
    const toMs = Math.sqrt(squared[i + 1]);
    timeS += (2 * stepsM[i]) / (fromMs + toMs);
    fromMs = toMs;
  }
  return timeS;
}
