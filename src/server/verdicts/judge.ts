import { classOf } from '../../core/rating/formula';
import type { Car, Player, Verdict } from '../roster/state';
import { isExempt } from '../rules/access';
import { isEnforcing, rules } from '../rules/in-force';
import { adjustedPi, adjustmentOf, piOf } from '../rules/ratings';

/** What the rules say about a car. `hold` here means that it must not drive; how it is stopped is decided later. */
export function judge(car: Car, owner: Player): Verdict {
  const { measure } = car;
  if (measure === undefined) return { state: 'measuring', hold: false };
  const { limit, mode, formula, settings } = rules();
  const isExcused = isExempt(owner, car.model);
  if (measure.status === 'exempt' || (measure.status === 'unrated' && isExcused))
    return { state: 'exempt', hold: false };
  if (measure.status === 'unrated') return { state: 'unrated', hold: settings.unrated === 'hold' && isEnforcing() };
  const pi = adjustedPi(piOf(measure.spec, car.measureText ?? ''), car.model);
  const adjustment = adjustmentOf(car.model);
  const state = isExcused ? 'exempt' : pi > limit && mode !== 'off' ? 'over' : 'legal';
  return {
    state,
    hold: state === 'over' && isEnforcing(),
    pi,
    class: classOf(pi, formula),
    adjustment: adjustment === 0 ? undefined : adjustment,
  };
}

export function isSameVerdict(a: Verdict, b: Verdict): boolean {
  const isSameRating = a.pi === b.pi && a.class === b.class && a.adjustment === b.adjustment;
  return (
    isSameRating && a.state === b.state && a.hold === b.hold && (a.graceS === undefined) === (b.graceS === undefined)
  );
}

/** A car as the log and other plugins see it. */
export function carFacts(car: Car, owner: Player): object {
  return { ...car.verdict, pid: car.pid, vid: car.vid, player: owner.name, model: car.model, limit: rules().limit };
}
