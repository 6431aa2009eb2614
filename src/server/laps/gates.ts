import { clamp } from '../../core/data/numbers';
import { gapM, type Gate, type Point } from '../../core/tracks/track';
import type { Position, Triple } from '../host/host';
import { lengthOf } from '../roster/motion';

// Where a car's step between two position packets meets a gate.

/** A position packet, and when the server read it. */
export interface Fix extends Position {
  seenAtS: number;
}

/** Race mods count a car's corners, and a packet holds its centre. */
const CAR_REACH_M = 2;

/** More than a car turns or brakes with, outside a crash. It bounds how far the true path strays from a straight step. */
const HARD_MS2 = 16;

export function speedOf({ velocityMs }: Position): number {
  return lengthOf(velocityMs[0], velocityMs[1], velocityMs[2]);
}

/** In slow motion the speeds are sent scaled, so they go with the server's clock. */
export function isTeleport(from: Fix, to: Fix): boolean {
  const durationS = Math.max(to.timeS - from.timeS, to.seenAtS - from.seenAtS);
  const reachM =
    1.1 * Math.max(speedOf(from), speedOf(to)) * durationS +
    (HARD_MS2 * Math.min(durationS, to.timeS - from.timeS) ** 2) / 4;
  return gapM(from.positionM, to.positionM) > reachM + CAR_REACH_M;
}

function facingPart({ heading }: Gate, vector: Triple): number {
  return heading === undefined ? 0 : vector[0] * heading[0] + vector[1] * heading[1];
}

/** Negative before the gate. */
export function pastM(gate: Gate, point: Point): number {
  return facingPart(gate, point) - facingPart(gate, gate.atM);
}

export function between(from: Point, to: Point, share: number): Point {
  return [
    from[0] + share * (to[0] - from[0]),
    from[1] + share * (to[1] - from[1]),
    from[2] + share * (to[2] - from[2]),
  ];
}

function nearestShare({ atM }: Gate, from: Point, to: Point): number {
  let [toward, squared] = [0, 1e-9];
  for (let axis = 0; axis < 3; axis++) {
    toward += (atM[axis] - from[axis]) * (to[axis] - from[axis]);
    squared += (to[axis] - from[axis]) ** 2;
  }
  return clamp(toward / squared, 0, 1);
}

function planeShare(gate: Gate, from: Point, to: Point): number | undefined {
  const [beforeM, afterM] = [pastM(gate, from), pastM(gate, to)];
  const isCrossed = beforeM < 0 ? afterM >= 0 : afterM < 0 && gate.isTwoWay === true;
  return isCrossed ? beforeM / (beforeM - afterM) : undefined;
}

/** How far along a straight step of `durationS` it passes through the gate, if it does. */
export function passShare(gate: Gate, from: Point, to: Point, durationS: number): number | undefined {
  const share = gate.heading === undefined ? nearestShare(gate, from, to) : planeShare(gate, from, to);
  if (share === undefined) return undefined;
  const slackM = CAR_REACH_M + (HARD_MS2 * durationS ** 2 * share * (1 - share)) / 2;
  return gapM(between(from, to, share), gate.atM) <= gate.radiusM + slackM ? share : undefined;
}

/** By the car's own clock, allowing for its change of speed during the step. */
export function crossingTimeS(gate: Gate, from: Fix, to: Fix): number {
  const durationS = to.timeS - from.timeS;
  const [beforeM, afterM] = [pastM(gate, from.positionM), pastM(gate, to.positionM)];
  const bowM = ((facingPart(gate, to.velocityMs) - facingPart(gate, from.velocityMs)) * durationS) / 2;
  let [low, high] = [0, 1];
  for (let i = 0; i < 16; i++) {
    const share = (low + high) / 2;
    const atM = beforeM + share * (afterM - beforeM) - bowM * share * (1 - share);
    if (atM < 0 === beforeM < 0) low = share;
    else high = share;
  }
  return from.timeS + (durationS * (low + high)) / 2;
}

const STANDING_MS = 0.3;

/** For a car that stood on the line, a little past it: when it set off, taking it to have gained speed evenly. */
export function launchTimeS(gate: Gate, from: Fix, to: Fix): number | undefined {
  if (speedOf(from) > STANDING_MS || facingPart(gate, to.velocityMs) <= STANDING_MS) return undefined;
  const overM = pastM(gate, from.positionM);
  if (overM < 0 || overM > CAR_REACH_M || gapM(from.positionM, gate.atM) > gate.radiusM) return undefined;
  return Math.max(to.timeS - (2 * gapM(from.positionM, to.positionM)) / speedOf(to), from.timeS);
}

/** At most the time that the car needs to cross the gate. */
export function reachTimeS(gate: Gate, fix: Fix): number {
  const aheadM = -pastM(gate, fix.positionM);
  const beyondRimM = gapM(fix.positionM, gate.atM) - gate.radiusM - CAR_REACH_M;
  const isBehindIt = aheadM < -CAR_REACH_M && gate.isTwoWay !== true;
  return isBehindIt ? Infinity : Math.max(Math.abs(aheadM), beyondRimM) / (speedOf(fix) + HARD_MS2 / 4);
}
