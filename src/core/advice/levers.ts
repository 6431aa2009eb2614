import type { Spec } from '../spec';

/** One number of a spec that a player can change with parts. */
export interface Lever {
  field: 'powerKw' | 'massKg' | 'grip' | 'downforceAreaM2' | 'dragAreaM2' | 'brakeForceN';
  /** The change that a sensitivity is quoted for. */
  step: number;
  /** Advice comes in whole multiples of this. */
  resolution: number;
  /** +1 if more of it is faster. */
  faster: 1 | -1;
}

export const LEVERS = {
  power: { field: 'powerKw', step: 10, resolution: 1, faster: 1 },
  mass: { field: 'massKg', step: 50, resolution: 1, faster: -1 },
  grip: { field: 'grip', step: 0.05, resolution: 0.01, faster: 1 },
  downforce: { field: 'downforceAreaM2', step: 0.25, resolution: 0.01, faster: 1 },
  drag: { field: 'dragAreaM2', step: 0.1, resolution: 0.01, faster: -1 },
  brakes: { field: 'brakeForceN', step: 1000, resolution: 100, faster: 1 },
} satisfies Record<string, Lever>;

export type LeverName = keyof typeof LEVERS;
export const LEVER_NAMES: readonly LeverName[] = ['power', 'mass', 'grip', 'downforce', 'drag', 'brakes'];

type Companion = 'torqueNm' | 'enginePowerKw' | 'noLoadGrip' | 'brakeTorqueNm';

/** The raw figures that follow each field in a real car. Only the `uimpi` formula reads these. */
const COMPANIONS: Partial<Record<Lever['field'], Companion[]>> = {
  powerKw: ['torqueNm', 'enginePowerKw'],
  grip: ['noLoadGrip'],
  brakeForceN: ['brakeTorqueNm'],
};

/** The spec with `change` added to one lever. */
export function withChange(spec: Spec, name: LeverName, change: number): Spec {
  const { field } = LEVERS[name];
  const changed = { ...spec };
  changed[field] += change;
  for (const companion of COMPANIONS[field] ?? []) {
    const figure = spec[companion];
    if (figure !== undefined && spec[field] > 0) changed[companion] = (figure * changed[field]) / spec[field];
  }
  return changed;
}
