import { fittingPercent, FULL_POWER_PERCENT, type PiAt } from '../../core/restrictor';
import type { Spec } from '../../core/spec';
import type { Restriction } from '../../protocol/to-game';
import type { Car } from '../roster/state';
import { isEnforcing, rules } from '../rules/in-force';

function isWanted(car: Car, isLive: boolean): boolean {
  return car.wantsRestrictor ?? (isEnforcing() && (isLive || rules().settings.restrictor === 'auto'));
}

/**
 * For a car that is too fast or too powerful: the restrictor that it has, the one that it is offered, or why there is
 * none. Nothing for any other car.
 */
export function restrictionOf(car: Car, spec: Spec, piAt: PiAt, isLive: boolean): Restriction {
  const { limit, mode, regulations, settings } = rules();
  const { maxPowerKw = Infinity } = regulations;
  const maxPercent = FULL_POWER_PERCENT * (spec.powerKw > maxPowerKw ? maxPowerKw / spec.powerKw : 1);
  if (mode === 'off' || (maxPercent === FULL_POWER_PERCENT && piAt(maxPercent) <= limit)) return {};
  const canCap = car.measure?.status === 'rated' ? car.measure.canCap : undefined;
  // A client of release 1.0 does not say, and has no restrictor.
  if (settings.restrictor === 'off' || canCap === undefined) return {};
  if (!canCap) return { noFit: 'uncappable' };
  if (car.slippedBuild === car.measureText) return { noFit: 'slipped' };
  const percent = fittingPercent(piAt, limit, settings.minPowerPercent, maxPercent);
  if (percent === undefined) return { noFit: 'tooFar' };
  return isWanted(car, isLive) ? { powerPercent: percent } : { fitPercent: percent };
}
