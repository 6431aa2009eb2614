import { clamp } from '../data/numbers';
import type { Spec } from '../spec';
import { axlesOf, brakeLimits, corneringG, rolloverGOf, tractionG, type Axles, type BrakeLimit } from './axles';
import { AIR_DENSITY_KG_M3, DRIVELINE_EFFICIENCY, GRAVITY_MS2 } from './constants';
import { deliveryShare, TYPICAL_DELIVERY_SHARE } from './delivery';

export interface Surface {
  /** Multiplies every tyre's grip; dry tarmac is 1. */
  grip: number;
  /** How much more grip mud tyres have here than slicks, as a share. */
  treadEffect: number;
  rollingResistance: number;
}

export interface Conditions {
  surface: Surface;
  gravityMs2: number;
  airDensityKgM3: number;
}

export const DRY_TARMAC: Conditions = {
  surface: { grip: 1, treadEffect: 0, rollingResistance: 0.015 },
  gravityMs2: GRAVITY_MS2,
  airDensityKgM3: AIR_DENSITY_KG_M3,
};

/** A car as the solver sees it: a point, with every force divided by its mass. "PerM" times speed² is m/s². */
export interface Body {
  gravityMs2: number;
  powerWPerKg: number;
  thrustMs2: number;
  dragPerM: number;
  /** Drag as it counts while the tyres, not the engine, are the limit. Only a rating makes it differ. */
  tyreDragPerM: number;
  rollingMs2: number;
  gripMs2: number;
  aeroGripPerM: number;
  /** The share of grip that the driven wheels have. */
  tractionShare: number;
  /** The share of grip that can be used sideways, before an axle lets go or the car tips. */
  lateralShare: number;
  /** It tips before an axle lets go. */
  isTippy?: boolean;
  brakeMs2: number;
  /** Absent where the brakes are shared as the tyres need. */
  brakeLimits?: BrakeLimit[];
  // Only a rating has these two.
  /** The air's help to brakes that are weaker than the tyres. */
  brakeDragPerM?: number;
  /** The share of grip that braking can use. */
  brakingShare?: number;
}

export const MIN_MASS_KG = 30;
export const MAX_MASS_KG = 1e7;

/** The tyres on a surface. */
export function axlesOn(spec: Spec, { treadEffect, grip }: Surface): Axles {
  return axlesOf(spec, grip * (1 + treadEffect * (clamp(spec.tread, 0, 1) - 0.5)));
}

/** The peak power that would make an ordinary car as quick. `weight` 0 ignores the difference. */
export function deliveredKw(spec: Spec, weight = 1): number {
  return spec.powerKw * (deliveryShare(spec) / TYPICAL_DELIVERY_SHARE) ** weight;
}

/** What the air does to a car of that mass, on tyres of that grip. */
export function airOn(
  spec: Spec,
  massKg: number,
  grip: number,
  { airDensityKgM3 }: Conditions,
): Pick<Body, 'dragPerM' | 'aeroGripPerM'> {
  const halfDensity = airDensityKgM3 / 2;
  const loadPerM = (halfDensity * clamp(spec.downforceAreaM2, -10, 50)) / massKg;
  return {
    dragPerM: Math.min((halfDensity * Math.max(spec.dragAreaM2, 0)) / massKg, 0.02),
    aeroGripPerM: grip * clamp(spec.loadGripShare, 0, 1) * loadPerM,
  };
}

export function bodyOf(spec: Spec, conditions: Conditions): Body {
  const { surface, gravityMs2 } = conditions;
  const massKg = clamp(spec.massKg, MIN_MASS_KG, MAX_MASS_KG);
  const axles = axlesOn(spec, surface);
  const { grip } = axles;
  const brakeMs2 = clamp(spec.brakeForceN, 0, 1e12) / massKg;
  const frontBrakeMs2 = spec.frontBrakeShare === undefined ? undefined : brakeMs2 * clamp(spec.frontBrakeShare, 0, 1);
  const { dragPerM, aeroGripPerM } = airOn(spec, massKg, grip, conditions);
  return {
    gravityMs2,
    powerWPerKg: (DRIVELINE_EFFICIENCY * 1000 * clamp(deliveredKw(spec), 0, 1e8)) / massKg,
    thrustMs2: clamp(spec.thrustN, 0, 1e9) / massKg,
    dragPerM,
    tyreDragPerM: dragPerM,
    rollingMs2: surface.rollingResistance * gravityMs2,
    gripMs2: grip * gravityMs2,
    aeroGripPerM,
    tractionShare: tractionG(spec, axles) / grip,
    lateralShare: corneringG(spec, axles) / grip,
    isTippy: rolloverGOf(spec) < Math.min(axles.frontGrip, axles.rearGrip),
    brakeMs2,
    brakeLimits:
      frontBrakeMs2 === undefined ? undefined : brakeLimits(axles, frontBrakeMs2, brakeMs2 - frontBrakeMs2, gravityMs2),
  };
}

/** All the acceleration that the tyres can give at a speed. */
export function tyreLimitMs2(body: Body, speedSquared: number): number {
  const limitMs2 = body.gripMs2 + body.aeroGripPerM * speedSquared;
  return limitMs2 > 0.1 * body.gripMs2 ? limitMs2 : 0.1 * body.gripMs2;
}

/** All the slowing that the brakes can give, each axle within its share of `tyresMs2`. */
export function brakeLimitMs2(body: Body, tyresMs2: number): number {
  const limits = body.brakeLimits;
  if (limits === undefined) return body.brakeMs2;
  return Math.min(
    body.brakeMs2,
    limits[0].ms2 + limits[0].tyreShare * tyresMs2,
    limits[1].ms2 + limits[1].tyreShare * tyresMs2,
  );
}
