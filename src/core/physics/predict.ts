import type { Spec } from '../spec';
import { bodyOf, DRY_TARMAC, tyreLimitMs2, type Body } from './body';
import {
  CALIBRATION,
  GRAVITY_MS2,
  MAX_SPEED_MS,
  SPEED_100_KMH_MS,
  TYPICAL_POWER_BAND_SHARE,
  type Calibration,
} from './constants';

/** What the game's own tests would measure, on dry tarmac whatever the formula. */
export interface Prediction {
  /** Absent if the car never gets there. */
  zeroTo100S?: number;
  topSpeedMs: number;
  brakingG: number;
}

const SPEED_STEPS = 20;
const STEP_MS = SPEED_100_KMH_MS / SPEED_STEPS;

function surplusMs2(body: Body, speedMs: number, powerShare: number): number {
  const squared = speedMs * speedMs;
  const tractionMs2 = tyreLimitMs2(body, squared) * body.tractionShare;
  const driveMs2 = Math.min(tractionMs2, (powerShare * body.powerWPerKg) / speedMs);
  return driveMs2 + body.thrustMs2 - body.dragPerM * squared - body.rollingMs2;
}

function shiftLossS({ transmission }: Spec, calibration: Calibration): number {
  if (transmission === 'manual') return calibration.manualLossS;
  return transmission === 'automatic' ? calibration.automaticLossS : 0;
}

function launchPowerShare({ transmission, powerBandShare }: Spec, calibration: Calibration): number {
  const isSeamless = transmission === 'dct' || transmission === 'cvt' || transmission === 'direct';
  const typicalShare = isSeamless ? calibration.seamlessPowerShare : calibration.launchPowerShare;
  return Math.min(1, (typicalShare * powerBandShare) / TYPICAL_POWER_BAND_SHARE);
}

export function zeroTo100S(spec: Spec, calibration: Calibration = CALIBRATION): number | undefined {
  const body = bodyOf(spec, DRY_TARMAC);
  const powerShare = launchPowerShare(spec, calibration);
  if (surplusMs2(body, SPEED_100_KMH_MS, powerShare) <= 0) return undefined;
  let timeS = shiftLossS(spec, calibration);
  for (let i = 0.5; i < SPEED_STEPS; i++) timeS += STEP_MS / Math.max(surplusMs2(body, i * STEP_MS, powerShare), 1e-3);
  return timeS;
}

export function topSpeedMs(body: Body): number {
  let lowMs = 0;
  let highMs = MAX_SPEED_MS;
  for (let i = 0; i < 20; i++) {
    const middleMs = (lowMs + highMs) / 2;
    if (surplusMs2(body, middleMs, 1) > 0) lowMs = middleMs;
    else highMs = middleMs;
  }
  return lowMs;
}

/** The mean over the distance of a stop from 100 km/h, which is how the game reports it. */
export function brakingG(body: Body): number {
  if (body.brakeMs2 <= 0) return 0;
  let distanceM = 0;
  for (let i = 0.5; i < SPEED_STEPS; i++) {
    const speedMs = i * STEP_MS;
    distanceM += (speedMs * STEP_MS) / Math.min(tyreLimitMs2(body, speedMs * speedMs), body.brakeMs2);
  }
  return stoppingG(distanceM);
}

export function stoppingG(distanceFrom100KmhM: number): number {
  return SPEED_100_KMH_MS ** 2 / (2 * GRAVITY_MS2 * distanceFrom100KmhM);
}

export function predict(spec: Spec): Prediction {
  const body = bodyOf(spec, DRY_TARMAC);
  return { zeroTo100S: zeroTo100S(spec), topSpeedMs: topSpeedMs(body), brakingG: brakingG(body) };
}
