import { writeJson } from '../../core/data/json-write';
import { isLiveOver } from '../../core/live/live-spec';
import { classOf } from '../../core/rating/formula';
import type { Breach } from '../../core/regulations/breaches';
import { FULL_POWER_PERCENT, restricted, type PiAt } from '../../core/restrictor';
import type { Spec } from '../../core/spec';
import type { Restriction } from '../../protocol/to-game';
import type { Car, Player, Verdict } from '../roster/state';
import { isExempt } from '../rules/access';
import { isEnforcing, rules } from '../rules/in-force';
import { adjustmentOf } from '../rules/ratings';
import { awaitsParts, breachesBy, liveBreachesBy } from './breaches';
import { asBuilt, asSeen } from './car-ratings';
import { restrictionOf } from './restrict';

/** Nothing unless the car, with the restrictor that its build has earned, was driven so much faster that it matters. */
export function liveExcess(car: Car, spec: Spec): { builtPi: number; livePi: number; piAt: PiAt } | undefined {
  const { limit, mode, settings } = rules();
  if ((car.seen ?? car.oddities) === undefined || settings.liveCheck === 'off' || mode === 'off') return undefined;
  const built = asBuilt(car, spec);
  const percent = restrictionOf(car, spec, built, false).powerPercent ?? FULL_POWER_PERCENT;
  const { piAt } = asSeen(car, spec, percent);
  const [builtPi, livePi] = [built(percent), piAt(percent)];
  return isLiveOver(livePi, builtPi, limit) ? { builtPi, livePi, piAt } : undefined;
}

function judgeRated(car: Car, spec: Spec, isExcused: boolean): Verdict {
  const { limit, mode, formula, settings } = rules();
  const built = asBuilt(car, spec);
  const isLiveEnforced = settings.liveCheck === 'enforce' && !isExcused;
  const live = isLiveEnforced ? liveExcess(car, spec) : undefined;
  const liveBreaches = isLiveEnforced ? liveBreachesBy(car, spec) : [];
  const piAt = live?.piAt ?? built;
  const breachesAt = (percent: number): Breach[] =>
    isExcused ? [] : breachesBy(car, restricted(spec, percent), piAt(percent)).concat(liveBreaches);
  const restriction: Restriction = isExcused ? {} : restrictionOf(car, spec, piAt, live !== undefined);
  // No offer of a restrictor that would still leave the car unable to drive.
  if (restriction.fitPercent !== undefined && breachesAt(restriction.fitPercent).length > 0)
    restriction.fitPercent = undefined;
  const percent = restriction.powerPercent ?? FULL_POWER_PERCENT;
  const [pi, breaches, adjustment] = [piAt(percent), breachesAt(percent), adjustmentOf(car.model)];
  const state = isExcused ? 'exempt' : (pi > limit && mode !== 'off') || breaches.length > 0 ? 'over' : 'legal';
  return {
    ...restriction,
    state,
    hold: state === 'over' && isEnforcing(),
    pi,
    class: classOf(pi, formula),
    adjustment: adjustment === 0 ? undefined : adjustment,
    builtPi: live === undefined && liveBreaches.length === 0 ? undefined : built(percent),
    unrestrictedPi: restriction.powerPercent === undefined ? undefined : piAt(FULL_POWER_PERCENT),
    breaches: breaches.length === 0 ? undefined : breaches,
  };
}

/** What the rules say about a car. `hold` here means that it must not drive; how it is stopped is decided later. */
export function judge(car: Car, owner: Player): Verdict {
  const { measure } = car;
  if (measure?.status === 'exempt') return { state: 'exempt', hold: false };
  if (measure === undefined || awaitsParts(car)) return { state: 'measuring', hold: false };
  const isExcused = isExempt(owner, car.model);
  if (measure.status === 'rated') return judgeRated(car, measure.spec, isExcused);
  if (isExcused) return { state: 'exempt', hold: false };
  // Its model and parts need no measuring.
  const breaches = breachesBy(car);
  if (breaches.length > 0) return { state: 'over', hold: isEnforcing(), breaches };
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
