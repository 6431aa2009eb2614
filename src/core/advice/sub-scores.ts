import { clamp } from '../data/numbers';
import { bodyOf, tyreLimitMs2 } from '../physics/body';
import { GRAVITY_MS2, SPEED_100_KMH_MS } from '../physics/constants';
import { REFERENCE_COURSES } from '../physics/course';
import { brakingG, topSpeedMs } from '../physics/predict';
import { lapTimeS } from '../physics/solver';
import type { Formula } from '../rating/formula';
import type { Spec } from '../spec';

export const SUB_SCORE_NAMES = ['acceleration', 'topSpeed', 'cornering', 'braking', 'aero'] as const;

/** Each from 0 to 100. They describe the car on the formula's surface; the PI is not their sum. */
export type SubScores = Record<(typeof SUB_SCORE_NAMES)[number], number>;

/** Times a downforce area, this is the downforce in newtons. */
export function pressureAt200KmhPa({ airDensityKgM3 }: Formula): number {
  return 0.5 * airDensityKgM3 * (2 * SPEED_100_KMH_MS) ** 2;
}

function between(value: number, atZero: number, atHundred: number): number {
  return Math.floor(100 * clamp((value - atZero) / (atHundred - atZero), 0, 1) + 0.5);
}

export function subScores(spec: Spec, formula: Formula): SubScores {
  const body = bodyOf(spec, formula);
  const quarterMileS = lapTimeS(body, REFERENCE_COURSES.start);
  const corneringG = (tyreLimitMs2(body, SPEED_100_KMH_MS ** 2) * body.lateralShare) / GRAVITY_MS2;
  const weightN = Math.max(spec.massKg, 1) * GRAVITY_MS2;
  return {
    acceleration: between(1 / quarterMileS, 1 / 24, 1 / 8),
    topSpeed: between(topSpeedMs(spec, formula), 25, 110),
    cornering: between(corneringG, 0.4, 1.8),
    braking: between(brakingG(body), 0.4, 1.8),
    aero: between((spec.downforceAreaM2 * pressureAt200KmhPa(formula)) / weightN, -0.05, 0.45),
  };
}
