import { legalPercent, withAdjustment, type Candidate, type Terms } from '../../core/fit';
import { classOf, MAX_PI } from '../../core/rating/formula';
import { breachesOf } from '../../core/regulations/breaches';
import { FULL_POWER_PERCENT } from '../../core/restrictor';
import type { CarsThatFit, FittingCar } from '../../protocol/tabs';
import { partsOf, type Installed } from './installed';
import type { ServerGarage } from './server-garage';
import { ratingShare, WHOLE_FRAME, type Steps } from '../steps';

const MAX_LEGAL = 20;
const MAX_RESTRICTED = 3;
const SEARCH_SHARE = 1 / 200;
const CHECK_SHARE = 1 / 10;
const PATTERN_SHARE = 1 / 100;

export interface Request {
  terms: Terms;
  garage: ServerGarage;
  /** Words that must all be found, each in any of its spellings. */
  words: string[][];
}

function adjustmentOf({ model }: Installed, garage: ServerGarage): number {
  return garage.adjustments.get(model.toLowerCase()) ?? 0;
}

function piOf(car: Installed, { terms, garage }: Request): number | undefined {
  const { rated } = car;
  const estimatedPi = rated?.rater === terms.rater ? withAdjustment(rated.pi, adjustmentOf(car, garage)) : undefined;
  return garage.builds.get(car.key)?.pi ?? estimatedPi;
}

function* foundByPi(cars: readonly Installed[], request: Request): Steps<LuaMap<number, Installed[]>> {
  const groups = new LuaMap<number, Installed[]>();
  for (const car of cars) {
    const isFound = request.words.every((spellings) => spellings.some((word) => car.searchText.includes(word)));
    const pi = isFound ? piOf(car, request) : undefined;
    if (pi !== undefined && !groups.has(pi)) groups.set(pi, []);
    if (pi !== undefined) groups.get(pi)?.push(car);
    yield SEARCH_SHARE;
  }
  return groups;
}

function* estimatedPercent(car: Candidate, terms: Terms): Steps<number | undefined> {
  const { models = [], bannedModels = [] } = terms.regulations;
  const search = legalPercent(car, terms);
  let step = search.next();
  for (; step.done !== true; step = search.next()) yield ratingShare(terms.rater);
  yield CHECK_SHARE + PATTERN_SHARE * (models.length + bannedModels.length);
  return step.value;
}

function* fitOf(car: Installed, pi: number, { terms, garage }: Request): Steps<FittingCar | undefined> {
  const { key, model, estimate: spec } = car;
  const measured = garage.builds.get(key);
  let percent = measured?.powerPercent;
  if (measured === undefined && spec !== undefined)
    percent = yield* estimatedPercent({ model, spec, pi, adjustment: adjustmentOf(car, garage) }, terms);
  if (percent === undefined) return undefined;
  const { bannedParts } = terms.regulations;
  if (bannedParts !== undefined) {
    yield WHOLE_FRAME;
    const hasBannedPart = breachesOf({ bannedParts }, { model, parts: partsOf(car) }).length > 0;
    yield WHOLE_FRAME;
    if (hasBannedPart) return undefined;
  }
  return {
    key,
    model: car.modelName,
    config: car.configName,
    pi,
    class: classOf(pi, terms.rater.formula),
    isEstimate: measured === undefined,
    powerPercent: percent === FULL_POWER_PERCENT ? undefined : percent,
  };
}

/** The fastest legal cars, and those that need the least restriction. */
export function* shortlist(cars: readonly Installed[], request: Request): Steps<Omit<CarsThatFit, 'search'>> {
  const groups = yield* foundByPi(cars, request);
  const { limit, minPowerPercent } = request.terms;
  const [legal, restricted]: FittingCar[][] = [[], []];
  for (let pi = limit; pi >= 0 && legal.length < MAX_LEGAL; pi--) {
    for (const car of groups.get(pi) ?? []) {
      const fit = legal.length < MAX_LEGAL ? yield* fitOf(car, pi, request) : undefined;
      if (fit !== undefined) (fit.powerPercent === undefined ? legal : restricted).push(fit);
    }
  }
  const topPi = minPowerPercent === undefined ? limit : MAX_PI;
  for (let pi = limit + 1; pi <= topPi && restricted.length < MAX_RESTRICTED; pi++) {
    for (const car of groups.get(pi) ?? []) {
      const fit = restricted.length < MAX_RESTRICTED ? yield* fitOf(car, pi, request) : undefined;
      if (fit?.powerPercent !== undefined) restricted.push(fit);
    }
  }
  return { legal, restricted: restricted.slice(0, MAX_RESTRICTED) };
}
