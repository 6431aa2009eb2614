import { decimal, formatVersion, oneOf, optional, record, whole, type Reader } from './data/readers';

export const SPEC_VERSION = 1;
export const DRIVETRAINS = ['FWD', 'RWD', 'AWD'] as const;
const TRANSMISSIONS = ['manual', 'automatic', 'dct', 'sequential', 'cvt', 'direct'] as const;
const INDUCTIONS = ['natural', 'turbo', 'supercharger', 'twincharger', 'electric'] as const;

export type Drivetrain = (typeof DRIVETRAINS)[number];
export type Transmission = (typeof TRANSMISSIONS)[number];
export type Induction = (typeof INDUCTIONS)[number];

/** What one build of a car can do. Nothing in it is under the driver's control. */
export interface Spec {
  version: number;
  /** Dry. */
  massKg: number;
  /** Crank peak, with nitrous. */
  powerKw: number;
  drivetrain: Drivetrain;
  transmission: Transmission;
  /** Mean power over the best 2:1 range of revs, as a share of the peak. Only the 0–100 prediction uses it. */
  powerBandShare: number;
  thrustN: number;
  /** What the tyres hold on dry tarmac at static load, in g. */
  grip: number;
  /** The share of `grip` that added load earns, since tyres lose friction under load. */
  loadGripShare: number;
  /** 0 for slicks, 1 for mud tyres. */
  tread: number;
  /** All brakes together, at the road. */
  brakeForceN: number;
  dragAreaM2: number;
  /** Negative for lift. */
  downforceAreaM2: number;
  frontWeightShare: number;
  cgHeightM: number;
  wheelbaseM: number;
  trackWidthM: number;
  // For display and the `uimpi` formula only.
  torqueNm?: number;
  gearCount?: number;
  maxRpm?: number;
  induction?: Induction;
  fuelKg?: number;
  brakeTorqueNm?: number;
  noLoadGrip?: number;
  wheelCount?: number;
}

/** The least that can be rated; `completeSpec` assumes the rest. */
export type PartialSpec = Pick<Spec, 'massKg' | 'powerKw' | 'drivetrain'> & Partial<Spec>;

// The ranges stop nonsense only. Absurd mods must pass, so that they are rated as absurd.
export const readPartialSpec: Reader<PartialSpec> = record<PartialSpec>({
  version: formatVersion(SPEC_VERSION),
  massKg: decimal(1, 1e7),
  powerKw: decimal(0, 1e8),
  drivetrain: oneOf(DRIVETRAINS),
  transmission: optional(oneOf(TRANSMISSIONS)),
  powerBandShare: optional(decimal(0, 1)),
  thrustN: optional(decimal(0, 1e9)),
  grip: optional(decimal(0, 1000)),
  loadGripShare: optional(decimal(0, 1)),
  tread: optional(decimal(0, 1)),
  brakeForceN: optional(decimal(0, 1e10)),
  dragAreaM2: optional(decimal(0, 1e6)),
  downforceAreaM2: optional(decimal(-1e6, 1e6)),
  frontWeightShare: optional(decimal(0, 1)),
  cgHeightM: optional(decimal(0, 100)),
  wheelbaseM: optional(decimal(0, 1000)),
  trackWidthM: optional(decimal(0, 100)),
  torqueNm: optional(decimal(0, 1e9)),
  gearCount: optional(whole(0, 1000)),
  maxRpm: optional(decimal(0, 1e6)),
  induction: optional(oneOf(INDUCTIONS)),
  fuelKg: optional(decimal(0, 1e6)),
  brakeTorqueNm: optional(decimal(0, 1e10)),
  noLoadGrip: optional(decimal(0, 1000)),
  wheelCount: optional(whole(0, 1000)),
});
