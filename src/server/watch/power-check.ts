import type { Leg } from '../roster/motion';
import { hasCompany, mayHaveBeenHit } from '../roster/sample';
import type { Car } from '../roster/state';
import type { Flag } from '../verdicts/tell';
import { isJump, isSuddenLoss, isTooFast, type Drive } from './evidence';

/** Three strikes, allowing for what the first two have faded. */
const STRIKES_TO_FLAG = 2.25;
const FORGIVEN_STRIKES_PER_S = 1 / 60;
const FORGIVEN_JUMPS_PER_S = 1 / 120;

export const TOO_FAST: Flag = {
  reason: 'faster than its reported power',
  text: 'keeps accelerating harder than its reported power allows',
};

export const JUMPING: Flag = {
  reason: 'jumps in speed',
  text: 'keeps gaining speed in jumps, with no other vehicle near',
};

/** One leg proves nothing, so a strike takes two in a row, and strikes fade. */
export function exceedsItsPower(car: Car, leg: Leg, drive: Drive, atS: number): boolean {
  const { watch } = car;
  const tooFast = isTooFast(leg, drive) && !hasCompany(car, atS);
  watch.strikes =
    Math.max(0, watch.strikes - FORGIVEN_STRIKES_PER_S * leg.durationS) + (tooFast && watch.wasTooFast ? 1 : 0);
  watch.wasTooFast = tooFast;
  if (watch.strikes < STRIKES_TO_FLAG) return false;
  watch.strikes = 0;
  return true;
}

export function keepsJumping(car: Car, leg: Leg, drive: Drive | 'held', atS: number): boolean {
  const { watch } = car;
  const isTrusted = leg.isSteady && watch.wasSteady;
  watch.wasSteady = leg.isSteady;
  watch.jumps = Math.max(0, watch.jumps - FORGIVEN_JUMPS_PER_S * leg.durationS);
  if (isSuddenLoss(leg)) watch.suspendedMs = Math.max(watch.suspendedMs, leg.fromSpeedMs);
  if (!isJump(leg, leg.fromSpeedMs, drive)) return false;
  if (isTrusted && isJump(leg, watch.suspendedMs, drive) && !mayHaveBeenHit(car, atS)) watch.jumps++;
  watch.suspendedMs = 0;
  if (watch.jumps < STRIKES_TO_FLAG) return false;
  watch.jumps = 0;
  return true;
}
