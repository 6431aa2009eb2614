import type { Spec } from '../spec';

/** Friction stays the same, so net power rises by more than the density does. */
const POWER_PER_DENSITY = 1.25;

/** The power that denser air gives, over the rated. A motor gains nothing. */
export function airPowerGain({ induction }: Pick<Spec, 'induction'>, densityShare: number): number {
  return induction === 'electric' ? 1 : 1 + POWER_PER_DENSITY * Math.max(densityShare - 1, 0);
}
