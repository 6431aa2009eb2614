import { writeJson } from '../core/data/json-write';
import { FULL_POWER_PERCENT } from '../core/restrictor';
import { WALKER_MODEL } from '../protocol/measure';
import { breachDetails, noticeKey, noticeValues } from '../protocol/notice';
import type { CarEntry, PublicRules } from '../protocol/to-game';
import type { Live } from '../protocol/to-server';
import { CATALOGUES } from '../texts';
import type { ChatKey } from '../texts/en';
import { clock, wakeIn } from './clock';
import { seenToShare } from './live';
import { chatText, playerLanguage, toast } from './locale';
import { sendToServer, vidOf } from './multiplayer';
import { carName } from './names';
import { ownCar, ownCars, setCap, setHeld, type OwnCar } from './own-cars';
import { isPartsCheckDue, partsCheck } from './parts-check';
import { liveEntry, session, stale, type Heard } from './session';

const MAX_RESEND_S = 30;

let lastSeq = 0;

/** The server's verdict, if it is about the build that the car has now. */
export function verdictOf(car: OwnCar): Heard<CarEntry> | undefined {
  const entry = liveEntry(car.serverId);
  return car.seq > 0 && entry?.seq === car.seq && entry.state !== 'measuring' ? entry : undefined;
}

function findingsOf(car: OwnCar): Pick<Live, 'seen' | 'parts'> {
  return { seen: seenToShare(car), parts: partsCheck(car) };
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
    const findings = findingsOf(car);
    car.sentFindings = writeJson(findings);
    sendToServer({
      type: 'report',
      vid: vidOf(serverId),
      seq: car.seq,
      measure: car.measure,
      ...findings,
      model: car.model,
      savedConfig: car.savedConfig,
    });
    car.sendAgainAtS = clock.nowS + Math.min(2 ** car.sends, MAX_RESEND_S);
    car.sends++;
  }
  wakeIn(car.sendAgainAtS - clock.nowS);
}

function reportFindings(car: OwnCar, serverId: string): void {
  const findings = findingsOf(car);
  if (writeJson(findings) === car.sentFindings) return;
  car.sentFindings = writeJson(findings);
  sendToServer({ type: 'live', vid: vidOf(serverId), seq: car.seq, ...findings });
}

function noticeText(key: ChatKey, entry: CarEntry, rules: PublicRules): string {
  const notice = chatText(key, noticeValues({ ...entry, model: carName(entry.model, entry.config) }, rules.limit));
  const details = breachDetails({ ...entry, model: carName(entry.model) }, rules, CATALOGUES[playerLanguage()]);
  return details.length === 0 ? notice : `${notice} ${details.join(' · ')}`;
}

function obey(car: OwnCar, entry: CarEntry, rules: PublicRules): void {
  const wasCapped = car.cap?.powerPercent === FULL_POWER_PERCENT ? undefined : car.cap?.powerPercent;
  const key = noticeKey(entry, { hold: car.isHeld === true, powerPercent: wasCapped });
  // A grace period is no time to be given more power.
  if (entry.graceS === undefined) setCap(car, entry.powerPercent ?? FULL_POWER_PERCENT);
  if (car.isHeld === true && entry.powerPercent !== undefined && car.cap?.isConfirmed !== true) return;
  setHeld(car, entry.hold);
  const text = key === undefined ? undefined : noticeText(key, entry, rules);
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
  let hasCheckedParts = false;
  for (const car of ownCars) {
    if (car.serverId === undefined || car.model === WALKER_MODEL) continue;
    // One car a frame, since a player's traffic can be dozens.
    if (isPartsCheckDue(car)) {
      stale.holds = true;
      wakeIn(0);
      if (hasCheckedParts) continue;
      hasCheckedParts = true;
      partsCheck(car);
    }
    const verdict = verdictOf(car);
    if (verdict !== undefined) {
      if (hasNews) obey(car, verdict, session.rules);
      if (hasNews) reportFindings(car, car.serverId);
      continue;
    }
    const earlier = liveEntry(car.serverId);
    // Or one part change after another would outrun every verdict, until the server removed the car.
    if (earlier?.hold === true && earlier.model === car.model) setHeld(car, true);
    if ((earlier?.seq ?? 0) > car.seq) car.seq = 0;
    report(car, car.serverId);
  }
}
