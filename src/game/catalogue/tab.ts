import type { Terms } from '../../core/fit';
import { keysInOrder } from '../../lua/in-order';
import { SPELLING_GAP, type CarsThatFit } from '../../protocol/tabs';
import type { PublicRules } from '../../protocol/to-game';
import { wakeIn } from '../clock';
import { installedModels } from '../names';
import { currentRater, session, stale } from '../session';
import type { Tab } from '../tab';
import { rateEstimate, unratedInOrder } from './estimates';
import { configsOf, readInstalled, type Installed } from './installed';
import { askAgain, forgetServerGarage, keepAsking, serverGarage } from './server-garage';
import { shortlist } from './shortlist';
import { advance, WHOLE_FRAME, type Steps } from '../steps';
import { canSwap, swapCarFor } from './swap';

const READING_SHARE = 1 / 25;
const RATED_PER_LIST = 100;
const MAX_SEARCH_BYTES = 1000;
const MAX_SEARCH_WORDS = 6;

/** What has been read of the game's vehicles. It is kept until they, or their language, may have changed. */
interface Catalogue {
  source: object;
  cars: Installed[];
  reading?: Steps<void>;
}

let catalogue: Catalogue | undefined;
let search = '';
let shown: CarsThatFit = { search, isPending: true, legal: [], restricted: [] };

/** What `shown` was, or is being, worked out from. */
let basis: { cars: Installed[]; rules: PublicRules; search: string; garageNews: string } | undefined;
let survey: Steps<void> | undefined;

function show(view: Omit<CarsThatFit, 'search'>): void {
  shown = { ...view, search };
  stale.app = true;
}

function* readAll(cars: Installed[]): Steps<void> {
  for (const model of keysInOrder(installedModels() as unknown as LuaTable<string>)) {
    const configs = configsOf(model);
    yield WHOLE_FRAME;
    for (const config of configs) {
      cars.push(readInstalled(model, config));
      yield READING_SHARE;
    }
  }
}

function termsOf({ limit, regulations, restrictor, minPowerPercent }: PublicRules): Terms {
  return {
    rater: currentRater(),
    limit,
    regulations,
    minPowerPercent: restrictor === 'off' ? undefined : minPowerPercent,
  };
}

function* surveyAll(cars: readonly Installed[], rules: PublicRules): Steps<void> {
  const terms = termsOf(rules);
  const typed = search.toLowerCase().split(' ').slice(0, MAX_SEARCH_WORDS);
  const words = typed.map((word) => word.split(SPELLING_GAP));
  const unrated = yield* unratedInOrder(cars, terms.rater, terms.limit);
  do {
    for (const car of unrated.splice(0, RATED_PER_LIST)) yield* rateEstimate(car, terms.rater);
    const list = yield* shortlist(cars, { terms, garage: serverGarage(), words });
    yield WHOLE_FRAME;
    show({ ...list, isPending: unrated.length > 0 });
  } while (unrated.length > 0);
}

function followChanges(cars: Installed[], rules: PublicRules): void {
  const { edition, rowCount } = serverGarage();
  const garageNews = `${edition} ${rowCount}`;
  const isOutdated = basis?.cars !== cars || basis.rules !== rules;
  // Pages of the garage can come faster than a survey ends, so they wait for it.
  if (!isOutdated && basis?.search === search && (survey !== undefined || basis.garageNews === garageNews)) return;
  if (isOutdated) show({ isPending: true, legal: [], restricted: [] });
  basis = { cars, rules, search, garageNews };
  survey = surveyAll(cars, rules);
}

function work(): void {
  const { rules } = session;
  if (rules === undefined) return;
  if (catalogue?.source !== installedModels()) {
    const cars: Installed[] = [];
    catalogue = { source: installedModels(), cars, reading: readAll(cars) };
    forgetServerGarage();
  }
  keepAsking();
  followChanges(catalogue.cars, rules);
  if ((catalogue.reading ?? survey) !== undefined) wakeIn(0);
  if (catalogue.reading !== undefined) catalogue.reading = advance(catalogue.reading);
  else if (survey !== undefined) survey = advance(survey);
}

function act(action: string, value: string): void {
  if (action === 'search') search = value.substring(0, MAX_SEARCH_BYTES);
  const car = action === 'swap' ? catalogue?.cars.find(({ key }) => key === value) : undefined;
  if (car !== undefined) swapCarFor(car.model, car.config);
}

export const carsTab: Tab<CarsThatFit> = {
  isOffered: () => session.rules !== undefined && session.rules.mode !== 'off' && canSwap(),
  open: () => {
    askAgain();
    work();
  },
  work,
  view: () => shown,
  act,
};
