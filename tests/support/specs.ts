import fc from 'fast-check';
import { realVehicle } from '../../scripts/reference/data';
import { completeSpec } from '../../src/core/assume';
import { PRESETS } from '../../src/core/rating/formula';
import { rate, raterFor } from '../../src/core/rating/rate';
import { probeSnapshot } from '../../src/sandbox/probe';

/** Evenly spread, which fast-check's own doubles are not. */
export const between = (min, max) =>
  fc.integer({ min: 0, max: 10_000 }).map((step) => min + ((max - min) * step) / 10_000);

export const anyGearing = fc.record({
  powerShares: fc.array(between(0, 1), { minLength: 1, maxLength: 20 }).map((shares) => shares.sort((a, b) => a - b)),
  gearSpeedsMs: fc.array(between(8, 120), { minLength: 1, maxLength: 9 }),
  shiftTimeS: between(0, 0.5),
});

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

export const anySpec = fc
  .record({
    massKg: fc.oneof(between(100, 2500), between(100, 20_000)),
    powerKw: fc.oneof(between(10, 500), between(10, 3000)),
    drivetrain: fc.constantFrom('FWD', 'RWD', 'AWD'),
    grip: between(0.5, 2.2),
    loadGripShare: between(0.3, 1),
    tread: between(0, 1),
    brakeForceN: between(0, 60_000),
    dragAreaM2: between(0.05, 2),
    downforceAreaM2: between(-0.8, 5),
    frontWeightShare: between(0.3, 0.7),
    cgHeightM: between(0.2, 1.3),
    gearing: maybe(anyGearing),
    gripBalance: maybe(between(0.7, 1.4)),
    frontBrakeShare: maybe(between(0, 1)),
  })
  .map((given) => completeSpec(given));

export const car = (given = {}) =>
  completeSpec({ massKg: 1400, powerKw: 200, drivetrain: 'RWD', grip: 1.1, dragAreaM2: 0.7, ...given });

export const rated = (spec, preset = 'circuit') => rate(spec, raterFor(PRESETS[preset]));

export const specOf = (snapshot) => probeSnapshot(snapshot).measure.spec;

export const realSpec = (name) => specOf(realVehicle(name));
