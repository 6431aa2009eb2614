import { WATTS_PER_HP } from '../../core/physics/constants';
import { powerSources, type Source } from '../fitted';
import { numberOr } from '../geometry';
import { groundSpeedMs } from '../motion';
import { isHeld } from './hold';

const RAMP_SHARE_PER_S = 0.25;
const ROLLING_MS = 1;
const RAD_PER_S_PER_RPM = Math.PI / 30;

/** A ceiling on one engine's `outputTorqueState`, which damage, an empty tank and a reset write too. */
interface Ceiling {
  device: PowertrainDevice;
  /** Of the gross torque at peak power. Friction is not scaled with the rest, so the ceiling allows for it. */
  frictionShare: number;
  level: number;
  /** What we left in the field, and what we have multiplied it by. */
  left: number;
  taken: number;
}

let ceilings: Ceiling[] = [];
let areFound = false;
let share = 1;
let wantedShare = 1;
let trialShare = 1;
let isTrialNew = false;

function ceilingOf({ device }: Source): Ceiling {
  const radPerS = numberOr(device.torqueData?.maxPowerRPM, 0) * RAD_PER_S_PER_RPM;
  const frictionW = radPerS * (numberOr(device.friction, 0) + numberOr(device.dynamicFriction, 0) * radPerS);
  const frictionShare = frictionW > 0 ? frictionW / (frictionW + numberOr(device.maxPower, 0) * WATTS_PER_HP) : 0;
  const known = ceilings.find((ceiling) => ceiling.device === device);
  return { level: 1, left: 1, taken: 1, ...known, device, frictionShare };
}

/** Only a rising ceiling raises the field, and then only by what we took: damage stays, and a dead engine stays dead. */
function press(ceiling: Ceiling): void {
  const state = ceiling.device.outputTorqueState;
  if (typeof state !== 'number') return;
  const level = 1 - (1 - share * trialShare) * (1 - ceiling.frictionShare);
  const withoutUs = state > ceiling.left ? state : state / ceiling.taken;
  const raised = level === 1 ? withoutUs : state * Math.max(level / ceiling.level, 1);
  ceiling.left = Math.min(raised, withoutUs, level);
  ceiling.taken = ceiling.left > 0 ? ceiling.left / withoutUs : 1;
  ceiling.level = level;
  ceiling.device.outputTorqueState = ceiling.left;
}

/** The share of its power that the car has now. */
export function capShare(): number {
  return share;
}

export function isCapReached(): boolean {
  return share === wantedShare;
}

export function setCap(powerPercent: number): void {
  wantedShare = powerPercent / 100;
}

/** For the self-test: at once, and on top of the verdict's cap. 1 ends it. */
export function tryCap(shareOfCap: number): void {
  isTrialNew ||= shareOfCap !== trialShare;
  trialShare = shareOfCap;
}

/** A reset can build the devices anew. */
export function findEnginesAgain(): void {
  areFound = false;
}

/** Call each frame. */
export function keepCap(dtS: number): void {
  if (share === 1 && wantedShare === 1 && trialShare === 1 && !isTrialNew) return;
  isTrialNew = false;
  if (!areFound) ceilings = powerSources().map((source) => ceilingOf(source));
  areFound = true;
  const step = isHeld() || groundSpeedMs() < ROLLING_MS ? 1 : RAMP_SHARE_PER_S * dtS;
  share = Math.min(Math.max(wantedShare, share - step), share + step);
  for (const ceiling of ceilings) press(ceiling);
}
