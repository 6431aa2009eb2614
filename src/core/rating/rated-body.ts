import { completeSpec } from '../assume';
import { clamp } from '../data/numbers';
import { bodyOf, type Body } from '../physics/body';
import type { Spec } from '../spec';
import type { Formula } from './formula';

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

/** Engine braking, the parking brake and a slide slow even a car with no brakes. */
const MIN_BRAKE_MS2 = 3.5;

function toward(reference: number, value: number, weight: number): number {
  return weight === 1 ? value : reference * (clamp(value, 1e-6, 1e9) / reference) ** weight;
}

/** The car that a formula rates: the spec, with each factor turned up or down by its weight. */
export function ratedBody(spec: Spec, formula: Formula): Body {
  const { factors } = formula;
  const weighted = {
    ...spec,
    powerKw: toward(REFERENCE_CAR.powerKw, spec.powerKw, factors.power),
    thrustN: spec.thrustN * factors.power,
    massKg: toward(REFERENCE_CAR.massKg, spec.massKg, factors.mass),
    grip: toward(REFERENCE_CAR.grip, spec.grip, factors.grip),
    dragAreaM2: Math.min(spec.dragAreaM2, MAX_RATED_DRAG_AREA_M2),
    downforceAreaM2: clamp(spec.downforceAreaM2, -MAX_RATED_LIFT_AREA_M2, 1e6) * factors.downforce,
  };
  const body = bodyOf(weighted, formula);
  // Lift, and drag on spinning tyres, hurt a light car most. They are taken at a fixed mass, or less would rate lower.
  const atFixedMass = bodyOf({ ...weighted, massKg: REFERENCE_CAR.massKg }, formula);
  body.tyreDragPerM = atFixedMass.dragPerM;
  if (body.aeroGripPerM < 0) body.aeroGripPerM = atFixedMass.aeroGripPerM;
  const brakeMs2 = clamp(spec.brakeForceN / Math.max(spec.massKg, 1), MIN_BRAKE_MS2, 1e6);
  body.brakeMs2 = brakeMs2 / Math.max(factors.braking, 1e-6);
  body.tractionShare **= factors.drivetrain;
  return body;
}
