import { clamp } from './data/numbers';
import { ok, fail, type Result } from './data/result';
import { CALIBRATION, GRAVITY_MS2, TYPICAL_POWER_BAND_SHARE, type Calibration } from './physics/constants';
import { readPartialSpec, SPEC_VERSION, type Drivetrain, type PartialSpec, type Spec } from './spec';

const FRONT_WEIGHT_SHARE: Record<Drivetrain, number> = { FWD: 0.61, RWD: 0.5, AWD: 0.55 };

/** More than any tyre can use, downforce included. */
const AMPLE_BRAKES_G = 10;

/** 1 g at 100 kW a tonne. */
function typicalGrip(powerKw: number, massKg: number, calibration: Calibration = CALIBRATION): number {
  const kwPerTonne = clamp((1000 * powerKw) / massKg, 30, 600);
  return 1 + calibration.gripPerLogPower * Math.log(kwPerTonne / 100);
}

/** Fills what a spec sheet leaves out with the values of an ordinary car of that power and mass. */
export function completeSpec(given: PartialSpec, calibration: Calibration = CALIBRATION): Spec {
  const { massKg, powerKw, drivetrain } = given;
  return {
    ...given,
    version: SPEC_VERSION,
    transmission: given.transmission ?? 'manual',
    powerBandShare: given.powerBandShare ?? TYPICAL_POWER_BAND_SHARE,
    thrustN: given.thrustN ?? 0,
    grip: given.grip ?? typicalGrip(powerKw, massKg, calibration),
    loadGripShare: given.loadGripShare ?? 0.65,
    tread: given.tread ?? 0.5,
    brakeForceN: given.brakeForceN ?? AMPLE_BRAKES_G * GRAVITY_MS2 * massKg,
    // Frontal area grows as the square of size, and mass as the cube.
    dragAreaM2: given.dragAreaM2 ?? 0.72 * (massKg / 1500) ** (2 / 3),
    downforceAreaM2: given.downforceAreaM2 ?? 0,
    frontWeightShare: given.frontWeightShare ?? FRONT_WEIGHT_SHARE[drivetrain],
    cgHeightM: given.cgHeightM ?? 0.45,
    wheelbaseM: given.wheelbaseM ?? 2.65,
    trackWidthM: given.trackWidthM ?? 1.6,
  };
}

/** Checks a spec from a file or a client, and completes it. */
export function readSpec(value: unknown, path = ''): Result<Spec> {
  const read = readPartialSpec(value, path);
  if (!read.ok) return read;
  const spec = completeSpec(read.value);
  if (spec.powerKw > 0 || spec.thrustN > 0) return ok(spec);
  return fail(`${path === '' ? '' : `${path}.`}powerKw must be above 0, unless thrustN is`);
}
