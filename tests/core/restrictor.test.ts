import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { completeSpec } from '../../src/core/assume';
import { PRESET_NAMES, PRESETS } from '../../src/core/rating/formula';
import { rate, raterFor } from '../../src/core/rating/rate';
import { fittingPercent, restricted } from '../../src/core/restrictor';

const cars = fc.record({
  massKg: fc.integer({ min: 400, max: 3000 }),
  powerKw: fc.integer({ min: 40, max: 1200 }),
  drivetrain: fc.constantFrom('FWD', 'RWD', 'AWD'),
  grip: fc.double({ min: 0.7, max: 1.7, noNaN: true }),
});

describe('the restrictor’s share', () => {
  it('lands on the limit or one below, wastes no whole percent, and takes few ratings', () => {
    const counts = [];
    const fits = (car, preset, excess) => {
      const rater = raterFor(PRESETS[preset]);
      const spec = completeSpec({ ...car, torqueNm: 1.5 * car.powerKw });
      const piAt = (percent) => rate(restricted(spec, percent), rater).pi;
      const limit = piAt(100) - excess;
      let ratings = 0;
      const percent = fittingPercent((share) => (ratings++, piAt(share)), limit, 20);
      if (percent === undefined) return void expect(piAt(20)).toBeGreaterThan(limit);
      counts.push(ratings);
      expect([limit - 1, limit]).toContain(piAt(percent));
      expect(piAt(Math.floor(percent) + 1)).toBeGreaterThan(limit);
    };
    fc.assert(fc.property(cars, fc.constantFrom(...PRESET_NAMES), fc.integer({ min: 1, max: 120 }), fits), {
      numRuns: 300,
    });
    expect(counts.length).toBeGreaterThan(150);
    expect(counts.reduce((sum, count) => sum + count) / counts.length).toBeLessThan(7);
  });

  it('goes by tenths where one percent is several points', () => {
    expect(fittingPercent((percent) => Math.floor(5 * percent), 403, 50)).toBe(80.7);
  });

  it('keeps within both bounds', () => {
    const piAt = (percent) => Math.floor(percent);
    expect([fittingPercent(piAt, 100, 50), fittingPercent(piAt, 50, 50), fittingPercent(piAt, 49, 50)]).toEqual([
      100,
      50,
      undefined,
    ]);
    expect([fittingPercent(piAt, 99, 50, 76.45), fittingPercent(piAt, 99, 50, 49.9)]).toEqual([76.4, undefined]);
  });

  it('scales the torque with the power, and nothing else', () => {
    const spec = completeSpec({ massKg: 1400, powerKw: 300, torqueNm: 500, drivetrain: 'RWD' });
    expect(restricted(spec, 50)).toEqual({ ...spec, powerKw: 150, torqueNm: 250 });
  });
});
