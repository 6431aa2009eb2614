import { clamp } from '../data/numbers';
import type { Spec } from '../spec';

/** Beyond this a tyre only tears the car's suspension off. */
const MAX_GRIP = 3;
const MIN_GRIP = 0.1;

/** An ordinary car's weaker axle over the mean of both. A grip from a sheet or a braking test allows for it already. */
const TYPICAL_WEAKER_SHARE = 0.985;
const TYPICAL_STOPPING_SHARE = 0.96;

/** A driver can steer on the throttle, so undriven tyres count down to this share of the driven ones' grip. */
const MIN_UNDRIVEN_SHARE = 0.8;

/** An ordinary tyre's, for two-wheel drive. The spec's own figure is of both axles, so undriven tyres would move it. */
const LOAD_EXPONENT = 0.65;
const HALVINGS = 28;

export interface Axles {
  frontGrip: number;
  rearGrip: number;
  /** The mean of the two, by load. */
  grip: number;
  frontWeightShare: number;
  /** The share of the weight that each g of acceleration moves rearward. */
  transferPerG: number;
  /** An axle's force rises as this power of its load. */
  loadExponent: number;
  /** The same while one axle alone drives. */
  oneAxleExponent: number;
}

/** With one axle at its tyres' limit and the other at its brakes', a car slows by `ms2` and a share of all grip. */
export interface BrakeLimit {
  ms2: number;
  tyreShare: number;
}

/** `surfaceGain` multiplies every tyre's grip. */
export function axlesOf(spec: Spec, surfaceGain: number): Axles {
  const frontWeightShare = clamp(spec.frontWeightShare, 0.1, 0.9);
  const balance = clamp(spec.gripBalance ?? 1, 0.001, 1000);
  const ownRearGrip = spec.grip / (frontWeightShare * balance + 1 - frontWeightShare);
  const frontGrip = clamp(ownRearGrip * balance, MIN_GRIP, MAX_GRIP) * surfaceGain;
  const rearGrip = clamp(ownRearGrip, MIN_GRIP, MAX_GRIP) * surfaceGain;
  return {
    frontGrip,
    rearGrip,
    grip: frontWeightShare * frontGrip + (1 - frontWeightShare) * rearGrip,
    frontWeightShare,
    transferPerG: clamp(spec.cgHeightM / Math.max(spec.wheelbaseM, 0.1), 0, 0.5),
    loadExponent: spec.gripBalance === undefined ? 1 : clamp(spec.loadGripShare, 0.3, 1),
    oneAxleExponent: spec.gripBalance === undefined ? 1 : LOAD_EXPONENT,
  };
}

export function drivenGrip({ drivetrain }: Spec, { frontGrip, rearGrip, grip }: Axles): number {
  return drivetrain === 'AWD' ? grip : drivetrain === 'FWD' ? frontGrip : rearGrip;
}

/** In g: the push (1) or the braking (−1) that agrees with the load that it moves. An axle's grip may be 0, with `otherG` in its place. */
function settledG(axles: Axles, frontGrip: number, rearGrip: number, direction: 1 | -1, otherG = 0): number {
  const { frontWeightShare: front, transferPerG } = axles;
  const loadExponent = direction < 0 || frontGrip * rearGrip > 0 ? axles.loadExponent : axles.oneAxleExponent;
  let [lowG, highG] = [otherG, otherG + frontGrip + rearGrip];
  for (let round = 0; round < HALVINGS; round++) {
    const forceG = (lowG + highG) / 2;
    const load = clamp(front - direction * forceG * transferPerG, 0, 1);
    const tyresG =
      frontGrip * front * (load / front) ** loadExponent +
      rearGrip * (1 - front) * ((1 - load) / (1 - front)) ** loadExponent;
    if (otherG + tyresG > forceG) lowG = forceG;
    else highG = forceG;
  }
  return (lowG + highG) / 2;
}

export function tractionG({ drivetrain }: Pick<Spec, 'drivetrain'>, axles: Axles): number {
  return settledG(axles, drivetrain === 'RWD' ? 0 : axles.frontGrip, drivetrain === 'FWD' ? 0 : axles.rearGrip, 1);
}

/** Of `grip`, what a stop can use, over an ordinary car's share: the front tyres gain less than the rear ones lose. */
export function stoppingShare(axles: Axles): number {
  return settledG(axles, axles.frontGrip, axles.rearGrip, -1) / axles.grip / TYPICAL_STOPPING_SHARE;
}

export function rolloverGOf({ trackWidthM, cgHeightM }: Spec): number {
  return clamp(trackWidthM / (2 * Math.max(cgHeightM, 0.01)), 0.3, 100);
}

/** In g. The weaker axle lets go first; a mean would pay for grip taken off the axle that had some to spare. */
export function corneringG(spec: Spec, axles: Axles): number {
  const rolloverG = rolloverGOf(spec);
  if (spec.gripBalance === undefined) return Math.min(axles.grip, rolloverG);
  const weaker = Math.min(axles.frontGrip, axles.rearGrip);
  return Math.min(Math.max(weaker, MIN_UNDRIVEN_SHARE * drivenGrip(spec, axles)), rolloverG) / TYPICAL_WEAKER_SHARE;
}

/** For the front tyres at their limit, and for the rear. */
export function brakeLimits(axles: Axles, frontMs2: number, rearMs2: number, gravityMs2: number): BrakeLimit[] {
  const { frontGrip, rearGrip, grip, frontWeightShare } = axles;
  const limitOf = (front: number, rear: number, brakesMs2: number): BrakeLimit => {
    const restingG = front * frontWeightShare + rear * (1 - frontWeightShare);
    const stopG = settledG(axles, front, rear, -1, brakesMs2 / gravityMs2);
    return { ms2: (stopG / TYPICAL_STOPPING_SHARE - restingG) * gravityMs2, tyreShare: restingG / grip };
  };
  return [limitOf(frontGrip, 0, rearMs2), limitOf(0, rearGrip, frontMs2)];
}
