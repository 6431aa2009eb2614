import { range, sum } from 'd3-array';
import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { roundTo } from '../../core/data/numbers';
import { COURSE_NAMES } from '../../core/physics/course';
import { FACTOR_NAMES, factorOf, type Formula } from '../../core/rating/formula';
import { MAX_FACTOR } from '../../core/rating/formula-read';
import { logTimeRatio, raterFor } from '../../core/rating/rate';
import type { Spec } from '../../core/spec';
import type { Pace } from './pace';
import { fitTrackLines } from './track-lines';

// How far a weight is expected to lie from its start. The less the laps scatter, the less this pulls.
const FACTOR_SPREAD = 0.3;
const LOG_COURSE_SPREAD = 0.8;
const MAX_LOG_COURSE = 6;
const MIN_SCATTER = 0.0005;

export const FIT_ROUNDS = 5;
const ITERATIONS_PER_ROUND = 2;
const SETTLED = 0.01;

export function logTimesOf(specs: readonly Spec[], formula: Formula): number[] {
  const rater = raterFor(formula);
  return specs.map((spec) => logTimeRatio(spec, rater));
}

function courseWeights({ courses, tracks }: Formula): number[] {
  return [...COURSE_NAMES.map((name) => courses[name]), ...tracks.map(({ weight }) => weight)];
}

/** The parameters are the factors, then the logarithm of each course's change. A course weighted 0 stays so. */
function formulaAt(start: Formula, parameters: readonly number[], decimals: number): Formula {
  const raw = courseWeights(start).map((weight, i) => weight * Math.exp(parameters[FACTOR_NAMES.length + i]));
  const [tight, fast, standing, ...own] = raw.map((weight) => roundTo(weight / sum(raw), decimals));
  const factors = { ...start.factors };
  FACTOR_NAMES.forEach((name, i) => (factors[name] = roundTo(parameters[i], decimals)));
  const tracks = start.tracks.map((track, i) => ({ ...track, weight: own[i] }));
  return { ...start, factors, courses: { tight, fast, start: standing }, tracks };
}

/** The weights that best explain the paces, pulled toward `start`'s. `onRound` is told each round as it ends. */
export function fitWeights(
  specs: readonly Spec[],
  paces: readonly Pace[],
  start: Formula,
  onRound: (round: number) => void,
): Formula {
  const origin = [...FACTOR_NAMES.map((name) => factorOf(start, name)), ...courseWeights(start).map(() => 0)];
  const isFactor = (i: number): boolean => i < FACTOR_NAMES.length;
  const known = new Map<string, number[]>();
  const errorsAt = (parameters: readonly number[]): number[] => {
    const key = parameters.join();
    const logTimes = known.get(key) ?? logTimesOf(specs, formulaAt(start, parameters, 12));
    known.set(key, logTimes);
    const predict = fitTrackLines(paces, logTimes);
    return paces.map((pace) => (predict(pace) ?? NaN) - Math.log(pace.timeS));
  };
  const x = range(paces.length + origin.length);
  const drivers = new Set(paces.map(({ driver }) => driver)).size;
  const freedom = Math.max(paces.length - origin.length - (drivers - 1), 1);
  let parameters = origin;
  for (let round = 1; round <= FIT_ROUNDS; round++) {
    const scatter = Math.max(Math.sqrt(sum(errorsAt(parameters), (error) => error ** 2) / freedom), MIN_SCATTER);
    const model = (tried: number[]): ((i: number) => number) => {
      const pulls = tried.map((value, i) => (value - origin[i]) / (isFactor(i) ? FACTOR_SPREAD : LOG_COURSE_SPREAD));
      const terms = [...errorsAt(tried).map((error) => error / scatter), ...pulls];
      return (i) => terms[i];
    };
    const { parameterValues } = levenbergMarquardt({ x, y: x.map(() => 0) }, model, {
      initialValues: parameters,
      minValues: origin.map((_, i) => (isFactor(i) ? 0 : -MAX_LOG_COURSE)),
      maxValues: origin.map((_, i) => (isFactor(i) ? MAX_FACTOR : MAX_LOG_COURSE)),
      damping: 1,
      gradientDifference: 0.002,
      maxIterations: ITERATIONS_PER_ROUND,
    });
    const isSettled = parameterValues.every((value, i) => Math.abs(value - parameters[i]) < SETTLED);
    parameters = parameterValues;
    onRound(isSettled ? FIT_ROUNDS : round);
    if (isSettled) break;
  }
  return formulaAt(start, parameters, 3);
}
