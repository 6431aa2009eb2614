import { clamp } from '../data/numbers';
import type { Spec } from '../spec';
import { AIR_DENSITY_KG_M3, DRIVELINE_EFFICIENCY, GRAVITY_MS2 } from './constants';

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
  /** The share of grip that can be used sideways before the car tips. */
  lateralShare: number;
  brakeMs2: number;
}

/** Beyond this a tyre only tears the car's suspension off. */
const MAX_GRIP = 3;

/** Accelerating moves load rearward: onto the driven wheels of an RWD car and off those of an FWD one. */
function tractionShare(spec: Spec, grip: number): number {
  if (spec.drivetrain === 'AWD') return 1;
  const transfer = grip * clamp(spec.cgHeightM / Math.max(spec.wheelbaseM, 0.1), 0, 0.5);
  const front = clamp(spec.frontWeightShare, 0.1, 0.9);
  if (spec.drivetrain === 'FWD') return front / (1 + transfer);
  return transfer >= front ? 1 : (1 - front) / (1 - transfer);
}

export function bodyOf(spec: Spec, conditions: Conditions): Body {
  const { surface, gravityMs2 } = conditions;
  const massKg = clamp(spec.massKg, 30, 1e7);
  const treadGain = 1 + surface.treadEffect * (clamp(spec.tread, 0, 1) - 0.5);
  const grip = clamp(spec.grip, 0.1, MAX_GRIP) * surface.grip * treadGain;
  const halfDensity = conditions.airDensityKgM3 / 2;
  const downforceAreaM2 = clamp(spec.downforceAreaM2, -10, 50);
  const loadPerM = (halfDensity * downforceAreaM2) / massKg;
  const dragPerM = Math.min((halfDensity * Math.max(spec.dragAreaM2, 0)) / massKg, 0.02);
  const rolloverG = clamp(spec.trackWidthM / (2 * Math.max(spec.cgHeightM, 0.01)), 0.3, 100);
  return {
    gravityMs2,
    powerWPerKg: (DRIVELINE_EFFICIENCY * 1000 * clamp(spec.powerKw, 0, 1e8)) / massKg,
    thrustMs2: clamp(spec.thrustN, 0, 1e9) / massKg,
    dragPerM,
    tyreDragPerM: dragPerM,
    rollingMs2: surface.rollingResistance * gravityMs2,
    gripMs2: grip * gravityMs2,
    aeroGripPerM: grip * clamp(spec.loadGripShare, 0, 1) * loadPerM,
    tractionShare: tractionShare(spec, grip),
    lateralShare: Math.min(1, rolloverG / grip),
    brakeMs2: clamp(spec.brakeForceN, 0, 1e12) / massKg,
  };
}

/** All the acceleration that the tyres can give at a speed. */
export function tyreLimitMs2(body: Body, speedSquared: number): number {
  return Math.max(body.gripMs2 + body.aeroGripPerM * speedSquared, 0.1 * body.gripMs2);
}
