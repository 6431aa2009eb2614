import { GRAVITY_MS2 } from '../../core/physics/constants';
import { restricted } from '../../core/restrictor';
import type { Measure } from '../../protocol/measure';
import type { Leg } from '../roster/motion';

/** For a vehicle said to have no drive: enough for a walker's sprint or a gust. */
const UNPOWERED_W_PER_KG = 15;

/** For bumps, for energy stored in springs and wheels, and for error in the reported speed. */
const SLACK_W_PER_KG = 4;
const SLACK_W_PER_KG_PER_MS = 0.2;

/** No tyre does this, so a gain beyond it is a crash, a blast or the end of a pause. */
const MAX_DRIVEN_MS2 = 16;

/** The game's Boost gives 25 m/s, less what the brakes take in the same second. A bump gives far less. */
const MIN_JUMP_MS = 10;
const MIN_HELD_JUMP_MS = 8;

/** What a car can push with. A held one has nothing. */
export interface Drive {
  wattsPerKg: number;
  thrustMs2: number;
}

export function driveOf(measure: Measure | undefined, powerPercent?: number): Drive | undefined {
  if (measure?.status === 'exempt') return { wattsPerKg: UNPOWERED_W_PER_KG, thrustMs2: 0 };
  if (measure?.status !== 'rated') return undefined;
  const { powerKw, thrustN, massKg } = restricted(measure.spec, powerPercent);
  return { wattsPerKg: (1000 * powerKw) / massKg, thrustMs2: thrustN / massKg };
}

/** Kinetic plus potential. */
function energyGainJPerKg({ fromSpeedMs, toSpeedMs, climbM }: Leg): number {
  return (toSpeedMs * toSpeedMs - fromSpeedMs * fromSpeedMs) / 2 + GRAVITY_MS2 * climbM;
}

/** Whether energy rose faster than the declared power allows, were all of it to reach the road. */
export function isTooFast(leg: Leg, { wattsPerKg, thrustMs2 }: Drive): boolean {
  const { fromSpeedMs, toSpeedMs, durationS } = leg;
  if (!leg.isContinuous || toSpeedMs - fromSpeedMs > (MAX_DRIVEN_MS2 + thrustMs2) * durationS) return false;
  const slackWPerKg = SLACK_W_PER_KG + (thrustMs2 + SLACK_W_PER_KG_PER_MS) * Math.max(fromSpeedMs, toSpeedMs);
  return energyGainJPerKg(leg) / durationS > wattsPerKg + slackWPerKg;
}

/** The fastest that a leg can end, from a given speed, by its slope and the car's own drive. */
function reachMs({ climbM, durationS }: Leg, fromMs: number, drive: Drive | 'held'): number {
  const rolledMs = Math.sqrt(Math.max(fromMs * fromMs - 2 * GRAVITY_MS2 * climbM, 0));
  if (drive === 'held') return rolledMs;
  const poweredMs = Math.sqrt(rolledMs * rolledMs + 2 * drive.wattsPerKg * durationS);
  return Math.min(poweredMs, rolledMs + MAX_DRIVEN_MS2 * durationS) + drive.thrustMs2 * durationS;
}

/** Whether the leg ends far faster than it could from `fromMs`. */
export function isJump(leg: Leg, fromMs: number, drive: Drive | 'held'): boolean {
  return leg.toSpeedMs - reachMs(leg, fromMs, drive) > (drive === 'held' ? MIN_HELD_JUMP_MS : MIN_JUMP_MS);
}

/** Whether speed went in a way that braking cannot explain. A pause and slow motion scale the speed that is sent. */
export function isSuddenLoss({ fromSpeedMs, toSpeedMs, durationS, isContinuous }: Leg): boolean {
  return fromSpeedMs - toSpeedMs > (isContinuous ? MAX_DRIVEN_MS2 * durationS : 0);
}

/** Whether the car covered ground as a driven one does: not coasting, not falling and not placed there. */
export function isUnderWay(leg: Leg): boolean {
  const isSlowing = leg.fromSpeedMs - leg.toSpeedMs > 0.1 * leg.durationS;
  const isCoasting = isSlowing || energyGainJPerKg(leg) < -0.5 * leg.distanceM;
  return leg.isContinuous && !isCoasting;
}
