import { completeSpec } from '../assume';
import { clamp } from '../data/numbers';
import { axlesOf, drivenGrip, stoppingShare, tractionG, type Axles } from '../physics/axles';
import { airOn, axlesOn, bodyOf, deliveredKw, MAX_MASS_KG, MIN_MASS_KG, type Body } from '../physics/body';
import type { Spec } from '../spec';
import { factorOf, type Formula } from './formula';

/** An ordinary sports saloon. It scores `scale.referencePi`, and a factor weighted 0 takes its value. */
export const REFERENCE_CAR: Spec = completeSpec({
  massKg: 1400,
  powerKw: 170,
  drivetrain: 'RWD',
  grip: 1.05,
  dragAreaM2: 0.7,
});

// Handicaps count only so far: past these a part or a coefficient would buy a lower class.
const MAX_RATED_DRAG_AREA_M2 = 1.2;
const MAX_RATED_LIFT_AREA_M2 = 0.3;

/** Engine braking and a slide slow even a car with no brakes. */
const MIN_BRAKE_MS2 = 3.5;

function toward(reference: number, value: number, weight: number): number {
  return weight === 1 ? value : reference * (clamp(value, 1e-6, 1e9) / reference) ** weight;
}

function weightedTyres(spec: Spec, weight: number): Pick<Spec, 'grip' | 'gripBalance'> {
  if (weight === 1 || spec.gripBalance === undefined) return { grip: toward(REFERENCE_CAR.grip, spec.grip, weight) };
  const { frontGrip, rearGrip, frontWeightShare } = axlesOf(spec, 1);
  const [front, rear] = [frontGrip, rearGrip].map((grip) => toward(REFERENCE_CAR.grip, grip, weight));
  return { grip: frontWeightShare * front + (1 - frontWeightShare) * rear, gripBalance: front / rear };
}

/** As forces on a car of the rated mass. */
function weightedBrakes(spec: Spec, massKg: number, weight: number): Pick<Spec, 'brakeForceN' | 'frontBrakeShare'> {
  const ownMs2 = clamp(spec.brakeForceN / Math.max(spec.massKg, 1), 0, 1e6);
  const frontShare = clamp(spec.frontBrakeShare ?? 0.5, 0, 1);
  const [frontMs2, rearMs2] = [frontShare, 1 - frontShare].map((share) => Math.max(share * ownMs2, MIN_BRAKE_MS2 / 2));
  const brakeForceN = (clamp(massKg, MIN_MASS_KG, MAX_MASS_KG) * (frontMs2 + rearMs2)) / Math.max(weight, 1e-6);
  return spec.frontBrakeShare === undefined
    ? { brakeForceN }
    : { brakeForceN, frontBrakeShare: frontMs2 / (frontMs2 + rearMs2) };
}

/**
 * The part of the driven tyres' grip that this layout can use, which is what the `drivetrain` factor weighs. A measured
 * car gets an ordinary chassis here, so that its own tyres and ballast count in full.
 */
function layoutShare(spec: Spec, axles: Axles): number {
  if (spec.gripBalance === undefined) return tractionG(spec, axles) / axles.grip;
  const { massKg, powerKw, drivetrain } = spec;
  const plain = axlesOf(completeSpec({ massKg, powerKw, drivetrain, grip: drivenGrip(spec, axles) }), 1);
  return tractionG(spec, plain) / plain.grip;
}

/** The car that a formula rates: the spec, with each factor turned up or down by its weight. */
export function ratedBody(spec: Spec, formula: Formula): Body {
  const { factors } = formula;
  const massKg = toward(REFERENCE_CAR.massKg, spec.massKg, factors.mass);
  const weighted: Spec = {
    ...spec,
    ...weightedTyres(spec, factors.grip),
    powerKw: toward(REFERENCE_CAR.powerKw, deliveredKw(spec, factorOf(formula, 'delivery')), factors.power),
    ...weightedBrakes(spec, massKg, factors.braking),
    thrustN: spec.thrustN * factors.power,
    massKg,
    dragAreaM2: Math.min(spec.dragAreaM2, MAX_RATED_DRAG_AREA_M2),
    downforceAreaM2: clamp(spec.downforceAreaM2, -MAX_RATED_LIFT_AREA_M2, 1e6) * factors.downforce,
  };
  // Its effect is in the power by now.
  weighted.gearing = undefined;
  const body = bodyOf(weighted, formula);
  const axles = axlesOn(weighted, formula.surface);
  // Lift, and drag on spinning tyres, hurt a light car most. They are taken at a fixed mass, or less would rate lower.
  const atFixedMass = airOn(weighted, REFERENCE_CAR.massKg, axles.grip, formula);
  body.tyreDragPerM = atFixedMass.dragPerM;
  if (body.aeroGripPerM < 0) body.aeroGripPerM = atFixedMass.aeroGripPerM;
  body.tractionShare *= layoutShare(weighted, axles) ** (factors.drivetrain - 1);
  if (spec.gripBalance !== undefined) body.brakingShare = stoppingShare(axles);
  // At a fixed area, so that more drag is never a gain.
  if (spec.frontBrakeShare !== undefined)
    body.brakeDragPerM = (0.5 * formula.airDensityKgM3 * MAX_RATED_DRAG_AREA_M2) / Math.max(massKg, MIN_MASS_KG);
  return body;
}
