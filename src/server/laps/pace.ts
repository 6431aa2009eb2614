import type { Spec } from '../../core/spec';
import { trackKeyOf } from '../../core/laps/lap';
import { linearScoreOf, scoreOf, unflattened } from '../../core/rating/rate';
import type { RatedPace } from '../../core/statistics/fairness';
import { pauseNow } from '../host/jobs';
import { rules } from '../rules/in-force';
import { adjustmentOf, currentRater } from '../rules/ratings';
import { specOf, type Best } from './history';

// Stored laps under today's formula and adjustments, whatever PI they were driven with.

export type Rated = NonNullable<Best['rated']>;

export function sharePerPoint(): number {
  return 0.01 / rules().formula.scale.pointsPerPercent;
}

export function ratedNow(spec: Spec): Rated {
  const rater = currentRater();
  const score = scoreOf(spec, rater);
  const pace = rater.formula.model === 'uimpi' ? linearScoreOf(spec, rater) : unflattened(score);
  return { formula: rater.formula, score, pace, kwPerKg: spec.powerKw / spec.massKg };
}

export function ratedIfKnown({ rated }: Best): Rated | undefined {
  return rated?.formula === rules().formula ? rated : undefined;
}

/** In a task. Nothing for a lap whose spec cannot be read. */
export function rateBest(best: Best): Rated | undefined {
  if (ratedIfKnown(best) !== undefined) return best.rated;
  pauseNow();
  const spec = specOf(best);
  best.rated = spec === undefined ? undefined : ratedNow(spec);
  return best.rated;
}

/** The adjusted PI, on a scale that is straight in the logarithm of time right down to the slowest cars. */
function straightPi({ formula, score }: Rated, model: string): number {
  const adjusted = score + adjustmentOf(model);
  return formula.model === 'uimpi' ? adjusted : unflattened(Math.max(adjusted, 1));
}

/** The `uimpi` formula says too little of pace to accuse anyone by, so the lap solver stands in for it. */
export function expectedPace(rated: Rated, model: string): number {
  return rated.formula.model === 'uimpi' ? rated.pace : straightPi(rated, model);
}

export function paceOf({ lap }: Best, rated: Rated): RatedPace {
  const { player, model, timeS } = lap;
  const rating = straightPi(rated, model);
  return { track: trackKeyOf(lap), driver: player, model: model.toLowerCase(), timeS, rating, kwPerKg: rated.kwPerKg };
}
