import type { Pause } from '../data/pause';
import { coefficientOf, enter, scatterOf, type Sweep } from './sweep';

// The fit is: log of lap time = track + driver + slope × rating, and a term for each model that is asked for.

/** One driver's best lap in one car on one track. */
export interface DriverPace {
  track: string;
  driver: string;
  model: string;
  timeS: number;
  /** Whatever should predict the logarithm of the time in a straight line, such as the PI. */
  rating: number;
}

/** A pace as the terms that it has, with their values. The outcome is last. */
interface Row {
  pace: number;
  terms: number[];
  values: number[];
}

/** The drivers have no columns, as there may be thousands: each one's mean is taken out of their own rows. */
export interface Design {
  sweep: Sweep;
  byDriver: Map<string, Row[]>;
  trackTerms: Map<string, number>;
  ratingTerm: number;
  modelTerms: Map<string, number>;
  meanRating: number;
}

function addProducts(sums: number[][], terms: readonly number[], values: readonly number[], weight: number): void {
  for (let i = 0; i < terms.length; i++) {
    const [row, weighted] = [sums[terms[i]], weight * values[i]];
    for (let j = 0; j < terms.length; j++) row[terms[j]] += weighted * values[j];
  }
}

function sweepOf(byDriver: Map<string, Row[]>, size: number, pause?: Pause): Sweep {
  const zeros: number[] = [];
  for (let i = 0; i < size; i++) zeros.push(0);
  const sweep = {
    sums: zeros.map(() => zeros.slice()),
    scales: zeros.slice(),
    isIn: zeros.map(() => false),
    freedom: 0,
  };
  for (const rows of byDriver.values()) {
    const totals = new Map<number, number>();
    for (const { terms, values } of rows) {
      pause?.();
      addProducts(sweep.sums, terms, values, 1);
      terms.forEach((term, i) => {
        totals.set(term, (totals.get(term) ?? 0) + values[i]);
        sweep.scales[term] += Math.max(values[i] ** 2, 1e-6);
      });
    }
    addProducts(sweep.sums, [...totals.keys()], [...totals.values()], -1 / rows.length);
    sweep.freedom += rows.length - 1;
  }
  return sweep;
}

/** Fitted to track, driver and rating. The terms of `models` are ready, but not yet in the fit. */
export function designOf(paces: readonly DriverPace[], models: readonly string[], pause?: Pause): Design {
  const [trackTerms, modelTerms] = [new Map<string, number>(), new Map<string, number>()];
  let meanRating = 0;
  for (const { track, rating } of paces) {
    if (!trackTerms.has(track)) trackTerms.set(track, trackTerms.size);
    meanRating += rating / paces.length;
  }
  const ratingTerm = trackTerms.size;
  models.forEach((model, i) => modelTerms.set(model, ratingTerm + 1 + i));
  const outcome = ratingTerm + 1 + models.length;
  const byDriver = new Map<string, Row[]>();
  paces.forEach(({ track, driver, model, timeS, rating }, pace) => {
    pause?.();
    const modelTerm = modelTerms.get(model);
    const terms = [trackTerms.get(track) ?? 0, ratingTerm, modelTerm ?? ratingTerm, outcome];
    const rows = byDriver.get(driver) ?? [];
    rows.push({ pace, terms, values: [1, rating - meanRating, modelTerm === undefined ? 0 : 1, Math.log(timeS)] });
    byDriver.set(driver, rows);
  });
  const sweep = sweepOf(byDriver, outcome + 1, pause);
  for (let term = 0; term <= ratingTerm; term++) {
    pause?.();
    enter(sweep, term);
  }
  return { sweep, byDriver, trackTerms, ratingTerm, modelTerms, meanRating };
}

/** Each driver's term, and what is then left of each pace, in the order of the paces. */
export function residualsOf(
  { byDriver }: Design,
  sweep: Sweep,
  pause?: Pause,
): { drivers: Map<string, number>; residuals: number[] } {
  const drivers = new Map<string, number>();
  const residuals: number[] = [];
  for (const rows of byDriver.values()) for (let i = 0; i < rows.length; i++) residuals.push(0);
  for (const [driver, rows] of byDriver) {
    pause?.();
    let mean = 0;
    for (const { pace, terms, values } of rows) {
      residuals[pace] = values[3];
      for (let i = 0; i < 3; i++) residuals[pace] -= coefficientOf(sweep, terms[i]) * values[i];
      mean += residuals[pace] / rows.length;
    }
    for (const { pace } of rows) residuals[pace] -= mean;
    drivers.set(driver, mean);
  }
  return { drivers, residuals };
}

export interface PaceFit {
  /** In the logarithm of time, for each unit of rating. Absent where the rating cannot be told from the driver. */
  slope?: number;
  /** As a share of lap time. It means nothing with no `freedom`. */
  unexplainedShare: number;
  /** How many paces there are beyond those that the fit's terms use up. */
  freedom: number;
  /** In the logarithm of time, against the mean driver: below 0 is quicker. */
  drivers: Map<string, number>;
  /** The logarithm of the time expected, or nothing on an unknown track. An unknown driver is taken as the mean one. */
  predict: (this: void, pace: Pick<DriverPace, 'track' | 'driver' | 'rating'>) => number | undefined;
}

/** Fits paces to track, driver and rating, so that a quick driver is not taken for a quick car. */
export function fitPaces(paces: readonly DriverPace[], pause?: Pause): PaceFit {
  const design = designOf(paces, [], pause);
  const { sweep, ratingTerm, trackTerms, meanRating } = design;
  const { drivers } = residualsOf(design, sweep, pause);
  let meanDriver = 0;
  for (const term of drivers.values()) meanDriver += term / drivers.size;
  for (const [driver, term] of drivers) drivers.set(driver, term - meanDriver);
  const slope = coefficientOf(sweep, ratingTerm);
  return {
    slope: sweep.isIn[ratingTerm] ? slope : undefined,
    unexplainedShare: scatterOf(sweep),
    freedom: sweep.freedom,
    drivers,
    predict: ({ track, driver, rating }) => {
      const term = trackTerms.get(track);
      if (term === undefined) return undefined;
      return meanDriver + (drivers.get(driver) ?? 0) + coefficientOf(sweep, term) + slope * (rating - meanRating);
    },
  };
}
