import { max, mean, range, sort } from 'd3-array';
import { Random } from '../../src/analysis/random';
import { PRESETS } from '../../src/core/rating/formula';
import { fairnessOf, type RatedPace } from '../../src/core/statistics/fairness';
import { tooQuickShare } from '../../src/core/statistics/too-quick';
import type { Figure } from './target';

const [DRIVERS, CARS] = [12, 15];
const DRIVER_DEVIATION = 0.03;
const NOISE_DEVIATION = 0.01;
const PLANTED = { model: 'model0', share: 0.02 };
const SEASONS = 2000;

export const SHARE_PER_POINT = 0.01 / PRESETS.circuit.scale.pointsPerPercent;

/** Who drives what: each driver sets one best lap in each of `cars` cars, drawn anew for each track. */
export interface Calendar {
  tracks: number;
  cars: number;
  /** The quicker half of the drivers draw only from the two thirds of the cars that hold the planted one. */
  isSorted?: boolean;
}

/** Simulated best laps, in which every car but the planted one is as quick as its PI says. */
export function seasonOf(random: Random, calendar: Calendar, plantedShare: number): RatedPace[] {
  const cars = range(CARS).map((i) => {
    const rating = Math.round(random.between(100, 200));
    return { model: `model${i}`, rating, kwPerKg: 0.12 * Math.exp((rating - 150) / 150 + random.normal(0.12)) };
  });
  const skills = sort(range(DRIVERS).map(() => random.normal(DRIVER_DEVIATION)));
  return range(calendar.tracks).flatMap((track) => {
    const baseS = random.between(60, 140);
    return skills.flatMap((skill, driver) => {
      const open = calendar.isSorted !== true ? cars : driver < DRIVERS / 2 ? cars.slice(0, 10) : cars.slice(5);
      return random
        .shuffled(open)
        .slice(0, calendar.cars)
        .map((car) => {
          const gain = SHARE_PER_POINT * car.rating + (car.model === PLANTED.model ? plantedShare : 0);
          const timeS = baseS * Math.exp(skill - gain + random.normal(NOISE_DEVIATION));
          return { ...car, track: `track${track}`, driver: `driver${driver}`, timeS };
        });
    });
  });
}

/** The shares of seasons in which the planted model is named as quick, and in which any other is named at all. */
export function namingRates(
  calendar: Calendar,
  seasons: number,
  plantedShare = PLANTED.share,
): Record<'planted' | 'innocent', number> {
  const random = new Random(1);
  const named = range(seasons).map(
    () => fairnessOf(seasonOf(random, calendar, plantedShare), SHARE_PER_POINT).findings,
  );
  const isPlanted = (model: string): boolean => plantedShare > 0 && model === PLANTED.model;
  return {
    planted: mean(named, (found) => Number(found.some(({ model, share }) => isPlanted(model) && share < 0))) ?? 0,
    innocent: mean(named, (found) => Number(found.some(({ model }) => !isPlanted(model)))) ?? 0,
  };
}

/** The share of drivers with a lap flagged, if each in turn gained `gainShare` by a lie. */
export function flagRate(seasons: number, gainShare: number): number {
  const random = new Random(1);
  const flagged = range(seasons).flatMap(() => {
    const field = seasonOf(random, { tracks: 1, cars: 3 }, 0);
    const isFlagged = (lap: RatedPace): number =>
      Number(tooQuickShare({ ...lap, timeS: lap.timeS * (1 - gainShare) }, field, SHARE_PER_POINT) !== undefined);
    return range(DRIVERS).map((i) =>
      max(
        field.filter(({ driver }) => driver === `driver${i}`),
        isFlagged,
      ),
    );
  });
  return mean(flagged) ?? 0;
}

export function seasonFigures(): Figure[] {
  const figure = (label: string, share: number, bound: Partial<Figure> = {}): Figure => ({
    label: `Simulated ${label}`,
    value: 100 * share,
    unit: '%',
    ...bound,
  });
  const both = (label: string, calendar: Calendar, atLeast?: number): Figure[] => {
    const { planted, innocent } = namingRates(calendar, SEASONS);
    return [
      figure(`seasons, ${label}: 2% quick model named`, planted, { atLeast }),
      figure(`seasons, ${label}: any innocent named`, innocent, { atMost: 5 }),
    ];
  };
  return [
    ...both('all 15 cars on 1 track', { tracks: 1, cars: CARS }, 90),
    ...both('3 cars on each of 6 tracks', { tracks: 6, cars: 3 }, 90),
    ...both('the same, quick drivers in the quick car', { tracks: 6, cars: 3, isSorted: true }, 90),
    ...both('5 cars on 1 track', { tracks: 1, cars: 5 }),
    figure('seasons with no quick model: any named', namingRates({ tracks: 1, cars: CARS }, SEASONS, 0).innocent, {
      atMost: 5,
    }),
    figure('honest drivers flagged as too quick', flagRate(SEASONS, 0), { atMost: 0.5 }),
    figure('drivers flagged who gain 10% by a lie', flagRate(SEASONS, 0.1)),
    figure('drivers flagged who gain 15% by a lie', flagRate(SEASONS, 0.15)),
  ];
}
