import { decimal, ignoreKey, optional, record } from '../data/readers';

export interface Aero {
  dragAreaM2: number;
  /** Negative for lift. */
  downforceAreaM2: number;
}

/** What a vehicle has measured of itself since it was built. Apart from `aero`, what is as expected is absent. */
export interface Seen {
  /** Sustained, and as it would be in standard air. */
  wheelPowerKw?: number;
  /** The same, where it is more than the restrictor should have let through. */
  overCapKw?: number;
  shedKg?: number;
  aero?: Aero;
  gravityMs2?: number;
  /** Over that of standard air. */
  airDensityShare?: number;
}

export const readAero = record<Aero>({ dragAreaM2: decimal(0, 1e6), downforceAreaM2: decimal(-1e6, 1e6) }, ignoreKey);

export const readSeen = record<Seen>(
  {
    wheelPowerKw: optional(decimal(0, 1e8)),
    overCapKw: optional(decimal(0, 1e8)),
    shedKg: optional(decimal(0, 1e7)),
    aero: optional(readAero),
    gravityMs2: optional(decimal(-1e6, 1e6)),
    airDensityShare: optional(decimal(1, 1e6)),
  },
  ignoreKey,
);
