import { bodyOf, brakeLimitMs2, tyreLimitMs2, type Body, type Conditions } from '../../core/physics/body';
import { DRIVELINE_EFFICIENCY } from '../../core/physics/constants';
import type { Course } from '../../core/physics/course';
import { accelerate, cornerLimitSquared, speedProfileMs } from '../../core/physics/solver';
import type { Spec } from '../../core/spec';

/** `braking` is at the tyres' limit; `brakes` is at the brakes' own. */
export type Limit = 'power' | 'traction' | 'grip' | 'rollover' | 'braking' | 'brakes';

export interface TracePoint {
  distanceM: number;
  timeS: number;
  speedMs: number;
  /** At the crank, since the start. */
  energyKwh: number;
  /** Over the step that ends here. */
  limitedBy: Limit;
}

const JOULES_PER_KWH = 3.6e6;

/** This near its cornering limit, a car has next to nothing left for speeding up. */
const AT_LIMIT_SHARE = 0.99;

/** The speed² after one step with no braking. */
function reachOf(body: Body, course: Course, step: number, fromSquared: number): number {
  const [stepsM, curvaturesPerM, slopes] = [course.stepsM, course.curvaturesPerM, course.slopes].map((all) => [
    all[step],
  ]);
  const squared = [fromSquared, Infinity];
  accelerate(body, { stepsM, curvaturesPerM, slopes }, squared);
  return squared[1];
}

function limitOf(body: Body, course: Course, step: number, fromSquared: number, toSquared: number): Limit {
  const cornerSquared = cornerLimitSquared(body, course.curvaturesPerM[step]);
  if (course.curvaturesPerM[step] > 0 && Math.max(fromSquared, toSquared) >= AT_LIMIT_SHARE * cornerSquared) {
    return body.isTippy === true ? 'rollover' : 'grip';
  }
  const [reach, byTraction] = [body, { ...body, powerWPerKg: Infinity }].map((car) =>
    reachOf(car, course, step, fromSquared),
  );
  if (toSquared > reach - 1e-3) return reach < byTraction ? 'power' : 'traction';
  const tyresMs2 = tyreLimitMs2(body, toSquared);
  return brakeLimitMs2(body, tyresMs2) < tyresMs2 ? 'brakes' : 'braking';
}

/** The car as it is, on the formula's surface: its factor weights shape a rating, not a lap. */
export function traceOf(spec: Spec, course: Course, conditions: Conditions): TracePoint[] {
  const body = bodyOf(spec, conditions);
  const speedsMs = speedProfileMs(body, course);
  let [distanceM, timeS, energyKwh] = [0, 0, 0];
  const ends = course.stepsM.map((stepM, step): TracePoint => {
    const [from, to] = [speedsMs[step] ** 2, speedsMs[step + 1] ** 2];
    const resistanceMs2 = (body.dragPerM * (from + to)) / 2 + body.rollingMs2 + body.gravityMs2 * course.slopes[step];
    const workJPerKg = (to - from) / 2 + (resistanceMs2 - body.thrustMs2) * stepM;
    distanceM += stepM;
    timeS += (2 * stepM) / (speedsMs[step] + speedsMs[step + 1]);
    energyKwh += (spec.massKg * Math.max(workJPerKg, 0)) / DRIVELINE_EFFICIENCY / JOULES_PER_KWH;
    return {
      distanceM,
      timeS,
      speedMs: speedsMs[step + 1],
      energyKwh,
      limitedBy: limitOf(body, course, step, from, to),
    };
  });
  return [{ distanceM: 0, timeS: 0, speedMs: speedsMs[0], energyKwh: 0, limitedBy: ends[0].limitedBy }, ...ends];
}
