import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dataRows } from '../../../scripts/reference/data';
import { completeSpec } from '../../../src/core/assume';
import { predict } from '../../../src/core/physics/predict';
import { FACTOR_NAMES, PRESET_NAMES, PRESETS } from '../../../src/core/rating/formula';
import { rate, raterFor, scoreOf } from '../../../src/core/rating/rate';
import { HAS } from '../../support/needs';
import { anySpec, between, car, rated, realSpec } from '../../support/specs';

const anyLapRater = fc.constantFrom(...['circuit', 'drag', 'wet', 'rally'].map((name) => raterFor(PRESETS[name])));
const NOISE = 1e-4;

describe('the score', () => {
  it.each([
    ['more power', 'powerKw', 1],
    ['more grip', 'grip', 1],
    ['more brakes', 'brakeForceN', 1],
    ['less mass', 'massKg', -1],
    ['less drag', 'dragAreaM2', -1],
  ])('is never lowered by %s', (_, field, direction) => {
    fc.assert(
      fc.property(anySpec, anyLapRater, fc.oneof(between(1, 1.01), between(1, 2)), (spec, rater, factor) => {
        const better = { ...spec, [field]: spec[field] * factor ** direction };
        expect(scoreOf(better, rater)).toBeGreaterThanOrEqual(scoreOf(spec, rater) - NOISE);
      }),
      { numRuns: 1000 },
    );
  });

  it('never jumps for a 1% change of any input', () => {
    fc.assert(
      fc.property(anySpec, anyLapRater, (spec, rater) => {
        for (const field of Object.keys(spec).filter((key) => typeof spec[key] === 'number')) {
          // 1.5% of lap time.
          const bound = 1.5 * rater.formula.scale.pointsPerPercent;
          expect(
            Math.abs(scoreOf({ ...spec, [field]: spec[field] * 1.01 }, rater) - scoreOf(spec, rater)),
          ).toBeLessThan(bound);
        }
      }),
    );
  });

  it('is finite for any finite spec', () => {
    const anyNumber = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), between(-10, 10), fc.constant(0));
    const fields = [
      ...Object.keys(car()).filter((key) => typeof car()[key] === 'number'),
      'torqueNm',
      'fuelKg',
      'brakeTorqueNm',
      'noLoadGrip',
    ];
    const changes = fc.dictionary(fc.constantFrom(...fields), anyNumber, { maxKeys: 12, size: 'max' });
    fc.assert(
      fc.property(anySpec, changes, fc.constantFrom(...PRESET_NAMES), (spec, change, preset) => {
        const { score, pi } = rated({ ...spec, ...change }, preset);
        const { zeroTo100S = 0, topSpeedMs, brakingG } = predict({ ...spec, ...change });
        expect([score, zeroTo100S, topSpeedMs, brakingG].every(Number.isFinite)).toBe(true);
        expect(pi >= 0 && pi <= 999).toBe(true);
      }),
      { numRuns: 2000 },
    );
  });

  it("is not moved by the gearbox's name, torque, revs or fuel", () => {
    fc.assert(
      fc.property(anySpec, (spec) => {
        const other = {
          ...spec,
          transmission: 'cvt',
          gearCount: 2,
          torqueNm: 1,
          maxRpm: 900,
          fuelKg: 400,
          powerBandShare: 0.2,
        };
        expect(rated(other).score).toBe(rated(spec).score);
      }),
    );
  });

  it('gains nothing from brakes beyond what the tyres can use', () => {
    fc.assert(
      fc.property(anySpec, (given) => {
        const spec = {
          ...given,
          downforceAreaM2: 0,
          frontBrakeShare: undefined,
          // The front tyres may be the better ones, and a stop moves load onto them.
          brakeForceN: 1.5 * given.grip * 9.81 * given.massKg,
        };
        expect(rated({ ...spec, brakeForceN: spec.brakeForceN * 10 }).score).toBeCloseTo(rated(spec).score, 4);
      }),
    );
  });

  it('takes no more off for absurd drag or lift than for a plausible amount', () => {
    fc.assert(
      fc.property(anySpec, between(2, 1e6), (spec, absurd) => {
        const plausible = rated({ ...spec, dragAreaM2: 1.2, downforceAreaM2: -0.3 });
        expect(rated({ ...spec, dragAreaM2: absurd, downforceAreaM2: -absurd }).score).toBe(plausible.score);
      }),
    );
  });

  it.each([
    ['power', { powerKw: 300 }],
    ['mass', { massKg: 1100, brakeForceN: 1e6 }],
    // Driven wheels matter once there is power to spin them.
    ['drivetrain', { drivetrain: 'FWD' }, { powerKw: 400 }],
    ['grip', { grip: 1.3 }],
    ['braking', { brakeForceN: 7000 }],
    ['downforce', { downforceAreaM2: 2 }],
    ['delivery', { gearing: { powerShares: [0.5, 1], gearSpeedsMs: [70], shiftTimeS: 0 } }],
    ['grip', { gripBalance: 0.7 }, { gripBalance: 1 }],
    ['braking', { frontBrakeShare: 0 }, { frontBrakeShare: 0.6 }],
  ])('depends on %s, unless that factor is weighted 0', (factor, change, both = {}) => {
    const [changed, plain] = [car({ ...both, ...change }), car(both)];
    expect(FACTOR_NAMES).toContain(factor);
    expect(Math.abs(rated(changed).score - rated(plain).score)).toBeGreaterThan(2);
    const ignoring = raterFor({ ...PRESETS.circuit, factors: { ...PRESETS.circuit.factors, [factor]: 0 } });
    expect(scoreOf(changed, ignoring)).toBeCloseTo(scoreOf(plain, ignoring), 6);
  });
});

describe('the scale', () => {
  it.each([
    ['an economy car', 'D', { powerKw: 85, massKg: 1200, drivetrain: 'FWD' }],
    ['a hot hatch', 'C', { powerKw: 170, massKg: 1350, drivetrain: 'FWD' }],
    ['a supercar', 'B', { powerKw: 450, massKg: 1500, drivetrain: 'RWD' }],
    [
      'a race car with slicks and wings',
      'A',
      { powerKw: 390, massKg: 1250, drivetrain: 'RWD', grip: 1.5, downforceAreaM2: 2.5, dragAreaM2: 1.1 },
    ],
  ])('makes %s class %s', (_, expected, given) => {
    expect(rated(completeSpec(given)).class).toBe(expected);
  });

  it('keeps a loaded truck off 0 and a formula car off 999', () => {
    expect(rated(completeSpec({ powerKw: 300, massKg: 40_000, drivetrain: 'RWD' })).pi).toBeGreaterThan(0);
    const formulaCar = { powerKw: 750, massKg: 750, drivetrain: 'RWD', grip: 1.9, downforceAreaM2: 5, cgHeightM: 0.3 };
    expect(rated(completeSpec(formulaCar)).pi).toBeLessThan(999);
  });

  it('follows the class bounds of the formula', () => {
    const { pi } = rated(car());
    const classWith = (B) => rate(car(), raterFor({ ...PRESETS.circuit, classes: { C: 1, B, A: 900 } })).class;
    expect([classWith(pi), classWith(pi + 1)]).toEqual(['B', 'C']);
  });
});

describe('the uimpi preset', () => {
  it.each([
    [{ hp: 791, torqueNm: 728, massKg: 1527, brakeTorqueNm: 10_666 }, 'B', 226],
    [{ hp: 245, torqueNm: 490, massKg: 1839, brakeTorqueNm: 15_500 }, 'C', 109],
  ])("gives that mod's screenshot %o", ({ hp, ...given }, carClass, pi) => {
    const spec = car({ ...given, powerKw: (hp / 0.986) * 0.7457, noLoadGrip: 1.54, drivetrain: 'AWD' });
    expect(rated(spec, 'uimpi')).toMatchObject({ class: carClass, pi });
  });
});

describe.skipIf(!HAS.data)('real vehicles', () => {
  const piOf = (name, preset?) => rated(realSpec(name), preset).pi;

  it('gain from a wing', () => {
    expect(piOf('astral--wrcplus_tarmac_circuit')).toBeGreaterThan(piOf('astral--wrcplus_tarmac_circuit_nowing'));
  });

  it('put the monster above every Gallardo', () => {
    const gallardos = ['lp550-2_M', 'lp560-4_M', 'race', 'twinturbo'].map((config) => piOf(`gallardo--${config}`));
    expect(piOf('monster_supercar--config')).toBeGreaterThan(Math.max(...gallardos));
  });

  it('suit the surface that their tyres are for', () => {
    const [gravel, tarmac] = ['astral--rally2_gravel_balanced', 'astral--rally2_tarmac_circuit'];
    expect(piOf(gravel, 'rally')).toBeGreaterThan(piOf(tarmac, 'rally'));
    expect(piOf(gravel)).toBeLessThan(piOf(tarmac));
  });

  it("get UIMPI's own numbers from the uimpi preset", () => {
    const rows = dataRows('data/uimpi_ratings.csv');
    expect(rows.map(({ vehicle }) => piOf(vehicle, 'uimpi'))).toEqual(rows.map(({ rating }) => Number(rating)));
  });
});
