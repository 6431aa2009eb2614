import { writeJson } from '../../core/data/json-write';
import { carToken } from '../../protocol/car-names';
import { breachDetails, noticeKey, noticeValues, restrictorAdvice } from '../../protocol/notice';
import { CATALOGUES } from '../../texts';
import type { ChatKey } from '../../texts/en';
import { removeVehicle, tellPlugins } from '../host/host';
import { outside, pauseNow } from '../host/jobs';
import { take } from '../host/rate-limit';
import { sayText, textIn } from '../roster/chat';
import { isMovingNow } from '../roster/sample';
import { enter, nowS, ownerOf, type Car, type Player } from '../roster/state';
import { publishCar, publishGone } from '../roster/sync';
import { rules } from '../rules/in-force';
import { carFacts, isSameVerdict, judge } from './judge';
import { flagLiveBreaches, flagLiveRating } from './live-flag';
import { auditCar, tellConsoleAndHook } from './tell';

const VERDICT_EVENT = 'onScrutineerVerdict';

// A player with 26 traffic cars gets a few lines, not 26.
const NOTICE_RATE = { burst: 5, perS: 0.5 };

const REMOVALS = {
  removedOver: 'over the limit',
  removedBreach: 'in breach of the regulations',
  removedUnrated: 'could not be measured',
  removedSilent: 'driven without a report',
  removedMoving: 'driven while frozen',
  removedPower: 'faster than its reported power',
};

/** Chat cuts a longer line. */
const MAX_LINE_BYTES = 460;

function packed(notice: string, details: readonly string[]): string[] {
  const lines = [notice];
  details.forEach((detail, i) => {
    const longer = `${lines[lines.length - 1]}${i === 0 ? ' ' : ' · '}${detail}`;
    if (longer.length > MAX_LINE_BYTES) lines.push(detail);
    else lines[lines.length - 1] = longer;
  });
  return lines;
}

function noticeLines(car: Car, { language }: Player, key: ChatKey): string[] {
  const { limit, settings } = rules();
  const named = { ...car.verdict, model: carToken(car) };
  const details = breachDetails({ ...named, model: carToken({ model: car.model }) }, rules(), CATALOGUES[language]);
  const lines = packed(textIn(language, key, noticeValues(named, limit)), details);
  const advice = key in REMOVALS ? undefined : restrictorAdvice(car.verdict, CATALOGUES[language], settings);
  return advice === undefined ? lines : [...lines, advice];
}

function notify(car: Car, owner: Player, key: ChatKey | undefined): void {
  const lines = key === undefined ? [] : noticeLines(car, owner, key);
  if (lines.join() === car.lastNotice) return;
  car.lastNotice = lines.join();
  for (const line of lines) if (take(owner.buckets, 'notice', NOTICE_RATE, nowS())) sayText(owner, line);
}

export function forgetCar(car: Car, owner: Player): void {
  enter(owner.cars, car.vid, undefined);
  publishGone(car);
}

export function removeCar(car: Car, owner: Player, key: keyof typeof REMOVALS): void {
  notify(car, owner, key);
  const details = breachDetails({ ...car.verdict, model: car.model }, rules(), CATALOGUES.en);
  const cause = key === 'removedBreach' ? `${REMOVALS[key]}. ${details.join(' · ')}` : REMOVALS[key];
  tellConsoleAndHook(owner, `Removed ${owner.name}'s ${car.model}: ${cause}.`);
  auditCar('removal', car, owner, { reason: REMOVALS[key] });
  forgetCar(car, owner);
  removeVehicle(car.pid, car.vid);
}

/** Starts, keeps or ends the car's grace period. Only a moving car gets one, and none that was just built too fast. */
function updateGrace(car: Car, mustStop: boolean, isDue: boolean): void {
  const { graceS } = rules().settings;
  if (!mustStop) car.graceEndsS = undefined;
  else if (isDue && !car.verdict.hold && car.graceEndsS === undefined && graceS > 0 && isMovingNow(car)) {
    car.graceEndsS = nowS() + graceS;
  }
}

/** In a task. Judging can take eight ratings, so they are first made with pauses between, and remembered. */
export function whenRated(car: Car, act: (owner: Player) => void): void {
  const owner = ownerOf(car);
  if (owner === undefined) return;
  pauseNow();
  judge(car, owner);
  pauseNow();
  outside(() => ownerOf(car) === owner && act(owner));
}

/** Judges a car and acts on it. After a report its entry is published even if unchanged, as the acknowledgement. */
export function enforce(car: Car, owner: Player, cause: 'report' | 'rules' | 'live' | 'other'): void {
  const before = car.verdict;
  const verdict = judge(car, owner);
  const mustStop = verdict.hold;
  updateGrace(car, mustStop, cause === 'rules' || cause === 'live');
  if (car.graceEndsS !== undefined) {
    verdict.hold = false;
    verdict.graceS = Math.max(0, Math.floor(car.graceEndsS - nowS() + 0.5));
  }
  const hasChanged = !isSameVerdict(before, verdict);
  if (hasChanged || cause === 'report') car.verdict = verdict;
  flagLiveRating(car, owner);
  flagLiveBreaches(car, owner);
  // What was measured on the move may be a crash's doing, so that car first rolls to a stop.
  if (verdict.hold && rules().mode === 'remove' && (verdict.builtPi === undefined || !isMovingNow(car))) {
    const overKey = verdict.breaches === undefined ? 'removedOver' : 'removedBreach';
    return removeCar(car, owner, verdict.state === 'over' ? overKey : 'removedUnrated');
  }
  if (hasChanged || cause === 'report') publishCar(car, owner);
  if (!hasChanged) return;
  if (verdict.hold && !before.hold) car.watch.heldSinceS = nowS();
  notify(car, owner, noticeKey(verdict, before));
  auditCar('verdict', car, owner);
  tellPlugins(VERDICT_EVENT, writeJson(carFacts(car, owner)));
}
