import { GRAVITY_MS2 } from '../../core/physics/constants';
import type { Measure } from '../../protocol/measure';
import type { Leg } from '../roster/motion';

/** For a vehicle said to have no drive: enough for a walker's sprint or a gust. */
const UNPOWERED_W_PER_KG = 15;

/** For bumps, for energy stored in springs and wheels, and for error in the reported speed. */
const SLACK_W_PER_KG = 4;
const SLACK_W_PER_KG_PER_MS = 0.2;

/** No tyre does this, so a gain beyond it is a crash, a blast or the end of a pause. */
const MAX_DRIVEN_MS2 = 16;

/** Whether kinetic plus potential energy rose faster than the declared power allows, were all of it to reach the road. */
export function isTooFast(leg: Leg, measure: Measure): boolean {
  if (!leg.isContinuous || measure.status === 'unrated') return false;
  const spec = measure.status === 'rated' ? measure.spec : undefined;
  const thrustMs2 = spec === undefined ? 0 : spec.thrustN / spec.massKg;
  const { fromSpeedMs, toSpeedMs, durationS } = leg;
  if (toSpeedMs - fromSpeedMs > (MAX_DRIVEN_MS2 + thrustMs2) * durationS) return false;
  const gainWPerKg = ((toSpeedMs * toSpeedMs - fromSpeedMs * fromSpeedMs) / 2 + GRAVITY_MS2 * leg.climbM) / durationS;
  const engineWPerKg = spec === undefined ? UNPOWERED_W_PER_KG : (1000 * spec.powerKw) / spec.massKg;
  const speedMs = Math.max(fromSpeedMs, toSpeedMs);
  return gainWPerKg > engineWPerKg + SLACK_W_PER_KG + (thrustMs2 + SLACK_W_PER_KG_PER_MS) * speedMs;
}

/** Whether the car covered ground as a driven one does: not slowing, not falling and not placed there. */
export function isUnderWay(leg: Leg): boolean {
  const isSlowing = leg.fromSpeedMs - leg.toSpeedMs > 0.1 * leg.durationS;
  return leg.isContinuous && !isSlowing && leg.climbM > -0.3 * leg.distanceM;
}
