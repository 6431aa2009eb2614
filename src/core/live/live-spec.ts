import { withChange } from '../advice/levers';
import type { Spec } from '../spec';
import { airPowerGain } from './air';
import type { Seen } from './seen';

/** About 1% of lap time. Within it, a live rating is the estimate's own error. */
const LIVE_MARGIN_PI = 8;

/** A car's gravity and air over those of most other players, each absent where it is alike. */
export interface Oddities {
  gravityShare?: number;
  airShare?: number;
}

/**
 * The car as it was driven; the live rating is the highest of these. Only gains count. Measured drag and downforce
 * count together or not at all, since one is the price of the other.
 */
export function liveSpecs(built: Spec, seen: Seen, { gravityShare = 1, airShare = 1 }: Oddities = {}): Spec[] {
  const powerKw = Math.max(built.powerKw, seen.wheelPowerKw ?? 0) * airPowerGain(built, airShare);
  let spec = withChange(built, 'power', powerKw - built.powerKw);
  spec = withChange(spec, 'mass', -Math.min(seen.shedKg ?? 0, built.massKg - 1));
  spec = withChange(spec, 'grip', built.grip * Math.max(gravityShare - 1, 0));
  return seen.aero === undefined ? [spec] : [spec, { ...spec, ...seen.aero }];
}

export function isLiveOver(livePi: number, builtPi: number, limit: number): boolean {
  return livePi > limit && livePi > builtPi + LIVE_MARGIN_PI;
}
