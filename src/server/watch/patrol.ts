import { sayText } from '../roster/chat';
import type { Leg } from '../roster/motion';
import { hasCompany, sample } from '../roster/sample';
import { allCars, allPlayers, ownerOf, type Car, type Player } from '../roster/state';
import { publishCar, send } from '../roster/sync';
import { isAdmin, isExempt } from '../rules/access';
import { isEnforcing, rules } from '../rules/in-force';
import { auditCar, enforce, logAbout, removeCar } from '../verdicts/enforce';
import { isTooFast, isUnderWay } from './evidence';

const SAMPLE_S = 1;
const PARKED_SAMPLE_S = 2.5;
const MAX_SAMPLE_GAP_S = 300;

/** Bounds one tick; cars that miss their turn take the next. */
const MAX_SAMPLES_PER_TICK = 40;
const MAX_ASK_GAP_S = 60;
const DRIVEN_LEGS = 2;

/** For the verdict to arrive and the brakes to bite. */
const HOLD_DELAY_S = 3;
const MAX_HELD_TRAVEL_M = 60;
const FORGIVEN_TRAVEL_MS = 1.5;

/** Three strikes, allowing for what the first two have faded. */
const STRIKES_TO_FLAG = 2.25;
const FORGIVEN_STRIKES_PER_S = 1 / 60;
const REFLAG_S = 120;

function chaseReport(car: Car, owner: Player, atS: number): void {
  const { owed } = car;
  if (owed === undefined || atS < owed.askAtS) return;
  if (car.entryText === undefined) publishCar(car, owner);
  send(owner, { type: 'ask', vid: car.vid });
  owed.asks++;
  owed.askAtS = atS + Math.min(2 ** owed.asks, MAX_ASK_GAP_S);
}

function isDrivenUnreported(car: Car, owner: Player, atS: number): boolean {
  if (car.owed === undefined || atS - car.owed.sinceS < rules().settings.reportTimeoutS) return false;
  return car.watch.movingLegs >= DRIVEN_LEGS && isEnforcing() && !isExempt(owner, car.model);
}

function isDrivenWhileHeld(car: Car, leg: Leg, atS: number): boolean {
  const { watch } = car;
  const counts =
    car.verdict.hold && atS - watch.heldSinceS > HOLD_DELAY_S && isUnderWay(leg) && leg.distanceM > leg.durationS;
  const travelM = counts && !hasCompany(car, atS) ? leg.distanceM : 0;
  watch.heldTravelM = car.verdict.hold
    ? Math.max(0, watch.heldTravelM + travelM - FORGIVEN_TRAVEL_MS * leg.durationS)
    : 0;
  return watch.heldTravelM > MAX_HELD_TRAVEL_M;
}

/** One leg proves nothing, so a strike takes two in a row, and strikes fade. */
function exceedsItsPower(car: Car, leg: Leg, atS: number): boolean {
  const { watch } = car;
  const tooFast = car.measure !== undefined && isTooFast(leg, car.measure) && !hasCompany(car, atS);
  watch.strikes =
    Math.max(0, watch.strikes - FORGIVEN_STRIKES_PER_S * leg.durationS) + (tooFast && watch.wasTooFast ? 1 : 0);
  watch.wasTooFast = tooFast;
  return watch.strikes >= STRIKES_TO_FLAG;
}

function flag(car: Car, owner: Player, atS: number): void {
  car.watch.strikes = 0;
  if (atS - (car.watch.flaggedAtS ?? -Infinity) >= REFLAG_S) {
    car.watch.flaggedAtS = atS;
    const text = `Flag: ${owner.name}'s ${car.model} keeps accelerating harder than its reported power allows.`;
    logAbout(owner, text);
    auditCar('flag', car, owner, 'faster than its reported power');
    for (const player of allPlayers()) if (isAdmin(player)) sayText(player, text);
  }
  if (rules().settings.powerCheck === 'remove' && isEnforcing()) removeCar(car, owner, 'removedPower');
}

function inspect(car: Car, owner: Player, atS: number): void {
  const { watch } = car;
  const leg = sample(car, atS);
  const isOfInterest =
    watch.movingLegs > 0 || car.owed !== undefined || car.verdict.hold || car.graceEndsS !== undefined;
  watch.sampleAtS =
    atS + Math.min((isOfInterest ? SAMPLE_S : PARKED_SAMPLE_S) * 2 ** watch.garbledReads, MAX_SAMPLE_GAP_S);
  if (leg === undefined) {
    watch.wasTooFast = false;
    return;
  }
  if (isDrivenUnreported(car, owner, atS)) return removeCar(car, owner, 'removedSilent');
  if (isDrivenWhileHeld(car, leg, atS)) return removeCar(car, owner, 'removedMoving');
  // A car that has pulled over needs no more grace.
  if (car.graceEndsS !== undefined && watch.movingLegs === 0) car.graceEndsS = atS;
  const { mode, settings } = rules();
  const isChecked = settings.powerCheck !== 'off' && mode !== 'off';
  if (isChecked && exceedsItsPower(car, leg, atS) && !isExempt(owner, car.model)) flag(car, owner, atS);
}

/** Checks what clients claim against what the server can see for itself. */
export function patrol(atS: number): void {
  let budget = MAX_SAMPLES_PER_TICK;
  for (const car of allCars()) {
    const owner = ownerOf(car);
    if (owner === undefined) continue;
    if (car.owed !== undefined) chaseReport(car, owner, atS);
    if (budget <= 0) continue;
    if (car.graceEndsS !== undefined && atS >= car.graceEndsS) {
      budget -= 4;
      car.graceEndsS = undefined;
      enforce(car, owner, 'other');
    } else if (atS >= car.watch.sampleAtS) {
      budget--;
      inspect(car, owner, atS);
    }
  }
}
