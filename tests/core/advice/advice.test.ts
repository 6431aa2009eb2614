import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LEVERS, withChange } from '../../../src/core/advice/levers';
import { sensitivities } from '../../../src/core/advice/sensitivity';
import { subScores } from '../../../src/core/advice/sub-scores';
import { wayToLimit } from '../../../src/core/advice/way-to-limit';
import { PRESET_NAMES, PRESETS } from '../../../src/core/rating/formula';
import { rate, raterFor } from '../../../src/core/rating/rate';
import { anySpec, car, rated } from '../../support/specs';

const circuit = raterFor(PRESETS.circuit);

describe('the way to the limit', () => {
  it('is legal when applied, and one step further is not', () => {
    let checked = 0;
    fc.assert(
      fc.property(
        anySpec,
        fc.integer({ min: -40, max: 40 }),
        fc.constantFrom(...PRESET_NAMES),
        (spec, offset, preset) => {
          const rater = raterFor(PRESETS[preset]);
          const limit = Math.max(0, rate(spec, rater).pi + offset);
          const { isLegal, ways } = wayToLimit(spec, rater, limit);
          expect(isLegal).toBe(offset >= 0 || rate(spec, rater).pi === 0);
          for (const { lever, change } of ways.filter((way) => way.change !== undefined)) {
            const step = LEVERS[lever].resolution * LEVERS[lever].faster;
            expect(rate(withChange(spec, lever, change), rater).pi).toBeLessThanOrEqual(limit);
            expect(rate(withChange(spec, lever, change + step), rater).pi).toBeGreaterThan(limit);
            checked++;
          }
        },
      ),
    );
    expect(checked).toBeGreaterThan(300);
  });

  it('offers no downforce to remove from a car that has none', () => {
    const { ways } = wayToLimit(car(), circuit, rated(car()).pi - 10);
    expect(ways.map(({ lever, change }) => [lever, Math.sign(change)])).toEqual([
      ['power', -1],
      ['mass', 1],
      ['grip', -1],
      ['downforce', NaN],
    ]);
  });
});

describe('sensitivities', () => {
  it('are ranked, and predict a real step', () => {
    const found = sensitivities(car(), circuit);
    const sizes = found.map(({ piPerStep }) => Math.abs(piPerStep));
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
    for (const { lever, step, piPerStep } of found) {
      expect(Math.abs(rated(withChange(car(), lever, step)).score - rated(car()).score - piPerStep)).toBeLessThan(0.3);
    }
  });

  it('are finite for a car with no brakes and little power', () => {
    const found = sensitivities(car({ brakeForceN: 0, powerKw: 3, massKg: 40, dragAreaM2: 0 }), circuit);
    expect(found.every(({ piPerStep }) => Number.isFinite(piPerStep))).toBe(true);
  });
});

describe('sub-scores', () => {
  it.each([
    ['acceleration', { powerKw: 300 }],
    ['topSpeed', { dragAreaM2: 0.5 }],
    ['cornering', { grip: 1.3 }],
    ['braking', { grip: 1.3 }],
    ['aero', { downforceAreaM2: 1 }],
  ])('raise %s for %o', (name, change) => {
    expect(subScores(car(change), PRESETS.circuit)[name]).toBeGreaterThan(subScores(car(), PRESETS.circuit)[name]);
  });
});
