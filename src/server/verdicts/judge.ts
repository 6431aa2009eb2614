import { writeJson } from '../../core/data/json-write';
import { isLiveOver, liveSpecs } from '../../core/live/live-spec';
import { classOf } from '../../core/rating/formula';
import type { Spec } from '../../core/spec';
import type { Car, Player, Verdict } from '../roster/state';
import { isExempt } from '../rules/access';
import { isEnforcing, rules } from '../rules/in-force';
import { adjustedPi, adjustmentOf, piOf } from '../rules/ratings';

/** The car's PI as built, and as driven where that is so much higher that it matters. */
export function ratingsOf(car: Car, spec: Spec): { builtPi: number; livePi?: number } {
  const { limit, mode, settings } = rules();
  const builtPi = adjustedPi(piOf(spec, car.measureText ?? ''), car.model);
  if ((car.seen ?? car.oddities) === undefined || settings.liveCheck === 'off' || mode === 'off') return { builtPi };
  const pis = liveSpecs(spec, car.seen ?? {}, car.oddities).map((live) => piOf(live, writeJson(live)));
  const livePi = adjustedPi(Math.max(...pis), car.model);
  return isLiveOver(livePi, builtPi, limit) ? { builtPi, livePi } : { builtPi };
}

/** What the rules say about a car. `hold` here means that it must not drive; how it is stopped is decided later. */
export function judge(car: Car, owner: Player): Verdict {
  const { measure } = car;
  if (measure === undefined) return { state: 'measuring', hold: false };
  const { limit, mode, formula, settings } = rules();
  const isExcused = isExempt(owner, car.model);
  if (measure.status === 'exempt' || (measure.status === 'unrated' && isExcused))
    return { state: 'exempt', hold: false };
  if (measure.status === 'unrated') return { state: 'unrated', hold: settings.unrated === 'hold' && isEnforcing() };
  const { builtPi, livePi } = ratingsOf(car, measure.spec);
  const isLive = livePi !== undefined && settings.liveCheck === 'enforce' && !isExcused;
  const pi = isLive ? livePi : builtPi;
  const adjustment = adjustmentOf(car.model);
  const state = isExcused ? 'exempt' : pi > limit && mode !== 'off' ? 'over' : 'legal';
  return {
    state,
    hold: state === 'over' && isEnforcing(),
    pi,
    class: classOf(pi, formula),
    adjustment: adjustment === 0 ? undefined : adjustment,
    builtPi: isLive ? builtPi : undefined,
  };
}

export function isSameVerdict(a: Verdict, b: Verdict): boolean {
  const isSameRating = a.pi === b.pi && a.class === b.class && a.adjustment === b.adjustment && a.builtPi === b.builtPi;
  return (
    isSameRating && a.state === b.state && a.hold === b.hold && (a.graceS === undefined) === (b.graceS === undefined)
  );
}

/** A car as the log and other plugins see it. */
export function carFacts(car: Car, owner: Player): object {
  return { ...car.verdict, pid: car.pid, vid: car.vid, player: owner.name, model: car.model, limit: rules().limit };
}
