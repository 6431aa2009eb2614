import { writeJson } from '../../core/data/json-write';
import { liveSpecs } from '../../core/live/live-spec';
import { FULL_POWER_PERCENT, restricted, type PiAt } from '../../core/restrictor';
import type { Spec } from '../../core/spec';
import type { Car } from '../roster/state';
import { adjustedPi, piOf } from '../rules/ratings';

function piAtOf(car: Car, spec: Spec, key: string): PiAt {
  return (percent) =>
    adjustedPi(piOf(restricted(spec, percent), percent === FULL_POWER_PERCENT ? key : `${percent}${key}`), car.model);
}

export function asBuilt(car: Car, spec: Spec): PiAt {
  return piAtOf(car, spec, car.measureText ?? '');
}

/** The fastest form in which the car has been seen, with its PI. */
export function asSeen(car: Car, spec: Spec, powerPercent = FULL_POWER_PERCENT): { spec: Spec; piAt: PiAt } {
  const forms = liveSpecs(spec, car.seen ?? {}, car.oddities).map((live) => ({
    spec: live,
    piAt: piAtOf(car, live, writeJson(live)),
  }));
  return forms.reduce((best, form) => (form.piAt(powerPercent) > best.piAt(powerPercent) ? form : best));
}

/** The spec that the verdict's PI stands for. */
export function specAsDriven(car: Car): Spec | undefined {
  if (car.measure?.status !== 'rated') return undefined;
  const { builtPi, powerPercent } = car.verdict;
  const { spec } = builtPi === undefined ? car.measure : asSeen(car, car.measure.spec, powerPercent);
  return restricted(spec, powerPercent);
}
