import { clamp } from './data/numbers';
import { MAX_PI } from './rating/formula';
import { rate, type Rater } from './rating/rate';
import { breachesOf } from './regulations/breaches';
import type { Regulations } from './regulations/regulations';
import { fittingPercent, FULL_POWER_PERCENT, restricted } from './restrictor';
import type { Spec } from './spec';

/** What a car has to meet. */
export interface Terms {
  rater: Rater;
  limit: number;
  regulations: Regulations;
  /** Absent where no restrictor is allowed. */
  minPowerPercent?: number;
}

export interface Candidate {
  model: string;
  spec: Spec;
  /** At full power, with `adjustment`. */
  pi: number;
  adjustment: number;
}

export function withAdjustment(pi: number, adjustment: number): number {
  return clamp(pi + adjustment, 0, MAX_PI);
}

/** The most power with which a car that has not been spawned would be legal, if any. Yields after each rating. */
export function* legalPercent(car: Candidate, terms: Terms): Generator<undefined, number | undefined> {
  const { model, spec, adjustment } = car;
  const { rater, limit, regulations } = terms;
  const minPercent = spec.thrustN > 0 ? undefined : terms.minPowerPercent;
  const maxPercent = FULL_POWER_PERCENT * Math.min(1, (regulations.maxPowerKw ?? Infinity) / spec.powerKw);
  const pis: Record<number, number | undefined> = { [FULL_POWER_PERCENT]: car.pi };
  for (;;) {
    // The search is run again with each rating that it lacked, so that no step holds more than one.
    const lacking: number[] = [];
    const piAt = (percent: number): number => {
      if (pis[percent] === undefined) lacking.push(percent);
      return pis[percent] ?? 0;
    };
    const percent = fittingPercent(piAt, limit, minPercent ?? FULL_POWER_PERCENT, maxPercent);
    if (lacking.length === 0) {
      if (percent === undefined) return undefined;
      const entrant = { model, spec: restricted(spec, percent), pi: pis[percent] };
      return breachesOf(regulations, entrant).length === 0 ? percent : undefined;
    }
    pis[lacking[0]] = withAdjustment(rate(restricted(spec, lacking[0]), rater).pi, adjustment);
    yield;
  }
}
