import { decimal, formatVersion, listOf, oneOf, optional, record, whole, type Reader } from './data/readers';
import { fail } from './data/result';

export const SPEC_VERSION = 2;
export const MAX_GEARS = 32;
export const DRIVETRAINS = ['FWD', 'RWD', 'AWD'] as const;
const TRANSMISSIONS = ['manual', 'automatic', 'dct', 'sequential', 'cvt', 'direct'] as const;
export const INDUCTIONS = ['natural', 'turbo', 'supercharger', 'twincharger', 'electric'] as const;

export type Drivetrain = (typeof DRIVETRAINS)[number];
export type Transmission = (typeof TRANSMISSIONS)[number];
export type Induction = (typeof INDUCTIONS)[number];

/** How the power reaches the road. */
export interface Gearing {
  /** Shares of the peak power, at equal steps of revs from the first step to the limit. */
  powerShares: number[];
  /** The speed at the rev limit in each gear. A CVT is one gear, with its best power at each speed as the curve. */
  gearSpeedsMs: number[];
  /** Time without drive at each shift. */
  shiftTimeS: number;
  // For predictions only.
  /** Of the engine at its rev limit. */
  spinEnergyJ?: number;
  /** What the gears and differentials lose by design. */
  lossShare?: number;
  /** The part of the power that has to wait for a turbo. */
  lagShare?: number;
}

/** What one build of a car can do. Nothing in it is under the driver's control. */
export interface Spec {
  version: number;
  /** Dry. */
  massKg: number;
  /** The crank peaks of all that drives a wheel, with nitrous. */
  powerKw: number;
  drivetrain: Drivetrain;
  transmission: Transmission;
  /** Without it, the power is taken to arrive as in an ordinary car. */
  gearing?: Gearing;
  /** Mean power over the best 2:1 range of revs, as a share of the peak. Only predictions with no `gearing` use it. */
  powerBandShare: number;
  thrustN: number;
  /** What the tyres hold on dry tarmac at static load, in g. */
  grip: number;
  /** The front tyres' grip over the rear ones'. Without it, the axles are as alike as an ordinary car's. */
  gripBalance?: number;
  /** The share of `grip` that added load earns, since tyres lose friction under load. */
  loadGripShare: number;
  /** 0 for slicks, 1 for mud tyres. */
  tread: number;
  /** Pedal, handbrake and regeneration together, at the road. */
  brakeForceN: number;
  /** Without it, the brakes are shared as the tyres need. */
  frontBrakeShare?: number;
  dragAreaM2: number;
  /** Negative for lift. */
  downforceAreaM2: number;
  frontWeightShare: number;
  cgHeightM: number;
  wheelbaseM: number;
  trackWidthM: number;
  // For display and the `uimpi` formula only.
  torqueNm?: number;
  /** The part of the power that comes from the game's `engine` category, if not all. */
  enginePowerKw?: number;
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

function filledList(reader: Reader<number>, maxItems: number): Reader<number[]> {
  return (value, path) => {
    const read = listOf(reader, maxItems)(value, path);
    return read.ok && read.value.length === 0 ? fail(`${path} is empty`) : read;
  };
}

const readGearing = record<Gearing>({
  powerShares: filledList(decimal(0, 1), 50),
  gearSpeedsMs: filledList(decimal(1e-15, 1e15), MAX_GEARS),
  shiftTimeS: decimal(0, 10),
  spinEnergyJ: optional(decimal(0, 1e15)),
  lossShare: optional(decimal(0, 1)),
  lagShare: optional(decimal(0, 1)),
});

// The ranges stop nonsense only. Absurd mods must pass, so that they are rated as absurd.
export const readPartialSpec: Reader<PartialSpec> = record<PartialSpec>({
  version: formatVersion(SPEC_VERSION),
  massKg: decimal(1, 1e7),
  powerKw: decimal(0, 1e8),
  drivetrain: oneOf(DRIVETRAINS),
  transmission: optional(oneOf(TRANSMISSIONS)),
  gearing: optional(readGearing),
  powerBandShare: optional(decimal(0, 1)),
  thrustN: optional(decimal(0, 1e9)),
  grip: optional(decimal(0, 1000)),
  gripBalance: optional(decimal(0, 1000)),
  loadGripShare: optional(decimal(0, 1)),
  tread: optional(decimal(0, 1)),
  brakeForceN: optional(decimal(0, 1e10)),
  frontBrakeShare: optional(decimal(0, 1)),
  dragAreaM2: optional(decimal(0, 1e6)),
  downforceAreaM2: optional(decimal(-1e6, 1e6)),
  frontWeightShare: optional(decimal(0, 1)),
  cgHeightM: optional(decimal(0, 100)),
  wheelbaseM: optional(decimal(0, 1000)),
  trackWidthM: optional(decimal(0, 100)),
  torqueNm: optional(decimal(0, 1e9)),
  enginePowerKw: optional(decimal(0, 1e8)),
  gearCount: optional(whole(0, 1000)),
  maxRpm: optional(decimal(0, 1e6)),
  induction: optional(oneOf(INDUCTIONS)),
  fuelKg: optional(decimal(0, 1e6)),
  brakeTorqueNm: optional(decimal(0, 1e10)),
  noLoadGrip: optional(decimal(0, 1000)),
  wheelCount: optional(whole(0, 1000)),
});
