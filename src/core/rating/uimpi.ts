import { clamp } from '../data/numbers';
import { WATTS_PER_HP } from '../physics/constants';
import type { Spec } from '../spec';

const DRIVETRAIN_GAIN = { FWD: 0.97, RWD: 1, AWD: 1.08 };

// For spec sheets, which lack the raw figures that UIMPI reads.
const TYPICAL_NM_PER_KW = 1.7;
const TYPICAL_WHEEL_RADIUS_M = 0.32;
const TYPICAL_BRAKES_N_PER_KG = 15;
const NO_LOAD_GRIP_PER_G = 1.45;

/** Rounds up, forgiving the noise that a round trip through kW leaves. */
function up(value: number): number {
  return Math.ceil(value - 1e-6);
}

/** The UIMPI mod's rating, before it rounds down. It knows nothing of aerodynamics, rockets or gearing. */
export function uimpiScore(spec: Spec): number {
  const powerHp = clamp(up((0.986 * 1000 * (spec.enginePowerKw ?? spec.powerKw)) / WATTS_PER_HP), 1, 1e9);
  const massKg = clamp(up(spec.massKg + (spec.fuelKg ?? 0)), 1, 1e9);
  const torqueNm = clamp(up(spec.torqueNm ?? TYPICAL_NM_PER_KW * spec.powerKw), 0, 1e9);
  const brakeTorqueNm =
    spec.brakeTorqueNm ?? TYPICAL_WHEEL_RADIUS_M * Math.min(spec.brakeForceN, TYPICAL_BRAKES_N_PER_KG * massKg);
  // UIMPI takes any vehicle with more than four wheels for AWD.
  const drivetrain = (spec.wheelCount ?? 4) > 4 ? 'AWD' : spec.drivetrain;

  const sprint = 100 * (1 - (Math.min((0.96 * massKg) / powerHp, 6.8) / 6.8) ** 0.8);
  const torqueGain = 1 + Math.min(0.15, ((1000 * torqueNm) / massKg - 150) / 1000);
  const acceleration = Math.min(100, sprint * torqueGain * DRIVETRAIN_GAIN[drivetrain]);
  const speed = Math.min(100, 15 * ((453.6 * powerHp) / massKg) ** 0.7);
  const gripGain = 1 + 0.2 * clamp((spec.noLoadGrip ?? NO_LOAD_GRIP_PER_G * spec.grip) - 1.5, 0, 1);
  const brakeGain = clamp(0.7 + brakeTorqueNm / (22.05 * massKg), 0.8, 1.2);
  return Math.floor(10 * (0.6 * acceleration + 0.4 * speed) * gripGain * brakeGain + 0.5) / 4;
}
