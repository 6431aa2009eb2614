import { rate, type Rater } from '../../core/rating/rate';
import type { Installed } from './installed';
import { ratingShare, type Steps } from '../steps';

const SAMPLES = 30;
const BAND_KW_PER_TONNE = 10;
const TOP_BAND = 100;
const GROUPING_SHARE = 1 / 300;

export function* rateEstimate(car: Installed, rater: Rater): Steps<void> {
  if (car.estimate === undefined || car.rated?.rater === rater) return;
  car.rated = { rater, pi: rate(car.estimate, rater).pi };
  yield ratingShare(rater);
}

function bandOf({ estimate }: Installed): number {
  const kwPerTonne = estimate === undefined ? 0 : (1000 * estimate.powerKw) / estimate.massKg;
  return Math.min(Math.floor(kwPerTonne / BAND_KW_PER_TONNE), TOP_BAND);
}

/** The cars still to be rated. Those whose power to mass puts them near the limit come first, for an early list. */
export function* unratedInOrder(cars: readonly Installed[], rater: Rater, limit: number): Steps<Installed[]> {
  const bands = new LuaMap<number, Installed[]>();
  const stride = Math.ceil(cars.length / SAMPLES);
  let [centre, leastGap] = [0, Infinity];
  for (let i = 0; i < cars.length; i++) {
    const [car, band] = [cars[i], bandOf(cars[i])];
    if (i % stride === 0) yield* rateEstimate(car, rater);
    const gap = car.rated?.rater === rater ? Math.abs(car.rated.pi - limit) : Infinity;
    if (gap < leastGap) [centre, leastGap] = [band, gap];
    if (!bands.has(band)) bands.set(band, []);
    if (car.estimate !== undefined && car.rated?.rater !== rater) bands.get(band)?.push(car);
    yield GROUPING_SHARE;
  }
  const ordered: Installed[] = [];
  for (let away = 0; away <= TOP_BAND; away++) {
    for (const band of away === 0 ? [centre] : [centre - away, centre + away])
      for (const car of bands.get(band) ?? []) ordered.push(car);
  }
  return ordered;
}
