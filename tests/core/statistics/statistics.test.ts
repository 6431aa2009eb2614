import { describe, expect, it } from 'vitest';
import { flagRate, namingRates, seasonOf, SHARE_PER_POINT } from '../../../scripts/accuracy/seasons';
import { Random } from '../../../src/analysis/random';
import { fairnessOf } from '../../../src/core/statistics/fairness';
import { fitPaces } from '../../../src/core/statistics/pace-fit';
import { criticalT } from '../../../src/core/statistics/spread';
import { tooQuickShare } from '../../../src/core/statistics/too-quick';

const FULL = { tracks: 1, cars: 15 };
const season = (planted = 0.02, calendar = FULL) => seasonOf(new Random(7), calendar, planted);

describe('the fit to track, driver and rating', () => {
  it('recovers each term, though the quick driver has the quick cars', () => {
    const timeOf = (track, driver, rating) => {
      return { a: 60, b: 95 }[track] * Math.exp({ ace: -0.04, cub: 0.04 }[driver] - 0.001 * rating);
    };
    const paces = ['a', 'b'].flatMap((track) =>
      Object.entries({ ace: [200, 260], cub: [90, 130] }).flatMap(([driver, ratings]) =>
        ratings.map((rating) => ({ track, driver, model: `m${rating}`, rating, timeS: timeOf(track, driver, rating) })),
      ),
    );
    const fit = fitPaces(paces);
    expect(fit.slope).toBeCloseTo(-0.001, 9);
    expect(fit.drivers.get('ace')).toBeCloseTo(-0.04, 9);
    expect(fit.freedom).toBe(4);
    expect(fit.unexplainedShare).toBeLessThan(1e-6);
    expect(Math.exp(fit.predict({ track: 'b', driver: 'cub', rating: 300 }))).toBeCloseTo(timeOf('b', 'cub', 300), 6);
    expect(fit.predict({ track: 'c', driver: 'cub', rating: 300 })).toBeUndefined();
  });

  it("matches the tables of Student's t", () => {
    for (const [chance, freedom, t] of [
      [0.05, 5, 2.571],
      [0.05, 30, 2.042],
      [0.002, 5, 5.893],
      [0.001, 20, 3.85],
    ])
      expect(Math.abs(criticalT(chance, freedom) / t - 1)).toBeLessThan(0.01);
  });
});

describe('fairness', () => {
  it('names a planted model in simulated seasons, and seldom an innocent one', () => {
    const { planted, innocent } = namingRates(FULL, 300);
    expect(planted).toBeGreaterThanOrEqual(0.9);
    expect(innocent).toBeLessThanOrEqual(0.05);
  });

  it('gives an interval round the truth, and points that clear the finding', () => {
    const paces = season(0.03);
    const { findings, unexplained } = fairnessOf(paces, SHARE_PER_POINT);
    expect(findings.map(({ model }) => model)).toEqual(['model0']);
    expect(findings[0].lowShare).toBeLessThan(-0.03);
    expect(findings[0].highShare).toBeGreaterThan(-0.03);
    expect(unexplained.byRating).toBeLessThan(unexplained.byPowerToWeight);
    const adjusted = paces.map((pace) => ({
      ...pace,
      rating: pace.rating + (pace.model === 'model0' ? findings[0].points : 0),
    }));
    expect(fairnessOf(adjusted, SHARE_PER_POINT).findings).toEqual([]);
  });

  it('says nothing where each driver has one car', () => {
    const paces = season(0.1, { tracks: 4, cars: 15 }).filter(
      ({ driver, model }) => Number(driver.slice(6)) % 4 === Number(model.slice(5)),
    );
    const { unexplained, judged, unjudged, findings } = fairnessOf(paces, SHARE_PER_POINT);
    expect([unexplained, judged, unjudged.length, findings]).toEqual([undefined, [], 4, []]);
    expect(fairnessOf([], SHARE_PER_POINT).findings).toEqual([]);
  });

  it('leaves out a cruise, but not a model that is slow for everybody', () => {
    const paces = season().map((pace, i) => ({
      ...pace,
      timeS: pace.timeS * (i === 20 ? 1.6 : 1) * (pace.model === 'model3' ? 1.15 : 1),
    }));
    const { sloppy, findings } = fairnessOf(paces, SHARE_PER_POINT);
    expect(sloppy).toBe(1);
    expect(findings.map(({ model, points }) => [model, points > 0])).toEqual([
      ['model3', false],
      ['model0', true],
    ]);
  });

  it("uses the formula's scale where all cars have one PI", () => {
    const paces = season().map((pace) => ({
      ...pace,
      rating: 150,
      timeS: pace.timeS * Math.exp(SHARE_PER_POINT * pace.rating),
    }));
    const [{ points, share }] = fairnessOf(paces, SHARE_PER_POINT).findings;
    expect(points).toBeCloseTo(-Math.log(1 + share) / SHARE_PER_POINT, 6);
  });
});

describe('a lap that is too quick', () => {
  it('is seldom an honest one, and mostly one that gains 15%', () => {
    expect(flagRate(200, 0)).toBeLessThan(0.005);
    expect(flagRate(200, 0.15)).toBeGreaterThan(0.8);
  });

  it('needs a field, and allows for a much quicker car', () => {
    const field = [1, 2, 3, 4, 5].map((i) => ({ driver: `d${i}`, rating: 100, timeS: 100 + i / 10 }));
    const lap = { driver: 'me', rating: 100, timeS: 70 };
    expect(tooQuickShare(lap, field, SHARE_PER_POINT)).toBeCloseTo(0.3, 2);
    expect(tooQuickShare(lap, field.slice(1), SHARE_PER_POINT)).toBeUndefined();
    expect(tooQuickShare({ ...lap, rating: 300 }, field, SHARE_PER_POINT)).toBeUndefined();
  });
});
