import { pressureAt200KmhPa, subScores } from '../core/advice/sub-scores';
import { searchWayToLimit, type WayToLimit } from '../core/advice/way-to-limit';
import { deliveryShare } from '../core/physics/delivery';
import { predict } from '../core/physics/predict';
import type { Formula } from '../core/rating/formula';
import { rate, type Rating } from '../core/rating/rate';
import { restricted } from '../core/restrictor';
import type { Spec } from '../core/spec';
import type { CarDetails } from '../protocol/to-app';
import { wakeIn } from './clock';
import { currentFormula, currentRater, stale } from './session';
import { spend, WHOLE_FRAME } from './steps';

/** All that is worked out for the car in view. It is kept until the car or the formula changes. */
interface Study {
  built: Spec;
  powerPercent?: number;
  formula: Formula;
  rating?: Rating;
  details: CarDetails;
  limit?: number;
  search?: Generator<undefined, WayToLimit>;
  advice?: WayToLimit;
}

let study: Study | undefined;

export function studyOf(built: Spec, powerPercent?: number): Study {
  const formula = currentFormula();
  if (study?.built === built && study.powerPercent === powerPercent && study.formula === formula) return study;
  const spec = restricted(built, powerPercent);
  const details: CarDetails = {
    spec,
    subScores: subScores(spec, formula),
    predicted: predict(spec),
    deliveryShare: spec.gearing === undefined ? undefined : deliveryShare(spec),
    downforceNPerM2: pressureAt200KmhPa(formula),
  };
  study = { built, powerPercent, formula, details };
  return study;
}

/** For a game that no server rates. */
export function localRating(spec: Spec): Rating {
  return (studyOf(spec).rating ??= rate(spec, currentRater()));
}

function* searchFor(spec: Spec, limit: number): Generator<undefined, WayToLimit> {
  const rater = currentRater();
  yield;
  return yield* searchWayToLimit(spec, rater, limit);
}

/** The advice if it is ready; otherwise the search for it starts. */
export function adviceFor(spec: Spec, limit: number): WayToLimit | undefined {
  const current = studyOf(spec);
  if (current.limit !== limit) {
    current.limit = limit;
    current.advice = undefined;
    current.search = searchFor(spec, limit);
    wakeIn(0);
  }
  return current.advice;
}

/** One rating a frame, which no player notices. */
export function continueAdvice(): void {
  if (study?.search === undefined) return;
  const step = study.search.next();
  spend(WHOLE_FRAME);
  wakeIn(0);
  if (step.done !== true) return;
  study.advice = step.value;
  study.search = undefined;
  stale.app = true;
}
