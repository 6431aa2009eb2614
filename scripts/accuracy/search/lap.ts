import { REFERENCE_COURSES, COURSE_NAMES, type Course } from '../../../src/core/physics/course';
import { PRESETS } from '../../../src/core/rating/formula';
import type { Car } from './car';
import { engineN, resistanceN, sidewaysMs2, tabulated, tractionN, type BySpeed } from './forces';
import { roadOf, spareShare, type Road, type Step } from './road';
import { held, shiftPlan, type Stint } from './shifts';

interface Tyres {
  traction: BySpeed;
  sideways: BySpeed;
}

interface Run {
  timeS: number;
  endMs: number;
  peakMs: number;
}

const CRAWL_MS = 0.1;
const COARSE_RATIO = 1.1;

function pullMs2(car: Car, tyres: Tyres, driveN: number, speedMs: number, curvaturePerM: number): number {
  const dragN = resistanceN(car, speedMs);
  const tyresN = (tyres.traction(speedMs) - dragN) * spareShare(tyres.sideways, speedMs, curvaturePerM);
  return (Math.min(driveN - dragN, tyresN) + car.thrustN) / car.massKg;
}

/** A step is cut where a shift begins or ends, so that the time does not jump with the ratios. */
function drive(car: Car, tyres: Tyres, steps: readonly Step[], fromMs: number, plan: readonly Stint[]): Run {
  let [timeS, speedMs, peakMs, stint, coastM] = [0, fromMs, fromMs, 0, 0];
  for (const { lengthM, curvaturePerM, ceilingMs } of steps) {
    for (let leftM = lengthM; leftM > 1e-9;) {
      const { gear, untilMs } = plan[stint];
      const driveN = coastM > 0 ? 0 : engineN(car, gear, Math.min(speedMs, gear.longMs));
      const accelMs2 = pullMs2(car, tyres, driveN, speedMs, curvaturePerM);
      let partM = coastM > 0 ? Math.min(coastM, leftM) : leftM;
      let nextMs = Math.sqrt(Math.max(speedMs * speedMs + 2 * partM * accelMs2, CRAWL_MS ** 2));
      if (coastM > 0) coastM -= partM;
      else if (nextMs > untilMs && untilMs < ceilingMs) {
        partM = speedMs < untilMs ? (untilMs * untilMs - speedMs * speedMs) / (2 * accelMs2) : 0;
        nextMs = Math.max(untilMs, speedMs);
        coastM = car.shiftS * nextMs;
        stint++;
      }
      nextMs = Math.min(nextMs, ceilingMs, gear.longMs);
      timeS += (2 * partM) / (speedMs + nextMs);
      speedMs = nextMs;
      peakMs = Math.max(peakMs, speedMs);
      leftM -= partM;
    }
  }
  return { timeS, endMs: speedMs, peakMs };
}

/** With a CVT of endless range. */
function idealRun(car: Car, tyres: Tyres, steps: readonly Step[], fromMs: number): Run {
  return drive(car, tyres, steps, fromMs, [{ gear: { shortMs: 1, longMs: 1e4 }, untilMs: Infinity }]);
}

/** From one corner that needs a lift to the next. The driver is in any gear by the exit, at no cost. */
function stretchesOf(car: Car, tyres: Tyres, { steps, startMs }: Road): { steps: Step[]; peakMs: number }[] {
  const stretches = [];
  let [from, speedMs] = [0, startMs];
  for (const [i, { curvaturePerM, ceilingMs }] of steps.entries()) {
    const isLast = i === steps.length - 1;
    if (!isLast && (curvaturePerM === 0 || steps[i + 1].curvaturePerM > 0)) continue;
    const stretch = steps.slice(from, i + 1);
    const { endMs, peakMs } = idealRun(car, tyres, stretch, speedMs);
    if (!isLast && endMs < ceilingMs - 0.01) continue;
    stretches.push({ steps: stretch, peakMs });
    [from, speedMs] = [i + 1, endMs];
  }
  return stretches;
}

function gearedTimeS(car: Car, tyres: Tyres, startMs: number, stretches: ReturnType<typeof stretchesOf>): number {
  const topMs = car.gears[car.gears.length - 1].longMs;
  let [timeS, speedMs] = [0, Math.min(startMs, topMs)];
  for (const { steps, peakMs } of stretches) {
    let plan = shiftPlan(car, tyres.traction, speedMs, Math.min(peakMs, topMs));
    let best = drive(car, tyres, steps, speedMs, plan);
    while (plan.length > 1) {
      plan = held(plan);
      const run = drive(car, tyres, steps, speedMs, plan);
      if (run.timeS > best.timeS) break;
      best = run;
    }
    timeS += best.timeS;
    speedMs = best.endMs;
  }
  return timeS;
}

function withTopSpeed(car: Car, topMs: number): Car {
  const scale = topMs / car.gears[car.gears.length - 1].longMs;
  return {
    ...car,
    gears: car.gears.map(({ shortMs, longMs }) => ({ shortMs: scale * shortMs, longMs: scale * longMs })),
  };
}

/** With the final drive that suits the course best. */
export function bestTimeS(car: Car, course: Course): number {
  const tyres = {
    traction: tabulated((speedMs) => tractionN(car, speedMs)),
    sideways: tabulated((speedMs) => sidewaysMs2(car, speedMs)),
  };
  const road = roadOf(withTopSpeed(car, 70), course);
  const stretches = stretchesOf(car, tyres, road);
  const timeAt = (topMs: number): { topMs: number; timeS: number } => {
    const geared = withTopSpeed(car, topMs);
    // Only regeneration makes the braking points hang on the gearing.
    const own = car.regenShare > 0 ? stretchesOf(geared, tyres, roadOf(geared, course)) : stretches;
    return { topMs, timeS: gearedTimeS(geared, tyres, road.startMs, own) };
  };
  const peakMs = Math.max(...stretches.map((stretch) => stretch.peakMs));
  const spread = car.gears[car.gears.length - 1].longMs / car.gears[0].shortMs;
  let best = timeAt(0.75 * peakMs);
  const attempt = (topMs: number): void => {
    const tried = timeAt(topMs);
    if (tried.timeS < best.timeS) best = tried;
  };
  for (let topMs = 0.82 * peakMs; topMs < (peakMs * spread) / car.peakRevs; topMs *= COARSE_RATIO) attempt(topMs);
  for (const share of [1 / 2, 1 / 4, 1 / 8])
    for (const topMs of [best.topMs * COARSE_RATIO ** share, best.topMs / COARSE_RATIO ** share]) attempt(topMs);
  return best.timeS;
}

/** On the scale of the `circuit` preset, from an arbitrary zero. */
export function truePoints(car: Car): number {
  const { courses, scale } = PRESETS.circuit;
  const logTime = COURSE_NAMES.reduce(
    (sum, name) => sum + courses[name] * Math.log(bestTimeS(car, REFERENCE_COURSES[name])),
    0,
  );
  return -100 * scale.pointsPerPercent * logTime;
}
