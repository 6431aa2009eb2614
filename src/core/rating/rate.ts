import { clamp, roundTo } from '../data/numbers';
import { COURSE_NAMES, REFERENCE_COURSES, type Course } from '../physics/course';
import { lapTimeS } from '../physics/solver';
import type { Spec } from '../spec';
import { classOf, MAX_PI, type CarClass, type Formula, type FormulaTrack } from './formula';
import { ratedBody, REFERENCE_CAR } from './rated-body';
import { uimpiScore } from './uimpi';

export interface Rating {
  /** The PI before rounding and capping. */
  score: number;
  pi: number;
  class: CarClass;
}

export interface WeightedCourse {
  name: string;
  course: Course;
  /** The shares of a formula's courses add up to 1. */
  share: number;
}

/** A formula made ready to rate many cars. */
export interface Rater {
  formula: Formula;
  courses: WeightedCourse[];
  referenceLogTime: number;
}

/** Below this score the scale flattens toward 0, so that buses and microcars still differ. */
const KNEE_SCORE = 60;

export function courseOfTrack(track: FormulaTrack): Course {
  return {
    stepsM: track.curvaturesPerKm.map(() => track.stepM),
    curvaturesPerM: track.curvaturesPerKm.map((perKm) => perKm / 1000),
    slopes: track.curvaturesPerKm.map((_, i) => (track.slopesPercent?.[i] ?? 0) / 100),
    startSpeedMs: track.isStage === true ? 0 : undefined,
  };
}

function weightedCourses(formula: Formula): WeightedCourse[] {
  const all: WeightedCourse[] = [];
  for (const name of COURSE_NAMES) all.push({ name, course: REFERENCE_COURSES[name], share: formula.courses[name] });
  for (const track of formula.tracks) all.push({ name: track.name, course: courseOfTrack(track), share: track.weight });
  const total = all.reduce((sum, { share }) => sum + share, 0);
  for (const weighted of all) weighted.share /= total;
  return all.filter(({ share }) => share > 0);
}

function logTime(spec: Spec, formula: Formula, courses: readonly WeightedCourse[]): number {
  const body = ratedBody(spec, formula);
  let sum = 0;
  for (const { course, share } of courses) sum += share * Math.log(lapTimeS(body, course));
  return sum;
}

export function raterFor(formula: Formula): Rater {
  const courses = weightedCourses(formula);
  return { formula, courses, referenceLogTime: logTime(REFERENCE_CAR, formula, courses) };
}

/** The logarithm of the car's weighted lap time over the reference car's: below 0 is faster. */
export function logTimeRatio(spec: Spec, rater: Rater): number {
  return logTime(spec, rater.formula, rater.courses) - rater.referenceLogTime;
}

/** Straight in the logarithm of time, and so below 0 for a slow car. */
export function linearScoreOf(spec: Spec, rater: Rater): number {
  const { scale } = rater.formula;
  return scale.referencePi - 100 * scale.pointsPerPercent * logTimeRatio(spec, rater);
}

export function flattened(linear: number): number {
  return linear >= KNEE_SCORE ? linear : KNEE_SCORE ** 2 / (2 * KNEE_SCORE - linear);
}

export function unflattened(score: number): number {
  return score >= KNEE_SCORE ? score : 2 * KNEE_SCORE - KNEE_SCORE ** 2 / score;
}

export function scoreOf(spec: Spec, rater: Rater): number {
  return rater.formula.model === 'uimpi' ? uimpiScore(spec) : flattened(linearScoreOf(spec, rater));
}

export function rate(spec: Spec, rater: Rater): Rating {
  // The runtimes' logarithms differ in the last bit, which must not reach the PI.
  const score = roundTo(scoreOf(spec, rater), 6);
  const pi = clamp(Math.floor(rater.formula.model === 'uimpi' ? score : score + 0.5), 0, MAX_PI);
  return { score, pi, class: classOf(pi, rater.formula) };
}
