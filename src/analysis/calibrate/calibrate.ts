import { range, sort } from 'd3-array';
import type { Formula } from '../../core/rating/formula';
import { InputError } from '../files/input';
import { Random } from '../random';
import { FIT_ROUNDS, fitWeights, logTimesOf } from './fit';
import { errorsOf, isClearGain, mostMisrated, type Errors, type Misrated, type Prediction } from './held-out';
import type { LapCounts, Pace, Paces } from './paces';
import { fitTrackLines } from './track-lines';

export const DEFAULT_SEED = 1;
const MIN_CARS = 10;
const FOLDS = 5;

export interface Calibration {
  outcome: 'fitted' | 'tooFewLaps' | 'noGain';
  message: string;
  laps: LapCounts;
  cars: number;
  tracks: number;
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
function crossValidate({ specs, paces }: Paces, start: Formula, seed: number, onProgress: Progress): Prediction[] {
  const startLogTimes = logTimesOf(specs, start);
  const foldOf = dealFolds(paces, startLogTimes, new Random(seed));
  return range(FOLDS).flatMap((fold) => {
    const seen = paces.filter(({ car }) => foldOf.get(car) !== fold);
    const fitted = fitWeights(specs, seen, start, (round) => onProgress((fold + round / FIT_ROUNDS) / (FOLDS + 1)));
    const lines = [startLogTimes, logTimesOf(specs, fitted)].map((logTimes) => fitTrackLines(seen, logTimes));
    return paces.flatMap((pace) => {
      const [before, after] = lines.map((predict) => predict(pace));
      if (foldOf.get(pace.car) !== fold || before === undefined || after === undefined) return [];
      return {
        car: pace.car,
        track: pace.track,
        measuredS: pace.timeS,
        beforeS: Math.exp(before),
        afterS: Math.exp(after),
      };
    });
  });
}

export function calibrate(data: Paces, start: Formula, seed: number, onProgress: Progress): Calibration {
  if (start.model === 'uimpi') throw new InputError('the uimpi formula has no weights to fit; start from another');
  const { specs, paces, laps } = data;
  const cars = new Set(paces.map(({ car }) => car)).size;
  const facts = { laps, cars, tracks: new Set(paces.map(({ track }) => track)).size };
  const predictions = cars < MIN_CARS ? [] : crossValidate(data, start, seed, onProgress);
  if (predictions.length < MIN_CARS) {
    const message = `Too few laps: a fit needs ${MIN_CARS} different cars on shared tracks. The starting formula is kept.`;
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
    formula: isGain ? fitWeights(specs, paces, start, onRound) : start,
  };
}
