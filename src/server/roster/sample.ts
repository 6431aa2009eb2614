import { positionOf } from '../host/host';
import { isMovingLeg, isSamePacket, legBetween, lengthOf, levelSpeedMs, MOVING_MS, type Leg } from './motion';
import { allCars, nowS, state, type Car } from './state';

/** The length of a truck and a tow rope, with room for positions that are a second old. */
const COMPANY_M = 25;
const COMPANY_AGE_S = 3;

/** A hit throws two cars apart between one look and the next. */
const REACH_M = 50;

/** Reads the car's latest position packet. Gives a leg if there is a new one to compare. */
export function sample(car: Car, atS: number): Leg | undefined {
  const { watch } = car;
  const { last } = watch;
  const position = positionOf(car.pid, car.vid);
  watch.garbledReads = position === 'garbled' ? watch.garbledReads + 1 : 0;
  if (typeof position === 'object') state.positionReadAtS = atS;
  if (typeof position !== 'object' || (last !== undefined && isSamePacket(last, position))) {
    if (last === undefined || atS - last.seenAtS > COMPANY_AGE_S) watch.movingLegs = 0;
    return undefined;
  }
  watch.last = { positionM: position.positionM, velocityMs: position.velocityMs, timeS: position.timeS, seenAtS: atS };
  const leg = last === undefined ? undefined : legBetween(last, position, atS - last.seenAtS);
  watch.movingLegs = leg !== undefined && isMovingLeg(leg) ? watch.movingLegs + 1 : 0;
  return leg;
}

export function isMovingNow(car: Car): boolean {
  const position = positionOf(car.pid, car.vid);
  if (typeof position !== 'object' || levelSpeedMs(position.velocityMs) <= MOVING_MS) return false;
  const { last } = car.watch;
  return last === undefined || !isSamePacket(last, position) || nowS() - last.seenAtS <= COMPANY_AGE_S;
}

/** Its packets have stopped changing, as in a pause. */
export function isStalled({ watch }: Car, atS: number): boolean {
  return watch.last !== undefined && atS - watch.last.seenAtS > 2 * COMPANY_AGE_S;
}

/** From a car to where another is by now, if both have been seen of late. */
function gapM(car: Car, other: Car, atS: number): number {
  const [here, seen] = [car.watch.last?.positionM, other.watch.last];
  if (other === car || here === undefined || seen === undefined) return Infinity;
  const [p, v, ageS] = [seen.positionM, seen.velocityMs, atS - seen.seenAtS];
  if (ageS > COMPANY_AGE_S) return Infinity;
  return lengthOf(p[0] + v[0] * ageS - here[0], p[1] + v[1] * ageS - here[1], p[2] + v[2] * ageS - here[2]);
}

/** Whether a vehicle that is free to drive moves close by, and so may be towing, pushing or carrying this one. */
export function hasCompany(car: Car, atS: number): boolean {
  const isUnderPower = ({ verdict, watch }: Car): boolean =>
    !verdict.hold && watch.last !== undefined && levelSpeedMs(watch.last.velocityMs) >= 1;
  return allCars().some((other) => gapM(car, other, atS) < COMPANY_M && isUnderPower(other));
}

/** Whether any vehicle is near enough to have hit this one. */
export function mayHaveBeenHit(car: Car, atS: number): boolean {
  return allCars().some((other) => gapM(car, other, atS) < REACH_M);
}
