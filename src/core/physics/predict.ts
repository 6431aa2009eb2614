import type { Gearing, Spec } from '../spec';
import { bodyOf, brakeLimitMs2, DRY_TARMAC, tyreLimitMs2, type Body, type Conditions } from './body';
import {
  CALIBRATION,
  GRAVITY_MS2,
  MAX_SPEED_MS,
  ROLLING_CALIBRATION,
  SPEED_100_KMH_MS,
  TYPICAL_POWER_BAND_SHARE,
  type Calibration,
  type RollingCalibration,
} from './constants';
import { TYPICAL_DELIVERY_SHARE } from './delivery';
import { gearedSprintS, gearedTopSpeedMs, type GearedCar } from './geared-run';

/** What the game's own tests would measure, on dry tarmac whatever the formula. */
export interface Prediction {
  /** Absent if the car never gets there. */
  zeroTo100S?: number;
  /** With unlimited traction, and the tanks as at spawn. Absent if the car never gets there. */
  rolling60To160S?: number;
  topSpeedMs: number;
  brakingG: number;
}

const SPEED_STEPS = 20;
const STEP_MS = SPEED_100_KMH_MS / SPEED_STEPS;

const [ROLLING_FROM_MS, ROLLING_TO_MS] = [60 / 3.6, 160 / 3.6];

function tractionMs2(body: Body, speedMs: number): number {
  return tyreLimitMs2(body, speedMs * speedMs) * body.tractionShare;
}

function surplusMs2(body: Body, speedMs: number, powerShare: number): number {
  const driveMs2 = Math.min(tractionMs2(body, speedMs), (powerShare * body.powerWPerKg) / speedMs);
  return driveMs2 + body.thrustMs2 - body.dragPerM * speedMs * speedMs - body.rollingMs2;
}

/** At a constant share of its peak power. */
function sprintS(body: Body, powerShare: number, fromMs: number, toMs: number): number | undefined {
  if (surplusMs2(body, toMs, powerShare) <= 0) return undefined;
  const stepMs = (toMs - fromMs) / SPEED_STEPS;
  let timeS = 0;
  for (let i = 0.5; i < SPEED_STEPS; i++)
    timeS += stepMs / Math.max(surplusMs2(body, fromMs + i * stepMs, powerShare), 1e-3);
  return timeS;
}

function bodyAtPeak(spec: Spec, conditions: Conditions): Body {
  const plain = { ...spec };
  plain.gearing = undefined;
  return bodyOf(plain, conditions);
}

function geared(body: Body, gearing: Gearing, massKg: number): GearedCar {
  return { body, gearing, massKg: Math.max(massKg, 1), tractionMs2: (speedMs) => tractionMs2(body, speedMs) };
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
  const body = bodyAtPeak(spec, DRY_TARMAC);
  if (spec.gearing !== undefined) return gearedSprintS(geared(body, spec.gearing, spec.massKg), 0, SPEED_100_KMH_MS);
  const timeS = sprintS(body, launchPowerShare(spec, calibration), 0, SPEED_100_KMH_MS);
  return timeS === undefined ? undefined : timeS + shiftLossS(spec, calibration);
}

export function rolling60To160S(spec: Spec, calibration: RollingCalibration = ROLLING_CALIBRATION): number | undefined {
  const massKg = spec.massKg + Math.max(spec.fuelKg ?? 0, 0);
  const body = bodyAtPeak({ ...spec, massKg }, DRY_TARMAC);
  body.tractionShare = Infinity;
  body.powerWPerKg *= calibration.powerGain;
  if (spec.gearing === undefined) return sprintS(body, TYPICAL_DELIVERY_SHARE, ROLLING_FROM_MS, ROLLING_TO_MS);
  const timeS = gearedSprintS(geared(body, spec.gearing, massKg), ROLLING_FROM_MS, ROLLING_TO_MS);
  return timeS === undefined ? undefined : timeS + calibration.spoolS * (spec.gearing.lagShare ?? 0);
}

export function topSpeedMs(spec: Spec, conditions: Conditions): number {
  const body = bodyAtPeak(spec, conditions);
  if (spec.gearing !== undefined) return gearedTopSpeedMs(geared(body, spec.gearing, spec.massKg));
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
    const tyresMs2 = tyreLimitMs2(body, speedMs * speedMs);
    distanceM += (speedMs * STEP_MS) / Math.min(tyresMs2, brakeLimitMs2(body, tyresMs2));
  }
  return stoppingG(distanceM);
}

export function stoppingG(distanceFrom100KmhM: number): number {
  return SPEED_100_KMH_MS ** 2 / (2 * GRAVITY_MS2 * distanceFrom100KmhM);
}

export function predict(spec: Spec): Prediction {
  return {
    zeroTo100S: zeroTo100S(spec),
    rolling60To160S: rolling60To160S(spec),
    topSpeedMs: topSpeedMs(spec, DRY_TARMAC),
    brakingG: brakingG(bodyAtPeak(spec, DRY_TARMAC)),
  };
}
