import { clamp } from '../data/numbers';
import type { Spec } from '../spec';
import { axlesOf, rolloverGOf, tractionG } from './axles';
import { DRIVELINE_EFFICIENCY, GRAVITY_MS2 } from './constants';
import { gearsOf, powerShareAt, type Gear } from './gearing';

/** What the curve and gears of an ordinary car deliver. A spec with no gearing is taken to have it. */
export const TYPICAL_DELIVERY_SHARE = 0.92;

// Speed rises in equal ratios, so that another final drive only slides the steps along.
const STEP_RATIO = 1.06;
const [MIN_LAP_STEPS, MAX_LAP_STEPS] = [5, 24];

/** What one step takes an ordinary car at peak power. It sets what a shift costs. */
const STEP_S = 0.5;

/** A car at its rev limit loses less than it would with a trickle of power. */
const MIN_POWER_SHARE = 0.35;

// Between those of the two reference circuits, each of which may have a final drive of its own.
const SLOW_CORNER_M = 30;
const LONG_STRAIGHT_M = 450;

/** Wheelspin fades over a range of speeds, so the engine starts to count before it has ended. */
const SPIN_SPEED_SHARE = 0.8;

/** For the wheelspin. With its own tyres, better ones would widen a car's span of speeds, and could lower its score. */
const ORDINARY_GRIP = 1.05;

/** No lap needs more, and a wider spread would only cost time to rate. */
const MAX_SPREAD = 100;

/** From where the engine first limits the car, out of a slow corner, to the end of a long straight. */
function lapStepsOf(spec: Spec): number {
  const ordinary = { ...spec, grip: ORDINARY_GRIP };
  ordinary.gripBalance = undefined;
  const axles = axlesOf(ordinary, 1);
  const wattsPerKg = clamp((DRIVELINE_EFFICIENCY * 1000 * spec.powerKw) / Math.max(spec.massKg, 1), 1, 1e5);
  const cornerMs = Math.sqrt(clamp(spec.grip, 0.1, rolloverGOf(spec)) * GRAVITY_MS2 * SLOW_CORNER_M);
  const spinMs = (SPIN_SPEED_SHARE * wattsPerKg) / (tractionG(spec, axles) * GRAVITY_MS2);
  const fromMs = (cornerMs ** 3 + spinMs ** 3) ** (1 / 3);
  const toMs = (cornerMs ** 3 + 3 * wattsPerKg * LONG_STRAIGHT_M) ** (1 / 3);
  return clamp(Math.log(toMs / fromMs) / Math.log(STEP_RATIO), MIN_LAP_STEPS, MAX_LAP_STEPS);
}

/**
 * The time of each step over that at constant peak power, from well below first gear's limit to past top gear's.
 * The driver shifts at the best moments, and may skip gears.
 */
function slownesses(gears: readonly Gear[], shiftTimeS: number): number[] {
  const topMs = gears[gears.length - 1].speedMs;
  const stepsToTop = MAX_LAP_STEPS + Math.ceil(Math.log(topMs / gears[0].speedMs) / Math.log(STEP_RATIO));
  // The least time to the present speed, for each gear that the car may be in by then.
  const inGear = gears.map(() => 0);
  const steps: number[] = [];
  let least = 0;
  for (let step = 0.5; step < stepsToTop + MAX_LAP_STEPS / 3; step++) {
    const [speedMs, before] = [topMs * STEP_RATIO ** (step - stepsToTop), least];
    const shifted = before + shiftTimeS / STEP_S;
    least = Infinity;
    for (let gear = 0; gear < gears.length; gear++) {
      const share = powerShareAt(gears[gear], speedMs);
      const time =
        (inGear[gear] < shifted ? inGear[gear] : shifted) + 1 / (share > MIN_POWER_SHARE ? share : MIN_POWER_SHARE);
      inGear[gear] = time;
      if (time < least) least = time;
    }
    steps.push(least - before);
  }
  return steps;
}

/** How much of a lap's time hangs on each step: little at a corner's exit, and little just before the braking. */
function weightsOver(lapSteps: number): number[] {
  const weights: number[] = [];
  for (let step = 0.5; step < lapSteps; step++) weights.push(Math.sin((Math.PI * step) / lapSteps));
  return weights;
}

/** Over that many steps in a row, wherever the final drive puts them best. */
function bestShare(steps: readonly number[], lapSteps: number): number {
  const weights = weightsOver(lapSteps);
  const count = weights.length;
  let least = Infinity;
  for (let from = steps.length - count; from >= 0; from--) {
    let sum = 0;
    for (let step = 0; step < count; step++) sum += weights[step] * steps[from + step];
    if (sum < least) least = sum;
  }
  return Math.min(weights.reduce((sum, weight) => sum + weight, 0) / least, 1);
}

/** The share of peak power that is as good over a lap as the real curve, gears and shifts, with the best final drive. */
export function deliveryShare(spec: Spec): number {
  if (spec.gearing === undefined) return TYPICAL_DELIVERY_SHARE;
  const gears = gearsOf(spec.gearing);
  if (!(gears[gears.length - 1].speedMs <= MAX_SPREAD * gears[0].speedMs)) return 1;
  const [steps, lapSteps] = [slownesses(gears, spec.gearing.shiftTimeS), lapStepsOf(spec)];
  // Between two spans with one centre, so that a narrower one is never worse for how it falls on the steps.
  const fewer = 2 * Math.floor(lapSteps / 2);
  const [narrow, wide] = [bestShare(steps, fewer), bestShare(steps, fewer + 2)];
  return narrow + ((wide - narrow) * (lapSteps - fewer)) / 2;
}
