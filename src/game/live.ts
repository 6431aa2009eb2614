import { isLiveOver, liveSpecs } from '../core/live/live-spec';
import { readSeen, type Seen } from '../core/live/seen';
import { rate, scoreOf } from '../core/rating/rate';
import { seenBreaches } from '../core/regulations/breaches';
import type { Spec } from '../core/spec';
import { isSame } from '../lua/is-same';
import { wakeIn } from './clock';
import { ownCar, type Driven, type OwnCar } from './own-cars';
import { currentRater, liveEntry, markStale, session, stale } from './session';
import { advance, ratingShare, spend, WHOLE_FRAME, type Steps } from './steps';

const ratings: Steps<void>[] = [];

function isFaster(spec: Spec, aero: Seen['aero'], other: Seen['aero']): boolean {
  if (aero === undefined || other === undefined) return other === undefined;
  if (isSame(aero, other)) return true;
  spend(WHOLE_FRAME);
  return scoreOf({ ...spec, ...aero }, currentRater()) > scoreOf({ ...spec, ...other }, currentRater());
}

export function acceptSeen(gameId: number, request: number, answer: unknown): void {
  const [car, read] = [ownCar(gameId), readSeen(answer, 'seen')];
  if (car?.measure?.status !== 'rated' || car.request !== request || !read.ok) return;
  const seen = read.value;
  const live = (car.live ??= { seen: {} });
  // Or a wing could be raised after the first result, and lowered to cancel a later one.
  if (!isFaster(car.measure.spec, seen.aero, live.seen.aero)) seen.aero = live.seen.aero;
  live.seen = seen;
  live.firstAero ??= seen.aero;
  live.ratedWith = undefined;
  markStale();
}

function* rateSeen(live: Driven, built: Spec): Steps<void> {
  const rater = currentRater();
  const pis: number[] = [];
  [live.isQueued, live.ratedWith] = [false, rater.formula];
  for (const spec of [built, ...liveSpecs(built, live.seen)]) {
    yield ratingShare(rater);
    pis.push(rate(spec, rater).pi);
  }
  live.rated = { builtPi: pis[0], livePi: Math.max(...pis.slice(1)) };
  stale.holds = true;
}

/** A few ratings a frame, since a change of formula has all of a player's traffic rated again. */
export function continueRatingSeen(): void {
  if (ratings.length === 0) return;
  while (ratings.length > 0 && advance(ratings[0]) === undefined) ratings.shift();
  wakeIn(0);
}

/** The part of it that the server has use for, so that honest driving stays silent. */
export function seenToShare({ live, measure, serverId }: OwnCar): Seen {
  const { rules } = session;
  if (live === undefined || measure?.status !== 'rated' || rules === undefined) return {};
  const { overCapKw, gravityMs2, airDensityShare } = live.seen;
  if (rules.liveCheck === 'off') return { overCapKw };
  // Also while all is shared anyway, or the server would lose sight of a gain when a restrictor comes off.
  if (live.ratedWith !== rules.formula && live.isQueued !== true) {
    live.isQueued = true;
    ratings.push(rateSeen(live, measure.spec));
  }
  const entry = liveEntry(serverId);
  // A restricted car is on the limit, so any gain counts.
  if (entry?.powerPercent !== undefined) return live.seen;
  if (seenBreaches(rules.regulations, measure.spec, live.seen).length > 0) return live.seen;
  const [{ rated }, limit] = [live, rules.limit - (entry?.adjustment ?? 0)];
  if (rules.mode !== 'off' && rated !== undefined && isLiveOver(rated.livePi, rated.builtPi, limit)) return live.seen;
  return { aero: live.firstAero, gravityMs2, airDensityShare, overCapKw };
}
