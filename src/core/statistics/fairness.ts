import type { Pause } from '../data/pause';
import { designOf, fitPaces, residualsOf, type Design, type DriverPace } from './pace-fit';
import { criticalT, robustDeviation } from './spread';
import { canEnter, copyOfSweep, enter, estimateOf, scatterOf, type Sweep } from './sweep';

/** With fewer, a model cannot be told from a driver who happens to suit it. */
export const MIN_DRIVERS_OF_MODEL = 3;
const MAX_MODELS = 60;
const MIN_FREEDOM = 5;

/** The chance of naming any model at all, where none is at fault. */
const FALSE_ALARM = 0.04;

/** Less than this is not worth an adjustment, however sure. */
const MIN_EFFECT = 0.003;
const MIN_SCATTER = 0.0005;
const SLOPPY = { deviations: 4, minShare: 0.03, rounds: 3, sample: 200 };

/** How many standard errors from 0 the laps' own slope must be, to be used in place of the formula's. */
const SURE_SLOPE = 6;

export interface RatedPace extends DriverPace {
  kwPerKg: number;
}

export interface ModelFinding {
  model: string;
  drivers: number;
  /** Of lap time, against what its rating predicts: below 0 is quicker. With its 95% interval. */
  share: number;
  lowShare: number;
  highShare: number;
  /** What to add to its rating. */
  points: number;
}

export interface Fairness {
  paces: number;
  drivers: number;
  tracks: number;
  /** Best laps left out as far slower than that driver and car can go. */
  sloppy: number;
  /** Shares of lap time. Absent where the laps cannot tell car from driver. */
  unexplained?: { byRating: number; byPowerToWeight: number };
  /** The models that the laps can judge, and those that they cannot. */
  judged: string[];
  unjudged: string[];
  /** The surest first. */
  findings: ModelFinding[];
}

/** For each model, how many of its drivers have also driven another. */
function comparingDrivers(paces: readonly DriverPace[], pause?: Pause): Map<string, number> {
  const modelsOf = new Map<string, Set<string>>();
  const counts = new Map<string, number>();
  for (const { driver, model } of paces) {
    pause?.();
    modelsOf.set(driver, (modelsOf.get(driver) ?? new Set<string>()).add(model));
    counts.set(model, 0);
  }
  for (const models of modelsOf.values())
    if (models.size > 1) for (const model of models) counts.set(model, (counts.get(model) ?? 0) + 1);
  return counts;
}

function mostDriven(counts: Map<string, number>): string[] {
  const count = (model: string): number => counts.get(model) ?? 0;
  return [...counts.keys()]
    .filter((model) => count(model) >= MIN_DRIVERS_OF_MODEL)
    .sort((a, b) => (count(a) === count(b) ? (a < b ? -1 : 1) : count(b) - count(a)))
    .slice(0, MAX_MODELS);
}

/** With every model in, what is left is the drivers' own scatter. */
function withAllModels({ sweep, modelTerms }: Design, pause?: Pause): Sweep {
  const full = copyOfSweep(sweep);
  for (const term of modelTerms.values()) {
    pause?.();
    enter(full, term);
  }
  return full;
}

/** A driver's only lap in a car may have been a cruise. A model that is slow for everybody stays. */
function withoutSloppy(paces: readonly RatedPace[], pause?: Pause): readonly RatedPace[] {
  let kept = paces;
  for (let round = 0; round < SLOPPY.rounds; round++) {
    const design = designOf(kept, mostDriven(comparingDrivers(kept, pause)), pause);
    const full = withAllModels(design, pause);
    if (full.freedom < MIN_FREEDOM) break;
    const { residuals } = residualsOf(design, full, pause);
    // A lone lap is fitted exactly, and says nothing of the scatter.
    const telling = residuals.filter((residual) => Math.abs(residual) > 1e-9);
    const every = Math.ceil(telling.length / SLOPPY.sample);
    const sample = telling.filter((_, i) => i % every === 0);
    const limit = Math.max(sample.length > 0 ? SLOPPY.deviations * robustDeviation(sample, 0) : 0, SLOPPY.minShare);
    const rest = kept.filter((_, i) => residuals[i] <= limit);
    if (rest.length === kept.length) break;
    kept = rest;
  }
  return kept;
}

/** Takes in the surest model, then looks again: one quick model makes all others look a little slow. */
function nameModels(
  { sweep, modelTerms }: Design,
  judged: readonly string[],
  scatter: number,
  bar: number,
  pause?: Pause,
): string[] {
  const named: string[] = [];
  // The line that models are judged against must rest on most of them.
  while (named.length < judged.length / 2) {
    pause?.();
    let surest: { model: string; term: number; size: number } | undefined;
    for (const model of judged) {
      const term = modelTerms.get(model) ?? 0;
      if (!canEnter(sweep, term)) continue;
      const { value, error } = estimateOf(sweep, term, scatter);
      const size = Math.abs(value) / error;
      if (Math.abs(value) >= MIN_EFFECT && size > (surest?.size ?? bar) + 1e-6) surest = { model, term, size };
    }
    if (surest === undefined) break;
    enter(sweep, surest.term);
    named.push(surest.model);
  }
  return named;
}

/** Whether equal ratings meant equal pace. `sharePerPoint` is the lap time that a point of rating should gain. */
export function fairnessOf(all: readonly RatedPace[], sharePerPoint: number, pause?: Pause): Fairness {
  const paces = withoutSloppy(all, pause);
  const counts = comparingDrivers(paces, pause);
  const design = designOf(paces, mostDriven(counts), pause);
  const { sweep, modelTerms, ratingTerm } = design;
  const full = withAllModels(design, pause);
  const canTell = full.freedom >= MIN_FREEDOM;
  const judged = [...modelTerms.keys()].filter((model) => canTell && canEnter(sweep, modelTerms.get(model) ?? 0));
  const result: Fairness = {
    paces: paces.length,
    drivers: design.byDriver.size,
    tracks: design.trackTerms.size,
    sloppy: all.length - paces.length,
    judged,
    unjudged: [...counts.keys()].filter((model) => !judged.includes(model)),
    findings: [],
  };
  if (sweep.freedom >= MIN_FREEDOM && (sweep.isIn[ratingTerm] || judged.length > 0)) {
    const byPower = paces.map(({ track, driver, model, timeS, kwPerKg }) => {
      pause?.();
      return { track, driver, model, timeS, rating: Math.log(Math.max(kwPerKg, 1e-4)) };
    });
    result.unexplained = { byRating: scatterOf(sweep), byPowerToWeight: fitPaces(byPower, pause).unexplainedShare };
  }
  if (judged.length === 0) return result;
  const scatter = Math.max(scatterOf(full), MIN_SCATTER);
  const bar = criticalT(FALSE_ALARM / judged.length, full.freedom);
  const named = nameModels(design, judged, scatter, bar, pause);
  const slope = sweep.isIn[ratingTerm] ? estimateOf(sweep, ratingTerm, scatter) : undefined;
  const gain = slope !== undefined && -slope.value > SURE_SLOPE * slope.error ? -slope.value : sharePerPoint;
  for (const model of named) {
    const { value, error } = estimateOf(sweep, modelTerms.get(model) ?? 0, scatter);
    const reach = criticalT(0.05, full.freedom) * error;
    // A model named early may have been cleared by one named later.
    if (Math.abs(value) <= reach) continue;
    const [share, lowShare, highShare] = [value, value - reach, value + reach].map((log) => Math.exp(log) - 1);
    result.findings.push({ model, drivers: counts.get(model) ?? 0, share, lowShare, highShare, points: -value / gain });
  }
  return result;
}
