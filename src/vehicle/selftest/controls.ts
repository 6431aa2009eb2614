import { failed, notTried, passed, type Finding } from '../../protocol/finding';
import { canCap, capShare, tryCap } from '../control/cap';
import { isHeld, setHold } from '../control/hold';
import { numberOr } from '../geometry';
import { groundSpeedMs } from '../motion';
import { allWheels } from '../probe/axles';
import { powerSources } from '../probe/engines';

// A trial comes on top of what the verdict asks, so taking it off frees and lifts nothing.

/** Shorter than a hold waits before it uses the game's freeze flag. */
const SETTLE_S = 0.2;
const PARKED_MS = 1;
const TRIAL_SHARE = 0.5;

export type Trying = Generator<undefined, Finding>;

/** Simulated seconds, counted while a self-test runs. */
export const trialClock = { nowS: 0 };

function* settle(): Generator<undefined, void> {
  const endS = trialClock.nowS + SETTLE_S;
  while (trialClock.nowS < endS) yield;
}

export function endTrials(): void {
  setHold(false, 'trial');
  tryCap(1);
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
export function* checkHold(): Trying {
  const before = brakingShare();
  if (isHeld()) return notTried('the car is held by its verdict; run it in a legal car');
  if (groundSpeedMs() > PARKED_MS) return notTried('the car is moving');
  if (before === undefined) return notTried('this vehicle does not show what its brakes do');
  if (before > 0.5) return notTried('the brakes are on already');
  setHold(true, 'trial');
  yield* settle();
  const during = brakingShare() ?? 0;
  setHold(false, 'trial');
  yield* settle();
  const after = brakingShare() ?? 0;
  if (isHeld()) return notTried('a verdict held the car meanwhile');
  const note = string.format(
    'braking went from %.0f%% to %.0f%% and to %.0f%%',
    100 * before,
    100 * during,
    100 * after,
  );
  return during > before + 0.1 && after < (before + during) / 2 ? passed(note) : failed(note);
}

export function* checkRestrictor(): Trying {
  const sources = powerSources();
  if (groundSpeedMs() > PARKED_MS) return notTried('the car is moving');
  if (sources.length === 0) return notTried('the vehicle has no engine');
  if (!canCap(sources, 0)) return failed('an engine has no outputTorqueState');
  const states = (): number[] => sources.map(({ device }) => numberOr(device.outputTorqueState, 0));
  const [before, shareBefore] = [states(), capShare()];
  if (before.some((state) => state < 0.9 * shareBefore)) return notTried('an engine is damaged or out of fuel');
  tryCap(TRIAL_SHARE);
  yield* settle();
  const during = states();
  tryCap(1);
  yield* settle();
  const after = states();
  if (capShare() !== shareBefore) return notTried('a verdict changed the restrictor meanwhile');
  const note = string.format('outputTorqueState went from %.2f to %.2f and to %.2f', before[0], during[0], after[0]);
  const isRight = before.every((state, i) => during[i] < 0.9 * state && Math.abs(after[i] - state) < 0.01);
  return isRight ? passed(note) : failed(note);
}
