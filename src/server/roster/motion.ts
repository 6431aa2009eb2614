import type { Position, Triple } from '../host/host';

/** A car's movement between two position packets about a second apart. */
export interface Leg {
  durationS: number;
  /** On the level. */
  distanceM: number;
  climbM: number;
  fromSpeedMs: number;
  toSpeedMs: number;
  toLevelSpeedMs: number;
  /** The distance fits the speeds. A reset, a teleport, a pause or a burst after lag does not. */
  isContinuous: boolean;
  /** The client's clock kept the server's pace. It does not in a pause, in slow motion or after lag. */
  isSteady: boolean;
}

/** What the server has seen of one car for itself. */
export interface Watch {
  sampleAtS: number;
  last?: Position & { seenAtS: number };
  /** How many legs in a row it has moved. */
  movingLegs: number;
  /** In a row. */
  garbledReads: number;
  heldSinceS: number;
  heldTravelM: number;
  wasTooFast: boolean;
  strikes: number;
  jumps: number;
  wasSteady: boolean;
  /** The speed that it lost all at once, as in a pause, and so may get back all at once. */
  suspendedMs: number;
  /** Since when its gravity or air has differed from the others'. */
  oddSinceS?: number;
}

export const MOVING_MS = 3;
const MAX_LEG_S = 3.5;
const MAX_CLOCK_DRIFT_S = 0.6;
const STEADY_DRIFT_SHARE = 0.35;

export function newWatch(nowS: number): Watch {
  return {
    sampleAtS: nowS,
    movingLegs: 0,
    garbledReads: 0,
    heldSinceS: nowS,
    heldTravelM: 0,
    wasTooFast: false,
    strikes: 0,
    jumps: 0,
    wasSteady: false,
    suspendedMs: 0,
  };
}

export function lengthOf(x: number, y: number, z: number): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function levelSpeedMs(velocityMs: Triple): number {
  return lengthOf(velocityMs[0], velocityMs[1], 0);
}

/** The server repeats the last packet until a new one comes, even for a new car with the same id. */
export function isSamePacket(a: Position, b: Position): boolean {
  return a.timeS === b.timeS && a.positionM[0] === b.positionM[0] && a.positionM[1] === b.positionM[1];
}

export function legBetween(from: Position, to: Position, serverS: number): Leg | undefined {
  // The client's clock is free of lag, but is believed only while it roughly keeps the server's pace.
  const clientS = to.timeS - from.timeS;
  const durationS = Math.abs(clientS - serverS) <= MAX_CLOCK_DRIFT_S ? clientS : serverS;
  if (durationS < 0.3 || durationS > MAX_LEG_S) return undefined;
  const [a, b, u, w] = [from.positionM, to.positionM, from.velocityMs, to.velocityMs];
  const [x, y, z] = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  const halfS = durationS / 2;
  const unexplainedM = lengthOf(x - (u[0] + w[0]) * halfS, y - (u[1] + w[1]) * halfS, z - (u[2] + w[2]) * halfS);
  const distanceM = lengthOf(x, y, 0);
  return {
    durationS,
    distanceM,
    climbM: z,
    fromSpeedMs: lengthOf(u[0], u[1], u[2]),
    toSpeedMs: lengthOf(w[0], w[1], w[2]),
    toLevelSpeedMs: levelSpeedMs(w),
    isContinuous: unexplainedM <= 1.5 + 0.1 * distanceM,
    isSteady: Math.abs(clientS - serverS) <= STEADY_DRIFT_SHARE * serverS,
  };
}

/** By its speed or by its position, so that hiding one of the two does not help. */
export function isMovingLeg(leg: Leg): boolean {
  return leg.toLevelSpeedMs > MOVING_MS || leg.distanceM > MOVING_MS * leg.durationS;
}
