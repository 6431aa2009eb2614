import { isLiveOver, liveSpecs } from '../core/live/live-spec';
import { readSeen, type Seen } from '../core/live/seen';
import { rate, scoreOf } from '../core/rating/rate';
import { seenBreaches } from '../core/regulations/breaches';
import type { Spec } from '../core/spec';
import { isSame } from '../lua/is-same';
import { ownCar, type OwnCar } from './own-cars';
import { currentRater, liveEntry, markStale, session } from './session';

function isFaster(spec: Spec, aero: Seen['aero'], other: Seen['aero']): boolean {
  if (aero === undefined || other === undefined) return other === undefined;
  return (
    isSame(aero, other) ||
    scoreOf({ ...spec, ...aero }, currentRater()) > scoreOf({ ...spec, ...other }, currentRater())
  );
}

export function acceptSeen(gameId: number, request: number, answer: unknown): void {
  const [car, read] = [ownCar(gameId), readSeen(answer, 'seen')];
  if (car?.measure?.status !== 'rated' || car.request !== request || !read.ok) return;
  const [seen, earlier] = [read.value, car.live];
  // Or a wing could be raised after the first result, and lowered to cancel a later one.
  if (!isFaster(car.measure.spec, seen.aero, earlier?.seen.aero)) seen.aero = earlier?.seen.aero;
  car.live = { seen, firstAero: earlier?.firstAero ?? seen.aero };
  markStale();
}

/** The part of it that the server has use for, so that honest driving stays silent. */
export function seenToShare({ live, measure, serverId }: OwnCar): Seen {
  const { rules } = session;
  if (live === undefined || measure?.status !== 'rated' || rules === undefined) return {};
  const { overCapKw, gravityMs2, airDensityShare } = live.seen;
  if (rules.liveCheck === 'off') return { overCapKw };
  const entry = liveEntry(serverId);
  // A restricted car is on the limit, so any gain counts.
  if (entry?.powerPercent !== undefined) return live.seen;
  if (seenBreaches(rules.regulations, measure.spec, live.seen).length > 0) return live.seen;
  const rater = currentRater();
  if (live.rated?.rater !== rater) {
    const livePis = liveSpecs(measure.spec, live.seen).map((spec) => rate(spec, rater).pi);
    live.rated = { rater, builtPi: rate(measure.spec, rater).pi, livePi: Math.max(...livePis) };
  }
  const limit = rules.limit - (entry?.adjustment ?? 0);
  if (rules.mode !== 'off' && isLiveOver(live.rated.livePi, live.rated.builtPi, limit)) return live.seen;
  return { aero: live.firstAero, gravityMs2, airDensityShare, overCapKw };
}
