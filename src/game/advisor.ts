import { pressureAt200KmhPa, subScores } from '../core/advice/sub-scores';
import { searchWayToLimit, type WayToLimit } from '../core/advice/way-to-limit';
import { deliveryShare } from '../core/physics/delivery';
import { predict } from '../core/physics/predict';
import { rate, type Rater, type Rating } from '../core/rating/rate';
import { restricted } from '../core/restrictor';
import type { Spec } from '../core/spec';
import type { CarDetails } from '../protocol/to-app';
import { wakeIn } from './clock';
import { currentRater, stale } from './session';

/** All that is worked out for the car in view. It is kept until the car or the formula changes. */
interface Study {
  built: Spec;
  powerPercent?: number;
  rater: Rater;
  rating: Rating;
  details: CarDetails;
  limit?: number;
  search?: Generator<undefined, WayToLimit>;
  advice?: WayToLimit;
}

let study: Study | undefined;

export function studyOf(built: Spec, powerPercent?: number): Study {
  const rater = currentRater();
  if (study?.built === built && study.powerPercent === powerPercent && study.rater === rater) return study;
  const spec = restricted(built, powerPercent);
  const details: CarDetails = {
    spec,
    subScores: subScores(spec, rater.formula),
    predicted: predict(spec),
    deliveryShare: spec.gearing === undefined ? undefined : deliveryShare(spec),
    downforceNPerM2: pressureAt200KmhPa(rater.formula),
  };
  study = { built, powerPercent, rater, rating: rate(spec, rater), details };
  return study;
}

/** The advice if it is ready; otherwise the search for it starts. */
export function adviceFor(spec: Spec, limit: number): WayToLimit | undefined {
  const current = studyOf(spec);
  if (current.limit !== limit) {
    current.limit = limit;
    current.advice = undefined;
    current.search = searchWayToLimit(spec, current.rater, limit);
    wakeIn(0);
  }
  return current.advice;
}

/** One rating a frame, which no player notices. */
export function continueAdvice(): void {
  if (study?.search === undefined) return;
  const step = study.search.next();
  wakeIn(0);
  if (step.done !== true) return;
  study.advice = step.value;
  study.search = undefined;
  stale.app = true;
}
