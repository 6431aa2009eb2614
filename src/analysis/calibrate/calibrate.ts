import { range, sort } from 'd3-array';
import type { Formula } from '../../core/rating/formula';
import { InputError } from '../files/input';
import { Random } from '../random';
import { fitDrivers } from './drivers';
import { FIT_ROUNDS, fitWeights, logTimesOf } from './fit';
import { errorsOf, isClearGain, mostMisrated, type Errors, type Misrated, type Prediction } from './held-out';
import type { Pace } from './pace';
import { carCount, MIN_CARS, type LapCounts, type Paces } from './paces';
import { fitTrackLines } from './track-lines';

export const DEFAULT_SEED = 1;
const FOLDS = 5;

export interface Calibration {
  outcome: 'fitted' | 'tooFewLaps' | 'noGain';
  message: string;
  laps: LapCounts;
  cars: number;
  tracks: number;
  /** How many drivers were allowed for. */
  drivers: number;
  /** `after` is the fit's, even where it was not good enough to use. */
  heldOut: { before: Errors; after: Errors } | null;
  misrated: Misrated[];
  predictions: Prediction[];
  /** The starting formula, unless the outcome is `fitted`. */
  formula: Formula;
}

type Progress = (doneShare: number) => void;

/** Dealt from fastest to slowest, so that no fold takes all the race cars and leaves the others nothing to learn from. */
function dealFolds(paces: readonly Pace[], logTimes: readonly number[], random: Random): Map<string, number> {
  const byPace = sort(
    paces,
    ({ build }) => logTimes[build],
    ({ car }) => car,
  );
  const cars = [...new Set(byPace.map(({ car }) => car))];
  const folds = range(0, cars.length, FOLDS).flatMap(() => random.shuffled(range(FOLDS)));
  return new Map(cars.map((car, i) => [car, folds[i]]));
}

/** Every car is left out of one fit, on all its tracks at once, and predicted by that fit. */
function crossValidate(
  { specs, paces }: Paces,
  start: Formula,
  origin: Formula,
  seed: number,
  onProgress: Progress,
): Prediction[] {
  const startLogTimes = logTimesOf(specs, start);
  const foldOf = dealFolds(paces, startLogTimes, new Random(seed));
  return range(FOLDS).flatMap((fold) => {
    const seen = paces.filter(({ car }) => foldOf.get(car) !== fold);
    const fitted = fitWeights(specs, seen, origin, (round) => onProgress((fold + round / FIT_ROUNDS) / (FOLDS + 1)));
    const fittedLogTimes = logTimesOf(specs, fitted);
    const lines = [startLogTimes, fittedLogTimes].map((logTimes) => fitTrackLines(seen, logTimes));
    const driverOf = fitDrivers(seen, fittedLogTimes);
    return paces.flatMap((pace) => {
      const [before, after] = lines.map((predict) => predict(pace));
      if (foldOf.get(pace.car) !== fold || before === undefined || after === undefined) return [];
      // As the mean driver, or R² would take credit for knowing who is quick.
      const driver = driverOf(pace) ?? 0;
      return {
        car: pace.car,
        track: pace.track,
        measuredS: pace.timeS / Math.exp(driver),
        beforeS: Math.exp(before - driver),
        afterS: Math.exp(after - driver),
      };
    });
  });
}

/** The fit sets out from `origin`, which may be `start` with more tracks, and must do better than `start`. */
export function calibrate(
  data: Paces,
  start: Formula,
  seed: number,
  onProgress: Progress,
  origin = start,
): Calibration {
  if (start.model === 'uimpi') throw new InputError('the uimpi formula has no weights to fit; start from another');
  const { specs, paces, laps } = data;
  const cars = carCount(paces);
  const drivers = new Set(paces.flatMap(({ driver }) => driver ?? [])).size;
  const facts = { laps, cars, tracks: new Set(paces.map(({ track }) => track)).size, drivers };
  const predictions = cars < MIN_CARS ? [] : crossValidate(data, start, origin, seed, onProgress);
  if (predictions.length < MIN_CARS) {
    const byWhom =
      drivers > 0 || laps.dropped.loneDriver !== undefined ? ', by drivers who each drove more than one' : '';
    const message = `Too few laps: a fit needs ${MIN_CARS} different cars on shared tracks${byWhom}. The starting formula is kept.`;
    return { outcome: 'tooFewLaps', message, ...facts, heldOut: null, misrated: [], predictions, formula: start };
  }
  const isGain = isClearGain(predictions);
  const onRound = (round: number): void => onProgress((FOLDS + round / FIT_ROUNDS) / (FOLDS + 1));
  return {
    outcome: isGain ? 'fitted' : 'noGain',
    message: isGain
      ? 'The fitted weights predict the cars left out better.'
      : 'No gain beyond chance on the cars left out. The starting formula is kept.',
    ...facts,
    heldOut: { before: errorsOf(predictions, 'beforeS'), after: errorsOf(predictions, 'afterS') },
    misrated: mostMisrated(predictions, isGain ? 'afterS' : 'beforeS'),
    predictions,
    formula: isGain ? fitWeights(specs, paces, origin, onRound) : start,
  };
}
