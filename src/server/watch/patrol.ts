import type { Leg } from '../roster/motion';
import { hasCompany, sample } from '../roster/sample';
import { allCars, ownerOf, type Car, type Player } from '../roster/state';
import { publishCar, send } from '../roster/sync';
import { isExempt } from '../rules/access';
import { isEnforcing, rules } from '../rules/in-force';
import { enforce, removeCar } from '../verdicts/enforce';
import { loseRestrictor } from '../verdicts/fit-or-lose';
import { flag } from '../verdicts/tell';
import { driveOf, isUnderWay } from './evidence';
import { exceedsItsPower, JUMPING, keepsJumping, TOO_FAST } from './power-check';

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

function isHeldByNow({ verdict, watch }: Car, atS: number): boolean {
  return verdict.hold && atS - watch.heldSinceS > HOLD_DELAY_S;
}

function isDrivenWhileHeld(car: Car, leg: Leg, atS: number): boolean {
  const { watch } = car;
  if (isHeldByNow(car, atS) && keepsJumping(car, leg, 'held', atS)) return true;
  const counts = isHeldByNow(car, atS) && isUnderWay(leg) && leg.distanceM > leg.durationS;
  const travelM = counts && !hasCompany(car, atS) ? leg.distanceM : 0;
  watch.heldTravelM = car.verdict.hold
    ? Math.max(0, watch.heldTravelM + travelM - FORGIVEN_TRAVEL_MS * leg.durationS)
    : 0;
  return watch.heldTravelM > MAX_HELD_TRAVEL_M;
}

function checkPower(car: Car, owner: Player, leg: Leg, atS: number): void {
  const { mode, settings } = rules();
  const drive = driveOf(car.measure, car.verdict.powerPercent);
  if (drive === undefined || settings.powerCheck === 'off' || mode === 'off') return;
  const isTooFast = exceedsItsPower(car, leg, drive, atS);
  const isJumping = !isHeldByNow(car, atS) && car.measure?.status === 'rated' && keepsJumping(car, leg, drive, atS);
  if (!(isTooFast || isJumping) || isExempt(owner, car.model)) return;
  if (!isJumping && car.verdict.powerPercent !== undefined) return loseRestrictor(car, owner);
  flag(car, owner, isJumping ? JUMPING : TOO_FAST);
  if (settings.powerCheck === 'remove' && isEnforcing()) removeCar(car, owner, 'removedPower');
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
    watch.wasSteady = false;
    return;
  }
  if (isDrivenUnreported(car, owner, atS)) return removeCar(car, owner, 'removedSilent');
  if (isDrivenWhileHeld(car, leg, atS)) return removeCar(car, owner, 'removedMoving');
  // A car that has pulled over needs no more grace.
  if (car.graceEndsS !== undefined && watch.movingLegs === 0) car.graceEndsS = atS;
  if (car.verdict.hold && watch.movingLegs === 0 && rules().mode === 'remove') return enforce(car, owner, 'other');
  checkPower(car, owner, leg, atS);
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
