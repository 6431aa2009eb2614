import { predict } from '../../core/physics/predict';
import type { CarClass } from '../../core/rating/formula';
import { rate, type Rater } from '../../core/rating/rate';
import type { Spec } from '../../core/spec';
import type { NamedCar } from './sheet';

/** One entry of the JSON that `rate` and `probe` print. What a car does not have is null. */
export interface RatedCar {
  name: string;
  status: 'rated' | 'exempt' | 'unrated';
  pi: number | null;
  class: CarClass | null;
  score: number | null;
  predicted: { zeroTo100S: number | null; rolling60To160S: number | null; topSpeedMs: number; brakingG: number } | null;
  spec: Spec | null;
  /** The fields of `spec` that the input did not give. */
  assumed: string[];
  /** What cannot be right in the figures that were given. */
  warnings: string[];
  error?: string;
}

export function assumedFields({ spec, given }: NamedCar): string[] {
  if (spec === undefined || given === undefined) return [];
  const fields = Object.keys(spec) as (keyof Spec)[];
  return fields.filter((field) => field !== 'version' && spec[field] !== undefined && given[field] === undefined);
}

export function rateCar(car: NamedCar, rater: Rater): RatedCar {
  const { name, spec, error } = car;
  if (spec === undefined) {
    const status = error === undefined ? 'exempt' : 'unrated';
    return {
      name,
      status,
      pi: null,
      class: null,
      score: null,
      predicted: null,
      spec: null,
      assumed: [],
      warnings: [],
      error,
    };
  }
  const { pi, class: carClass, score } = rate(spec, rater);
  const { zeroTo100S = null, rolling60To160S = null, ...predicted } = predict(spec);
  return {
    name,
    status: 'rated',
    pi,
    class: carClass,
    score,
    predicted: { zeroTo100S, rolling60To160S, ...predicted },
    spec,
    assumed: assumedFields(car),
    warnings: car.warnings ?? [],
  };
}
