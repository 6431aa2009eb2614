import { writeJson } from '../core/data/json-write';
import { FULL_POWER_PERCENT } from '../core/restrictor';
import { WALKER_MODEL } from '../protocol/measure';
import { noticeKey, noticeValues } from '../protocol/notice';
import type { CarEntry } from '../protocol/to-game';
import { clock, wakeIn } from './clock';
import { seenToShare } from './live';
import { chatText, toast } from './locale';
import { sendToServer, vidOf } from './multiplayer';
import { carName } from './names';
import { ownCar, ownCars, setCap, setHeld, type OwnCar } from './own-cars';
import { liveEntry, session, stale, type Heard } from './session';

const MAX_RESEND_S = 30;

let lastSeq = 0;

/** The server's verdict, if it is about the build that the car has now. */
export function verdictOf(car: OwnCar): Heard<CarEntry> | undefined {
  const entry = liveEntry(car.serverId);
  return car.seq > 0 && entry?.seq === car.seq && entry.state !== 'measuring' ? entry : undefined;
}

function report(car: OwnCar, serverId: string): void {
  if (car.measure === undefined) return;
  if (car.seq === 0) {
    // After a reload of the extension the server remembers higher numbers than we do.
    lastSeq = Math.max(lastSeq, session.roster.get(serverId)?.seq ?? 0) + 1;
    car.seq = lastSeq;
    car.sendAgainAtS = clock.nowS;
  }
  if (clock.nowS >= car.sendAgainAtS) {
    const seen = seenToShare(car);
    car.sentSeen = writeJson(seen);
    sendToServer({
      type: 'report',
      vid: vidOf(serverId),
      seq: car.seq,
      measure: car.measure,
      seen,
      model: car.model,
      savedConfig: car.savedConfig,
    });
    car.sendAgainAtS = clock.nowS + Math.min(2 ** car.sends, MAX_RESEND_S);
    car.sends++;
  }
  wakeIn(car.sendAgainAtS - clock.nowS);
}

function reportSeen(car: OwnCar, serverId: string): void {
  const seen = seenToShare(car);
  if (writeJson(seen) === car.sentSeen) return;
  car.sentSeen = writeJson(seen);
  sendToServer({ type: 'live', vid: vidOf(serverId), seq: car.seq, seen });
}

function obey(car: OwnCar, entry: CarEntry, limit: number): void {
  const wasCapped = car.cap?.powerPercent === FULL_POWER_PERCENT ? undefined : car.cap?.powerPercent;
  const key = noticeKey(entry, { hold: car.isHeld === true, powerPercent: wasCapped });
  // A grace period is no time to be given more power.
  if (entry.graceS === undefined) setCap(car, entry.powerPercent ?? FULL_POWER_PERCENT);
  if (car.isHeld === true && entry.powerPercent !== undefined && car.cap?.isConfirmed !== true) return;
  setHeld(car, entry.hold);
  const text =
    key === undefined
      ? undefined
      : chatText(key, noticeValues({ ...entry, model: carName(entry.model, entry.config) }, limit));
  // Chat covers the cars that are out of view.
  if (text !== undefined && text !== car.lastNotice && getPlayerVehicle(0)?.getId() === car.gameId) {
    toast(entry.hold ? 'error' : entry.state === 'over' || entry.graceS !== undefined ? 'warning' : 'success', text);
  }
  car.lastNotice = text;
}

export function askForRestrictor(): void {
  const serverId = ownCar(getPlayerVehicle(0)?.getId() ?? -1)?.serverId;
  if (serverId !== undefined) sendToServer({ type: 'fit', vid: vidOf(serverId) });
}

/** Reports each own car until the server has judged it, and then does as the verdict says. */
export function settleOwnCars(): void {
  const hasNews = stale.holds;
  stale.holds = false;
  if (session.rules === undefined) return;
  for (const car of ownCars) {
    if (car.serverId === undefined || car.model === WALKER_MODEL) continue;
    const verdict = verdictOf(car);
    if (verdict !== undefined) {
      if (hasNews) obey(car, verdict, session.rules.limit);
      if (hasNews) reportSeen(car, car.serverId);
      continue;
    }
    if ((liveEntry(car.serverId)?.seq ?? 0) > car.seq) car.seq = 0;
    report(car, car.serverId);
  }
}
