import { failed, notTried, passed, type Finding } from '../../protocol/finding';
import type { Trials } from '../control/trials';
import { allWheels, powerSources } from '../fitted';
import { numberOr } from '../geometry';
import { groundSpeedMs } from '../motion';

/** Shorter than a hold waits before it uses the game's freeze flag. */
const SETTLE_S = 0.2;
const PARKED_MS = 1;
const TRIAL_SHARE = 0.5;

export type Trying = Generator<undefined, Finding>;

type Clock = { nowS: number };

function* settle(clock: Clock): Generator<undefined, void> {
  const endS = clock.nowS + SETTLE_S;
  while (clock.nowS < endS) yield;
}

/** The share of the pedal's torque that the physics last asked of the brakes. Air brakes bypass this figure. */
function brakingShare(): number | undefined {
  let [askedNm, mostNm] = [0, 0];
  for (const wheel of allWheels()) {
    if (wheel.defaultBrakeInputUsageCoef === 0 || wheel.desiredMainBrakingTorque === undefined) continue;
    askedNm += wheel.desiredMainBrakingTorque;
    mostNm += numberOr(wheel.initialBrakeTorque, 0);
  }
  return mostNm > 0 ? askedNm / mostNm : undefined;
}

/** A parked car shows nothing of its throttle or clutch, but its brakes show that our values reach the physics. */
export function* checkHold(trials: Trials, clock: Clock): Trying {
  const before = brakingShare();
  if (trials.isHeld()) return notTried('the car is held by its verdict; run it in a legal car');
  if (groundSpeedMs() > PARKED_MS) return notTried('the car is moving');
  if (before === undefined) return notTried('this vehicle does not show what its brakes do');
  if (before > 0.5) return notTried('the brakes are on already');
  trials.hold();
  yield* settle(clock);
  const during = brakingShare() ?? 0;
  trials.takeOff();
  yield* settle(clock);
  const after = brakingShare() ?? 0;
  if (trials.isHeld()) return notTried('a verdict held the car meanwhile');
  const note = string.format(
    'braking went from %.0f%% to %.0f%% and to %.0f%%',
    100 * before,
    100 * during,
    100 * after,
  );
  return during > before + 0.1 && after < (before + during) / 2 ? passed(note) : failed(note);
}

export function* checkRestrictor(trials: Trials, clock: Clock): Trying {
  const sources = powerSources();
  if (groundSpeedMs() > PARKED_MS) return notTried('the car is moving');
  if (sources.length === 0) return notTried('the vehicle has no engine');
  if (sources.some(({ device }) => typeof device.outputTorqueState !== 'number'))
    return failed('an engine has no outputTorqueState');
  const states = (): number[] => sources.map(({ device }) => numberOr(device.outputTorqueState, 0));
  const [before, shareBefore] = [states(), trials.capShare()];
  if (before.some((state) => state < 0.9 * shareBefore)) return notTried('an engine is damaged or out of fuel');
  trials.cap(TRIAL_SHARE);
  yield* settle(clock);
  const during = states();
  trials.takeOff();
  yield* settle(clock);
  const after = states();
  if (trials.capShare() !== shareBefore) return notTried('a verdict changed the restrictor meanwhile');
  const note = string.format('outputTorqueState went from %.2f to %.2f and to %.2f', before[0], during[0], after[0]);
  const isRight = before.every((state, i) => during[i] < 0.9 * state && Math.abs(after[i] - state) < 0.01);
  return isRight ? passed(note) : failed(note);
}
