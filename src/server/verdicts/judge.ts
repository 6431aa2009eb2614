import { writeJson } from '../../core/data/json-write';
import { isLiveOver } from '../../core/live/live-spec';
import { classOf } from '../../core/rating/formula';
import { FULL_POWER_PERCENT, type PiAt } from '../../core/restrictor';
import type { Spec } from '../../core/spec';
import type { Restriction } from '../../protocol/to-game';
import type { Car, Player, Verdict } from '../roster/state';
import { isExempt } from '../rules/access';
import { isEnforcing, rules } from '../rules/in-force';
import { adjustmentOf } from '../rules/ratings';
import { asBuilt, asSeen } from './car-ratings';
import { restrictionOf } from './restrict';

function isTooFast(piAt: PiAt): boolean {
  return rules().mode !== 'off' && piAt(FULL_POWER_PERCENT) > rules().limit;
}

/** Nothing unless the car, with the restrictor that its build has earned, was driven so much faster that it matters. */
export function liveExcess(car: Car, spec: Spec): { builtPi: number; livePi: number; piAt: PiAt } | undefined {
  const { limit, mode, settings } = rules();
  if ((car.seen ?? car.oddities) === undefined || settings.liveCheck === 'off' || mode === 'off') return undefined;
  const built = asBuilt(car, spec);
  const percent = (isTooFast(built) ? restrictionOf(car, built, false).powerPercent : undefined) ?? FULL_POWER_PERCENT;
  const { piAt } = asSeen(car, spec, percent);
  const [builtPi, livePi] = [built(percent), piAt(percent)];
  return isLiveOver(livePi, builtPi, limit) ? { builtPi, livePi, piAt } : undefined;
}

function judgeRated(car: Car, spec: Spec, isExcused: boolean): Verdict {
  const { formula, settings } = rules();
  const built = asBuilt(car, spec);
  const live = settings.liveCheck === 'enforce' && !isExcused ? liveExcess(car, spec) : undefined;
  const piAt = live?.piAt ?? built;
  const needsRemedy = !isExcused && isTooFast(piAt);
  const restriction: Restriction = needsRemedy ? restrictionOf(car, piAt, live !== undefined) : {};
  const isRestricted = restriction.powerPercent !== undefined;
  const percent = restriction.powerPercent ?? FULL_POWER_PERCENT;
  const state = isExcused ? 'exempt' : needsRemedy && !isRestricted ? 'over' : 'legal';
  const [pi, adjustment] = [piAt(percent), adjustmentOf(car.model)];
  return {
    ...restriction,
    state,
    hold: state === 'over' && isEnforcing(),
    pi,
    class: classOf(pi, formula),
    adjustment: adjustment === 0 ? undefined : adjustment,
    builtPi: live === undefined ? undefined : built(percent),
    unrestrictedPi: isRestricted ? piAt(FULL_POWER_PERCENT) : undefined,
  };
}

/** What the rules say about a car. `hold` here means that it must not drive; how it is stopped is decided later. */
export function judge(car: Car, owner: Player): Verdict {
  const { measure } = car;
  if (measure === undefined) return { state: 'measuring', hold: false };
  const isExcused = isExempt(owner, car.model);
  if (measure.status === 'rated') return judgeRated(car, measure.spec, isExcused);
  if (measure.status === 'exempt' || isExcused) return { state: 'exempt', hold: false };
  return { state: 'unrated', hold: rules().settings.unrated === 'hold' && isEnforcing() };
}

/** A grace period that runs down is no change. */
export function isSameVerdict(a: Verdict, b: Verdict): boolean {
  const textOf = (verdict: Verdict): string => writeJson({ ...verdict, graceS: verdict.graceS !== undefined });
  return textOf(a) === textOf(b);
}

/** A car as the log and other plugins see it. */
export function carFacts(car: Car, owner: Player): object {
  return { ...car.verdict, pid: car.pid, vid: car.vid, player: owner.name, model: car.model, limit: rules().limit };
}
