import type { Gearing } from '../spec';

export interface Gear {
  /** At the rev limit. */
  speedMs: number;
  /** Shares of the peak power, from rest to the limit. */
  curve: number[];
}

/** A driver who slips the clutch has no less torque at low revs than at any higher. */
function withSlip(curve: readonly number[]): number[] {
  const slipped = curve.slice();
  let torque = 0;
  for (let i = curve.length - 1; i > 0; i--) {
    torque = Math.max(torque, curve[i] / i);
    slipped[i] = torque * i;
  }
  return slipped;
}

/** Lowest first. Only that one is slipped: a clutch would not last a lap of it. */
export function gearsOf({ gearSpeedsMs, powerShares }: Gearing): Gear[] {
  const curve = [0].concat(powerShares);
  const speedsMs = gearSpeedsMs.slice().sort((a, b) => a - b);
  return speedsMs.map((speedMs, i) => ({ speedMs, curve: i === 0 ? withSlip(curve) : curve }));
}

/** Past the rev limit there is none. */
export function powerShareAt({ speedMs: limitMs, curve }: Gear, speedMs: number): number {
  if (speedMs >= limitMs) return 0;
  const place = (speedMs / limitMs) * (curve.length - 1);
  const below = Math.floor(place);
  return curve[below] + ((curve[below + 1] ?? 0) - curve[below]) * (place - below);
}
