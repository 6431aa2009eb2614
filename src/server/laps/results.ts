import { roundTo } from '../../core/data/numbers';
import { LAP_VERSION, MAX_LAP_S, type Lap } from '../../core/laps/lap';
import { lapTimeText } from '../../core/laps/time-text';
import { tooQuickShare } from '../../core/statistics/too-quick';
import type { VoidReason } from '../../protocol/laps';
import { CATALOGUES } from '../../texts';
import { fill } from '../../texts/fill';
import { tellPlugins } from '../host/host';
import { outside, pauseNow, queueTask } from '../host/jobs';
import { take } from '../host/rate-limit';
import { say, sayText } from '../roster/chat';
import { nowS, state, type Car, type Player } from '../roster/state';
import { isExempt } from '../rules/access';
import { specAsDriven } from '../verdicts/car-ratings';
import { flag } from '../verdicts/tell';
import { bestOf, enterBest, latestBests, placeOf, showLatest } from './board';
import { storeLap } from './history';
import { library, type NamedTrack } from './library';
import { expectedPace, rateBest, ratedIfKnown, ratedNow, sharePerPoint, type Rated } from './pace';

// What becomes of a lap. It is done in tasks, since a whole field may cross the line in one tick.

const LAP_EVENT = 'onScrutineerLap';
const FIELD_LAPS = 200;
const MIN_LAP_S = 1;

/** So that one player with many cars can fill neither the file nor their own chat. */
const LAP_RATE = { burst: 20, perS: 0.25 };
const VOID_RATE = { burst: 10, perS: 0.2 };

function isHere(player: Player): boolean {
  return state.players.get(player.pid) === player;
}

/** Makes the field ready for the check on the next lap. */
export function rateField(): void {
  queueTask('laps', () => latestBests(FIELD_LAPS).forEach((best) => rateBest(best)));
}

function leadOverField(lap: Lap, rated: Rated): number | undefined {
  const field: Parameters<typeof tooQuickShare>[0][] = [];
  for (const best of latestBests(FIELD_LAPS)) {
    const [theirs, { player, timeS, model, isSuspect }] = [ratedIfKnown(best), best.lap];
    if (theirs !== undefined && isSuspect !== true)
      field.push({ driver: player, timeS, rating: expectedPace(theirs, model) });
  }
  const own = { driver: lap.player, timeS: lap.timeS, rating: expectedPace(rated, lap.model) };
  return tooQuickShare(own, field, sharePerPoint());
}

function flagLap(car: Car, owner: Player, { timeS, track, pi }: Lap, leadShare: number): void {
  const percent = roundTo(100 * leadShare, 1);
  flag(car, owner, {
    reason: 'a lap too quick for its PI',
    text: `lapped ${track} in ${lapTimeText(timeS)}, ${percent}% quicker than the field at PI ${pi}: a great driver, or more grip than it reports`,
    figures: { track, timeS, percent },
  });
}

function tellLap(owner: Player, { timeS }: Lap): void {
  const best = bestOf(owner);
  showLatest(owner, { lastS: timeS });
  if (best === undefined) return;
  say(owner, 'lapDone', { time: lapTimeText(timeS), best: lapTimeText(best.timeS), place: placeOf(best) });
}

export function takeLap(car: Car, owner: Player, named: NamedTrack, timeS: number, onFlag: () => void): void {
  const [spec, { pi, class: carClass }] = [specAsDriven(car), car.verdict];
  if (spec === undefined || pi === undefined || timeS < MIN_LAP_S || timeS > MAX_LAP_S) return;
  if (!take(owner.buckets, 'lap', LAP_RATE, nowS())) return;
  const lap: Lap = {
    version: LAP_VERSION,
    time: os.date('!%Y-%m-%dT%H:%M:%SZ'),
    track: named.name,
    map: library()?.map,
    layout: named.layout,
    player: owner.name,
    model: car.model,
    config: car.config,
    pi,
    class: carClass,
    timeS: roundTo(timeS, 3),
    spec,
  };
  queueTask('results', () => {
    const rated = ratedNow(spec);
    pauseNow();
    const leadShare = leadOverField(lap, rated);
    if (leadShare !== undefined) lap.isSuspect = true;
    pauseNow();
    outside(() => {
      const { line, best } = storeLap(lap);
      if (best !== undefined) {
        best.rated = rated;
        enterBest(best);
      }
      tellPlugins(LAP_EVENT, `{"pid":${car.pid},"vid":${car.vid},${line.substring(1)}`);
      if (isHere(owner)) tellLap(owner, lap);
      if (leadShare === undefined || isExempt(owner, lap.model)) return;
      flagLap(car, owner, lap, leadShare);
      onFlag();
    });
  });
}

export function tellVoid(owner: Player, reason: VoidReason): void {
  if (!take(owner.buckets, 'void', VOID_RATE, nowS())) return;
  queueTask('results', () =>
    outside(() => {
      if (!isHere(owner)) return;
      showLatest(owner, { voided: reason });
      const texts = CATALOGUES[owner.language].app;
      sayText(owner, fill(texts.lapVoid, { reason: texts[reason] }));
    }),
  );
}
