import { trimmed } from '../data/text';
import { DRY_TARMAC, type Conditions } from '../physics/body';
import type { CourseName } from '../physics/course';

export const FORMULA_VERSION = 2;
export const MAX_PI = 999;
export const CLASSES = ['D', 'C', 'B', 'A'] as const;
export const FACTOR_NAMES = ['power', 'mass', 'drivetrain', 'grip', 'braking', 'downforce', 'delivery'] as const;

export type CarClass = (typeof CLASSES)[number];
export type FactorName = (typeof FACTOR_NAMES)[number];

/** A league's own circuit, carried inside a formula in equal steps. */
export interface FormulaTrack {
  name: string;
  weight: number;
  stepM: number;
  curvaturesPerKm: number[];
  slopesPercent?: number[];
  /** Driven once from rest, and not as a closed lap. */
  isStage?: boolean;
}

export interface Formula extends Conditions {
  version: number;
  name: string;
  /** `uimpi` uses that mod's arithmetic, and of the rest only `classes`. */
  model: 'lap' | 'uimpi';
  courses: Record<CourseName, number>;
  tracks: FormulaTrack[];
  /** 1 is the physical effect; 0 ignores the factor. */
  factors: Record<Exclude<FactorName, 'delivery'>, number> & { delivery?: number };
  scale: { referencePi: number; pointsPerPercent: number };
  /** The lowest PI of each class above D. */
  classes: Record<Exclude<CarClass, 'D'>, number>;
}

const PHYSICAL = { power: 1, mass: 1, drivetrain: 1, grip: 1, braking: 1, downforce: 1, delivery: 1 };

const CIRCUIT: Formula = {
  ...DRY_TARMAC,
  version: FORMULA_VERSION,
  name: 'circuit',
  model: 'lap',
  courses: { tight: 0.25, fast: 0.7, start: 0.05 },
  tracks: [],
  // Real laps show half the gain from driven wheels that the solver finds, whose driver never lets a tyre slide.
  factors: { ...PHYSICAL, drivetrain: 0.5 },
  scale: { referencePi: 128, pointsPerPercent: 7.7 },
  classes: { C: 100, B: 200, A: 300 },
};

export const PRESET_NAMES = ['circuit', 'drag', 'wet', 'rally', 'uimpi'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

export const PRESETS: Record<PresetName, Formula> = {
  circuit: CIRCUIT,
  drag: {
    ...CIRCUIT,
    name: 'drag',
    factors: PHYSICAL,
    courses: { tight: 0, fast: 0, start: 1 },
    scale: { ...CIRCUIT.scale, pointsPerPercent: 4 },
  },
  wet: {
    ...CIRCUIT,
    name: 'wet',
    factors: PHYSICAL,
    surface: { grip: 0.7, treadEffect: 0.3, rollingResistance: 0.02 },
  },
  rally: {
    ...CIRCUIT,
    name: 'rally',
    factors: PHYSICAL,
    courses: { tight: 0.65, fast: 0.25, start: 0.1 },
    surface: { grip: 0.6, treadEffect: 0.6, rollingResistance: 0.04 },
  },
  uimpi: { ...CIRCUIT, name: 'uimpi', model: 'uimpi' },
};

/** A formula that a program made for version 1 has no `delivery`. */
export function factorOf({ factors }: Formula, name: FactorName): number {
  return factors[name] ?? 1;
}

export function presetNamed(name: string): Formula | undefined {
  const wanted = trimmed(name).toLowerCase();
  for (const preset of PRESET_NAMES) if (preset === wanted) return PRESETS[preset];
  return undefined;
}

export function classOf(pi: number, { classes }: Formula): CarClass {
  return pi >= classes.A ? 'A' : pi >= classes.B ? 'B' : pi >= classes.C ? 'C' : 'D';
}

export function topOfClass(carClass: CarClass, { classes }: Formula): number {
  return { D: classes.C - 1, C: classes.B - 1, B: classes.A - 1, A: MAX_PI }[carClass];
}
