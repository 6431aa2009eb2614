import type { Car, CarAxle, Gear } from './car';

const G_MS2 = 9.81;
export const MAX_MS = 150;
const HALF_AIR_KG_M3 = 1.225 / 2;
const ROLLING_SHARE = 0.015;

/** The game's braking tests over its tyres' nominal friction. */
const TYRE_GAIN = 1.035;
const TRANSFER_ROUNDS = 8;

export type BySpeed = (speedMs: number) => number;

/** Interpolates in a table of whole speeds, which is filled as it is read. */
export function tabulated(exact: BySpeed): BySpeed {
  const values = new Float64Array(MAX_MS + 2).fill(NaN);
  return (speedMs) => {
    const i = Math.floor(speedMs);
    if (Number.isNaN(values[i])) values[i] = exact(i);
    if (Number.isNaN(values[i + 1])) values[i + 1] = exact(i + 1);
    return values[i] + (speedMs - i) * (values[i + 1] - values[i]);
  };
}

function gripN({ tyre }: CarAxle, loadN: number): number {
  const { frictionCoef = 1, noLoadCoef, fullLoadCoef = 0, loadSensitivitySlope = 0 } = tyre;
  if (noLoadCoef === undefined) return frictionCoef * loadN;
  const coefficient = fullLoadCoef + (noLoadCoef - fullLoadCoef) * Math.exp((-loadSensitivitySlope * loadN) / 2);
  return TYRE_GAIN * frictionCoef * coefficient * loadN;
}

/** Front and rear, while the tyres push the car forward by `pushN`. */
function gripsN(car: Car, speedMs: number, pushN: number): [number, number] {
  const [front, rear] = car.axles;
  const loadN = Math.max(car.massKg * G_MS2 + HALF_AIR_KG_M3 * car.downforceAreaM2 * speedMs ** 2, 0);
  const frontN = Math.min(Math.max(front.weightShare * loadN - (pushN * car.cgHeightM) / car.wheelbaseM, 0), loadN);
  return [gripN(front, frontN), gripN(rear, loadN - frontN)];
}

/** The push that agrees with the load that it moves. */
function settledN(car: Car, speedMs: number, pushOf: (frontN: number, rearN: number) => number): number {
  let pushN = 0;
  for (let i = 0; i < TRANSFER_ROUNDS; i++) pushN = pushOf(...gripsN(car, speedMs, pushN));
  return pushN;
}

export function tractionN(car: Car, speedMs: number): number {
  const [front, rear] = car.axles;
  return settledN(car, speedMs, (frontN, rearN) => (front.isDriven ? frontN : 0) + (rear.isDriven ? rearN : 0));
}

export function brakingN(car: Car, speedMs: number, regenN: number): number {
  const drivenCount = car.axles.filter(({ isDriven }) => isDriven).length;
  const [front, rear] = car.axles.map(({ brakeN, isDriven }) => brakeN + (isDriven ? regenN / drivenCount : 0));
  return -settledN(car, speedMs, (frontN, rearN) => -Math.min(front, frontN) - Math.min(rear, rearN));
}

export function sidewaysMs2(car: Car, speedMs: number): number {
  const [frontN, rearN] = gripsN(car, speedMs, 0);
  const loadN = car.massKg * G_MS2 + HALF_AIR_KG_M3 * car.downforceAreaM2 * speedMs ** 2;
  const tippingN = (loadN * car.trackWidthM) / (2 * car.cgHeightM);
  const mostN = Math.min(frontN / car.axles[0].weightShare, rearN / car.axles[1].weightShare, tippingN);
  return Math.max(mostN / car.massKg, 1e-3);
}

export function resistanceN(car: Car, speedMs: number): number {
  return ROLLING_SHARE * car.massKg * G_MS2 + HALF_AIR_KG_M3 * car.dragAreaM2 * speedMs * speedMs;
}

/** In proportion to the torque. */
function powerPerRevsW({ powersW }: Car, revs: number): number {
  const at = revs * (powersW.length - 1);
  const i = Math.min(Math.floor(at), powersW.length - 2);
  return (powersW[i] + (at - i) * (powersW[i + 1] - powersW[i])) / revs;
}

export function engineN(car: Car, { shortMs, longMs }: Gear, speedMs: number): number {
  if (speedMs > longMs) return 0;
  const limitMs = shortMs === longMs ? longMs : Math.min(Math.max(speedMs / car.peakRevs, shortMs), longMs);
  const revs = Math.max(speedMs / limitMs, 0.01);
  const slippingW = revs < car.slipRevs ? powerPerRevsW(car, car.slipRevs) : 0;
  return Math.max(powerPerRevsW(car, revs), slippingW) / limitMs;
}
