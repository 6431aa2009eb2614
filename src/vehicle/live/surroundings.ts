import { roundTo } from '../../core/data/numbers';
import { GRAVITY_MS2 } from '../../core/physics/constants';
import { needNumber } from '../geometry';
import { findings, note, type Check } from './check';

function follow(key: 'gravityMs2' | 'airDensityShare', value: number, standard: number, step: number): void {
  if (Math.abs(value - (findings.seen[key] ?? standard)) <= step) return;
  note(key, Math.abs(value - standard) <= step ? undefined : roundTo(value, 2));
}

/** Watched when parked too: the server compares each player with all the others. */
export const SURROUNDING_CHECKS: Check[] = [
  {
    name: 'gravity',
    step: () => follow('gravityMs2', -needNumber(powertrain.currentGravity, 'gravity'), GRAVITY_MS2, 0.05),
  },
  {
    name: 'air',
    // Thin air gains nothing, and changes with every hill.
    step: () => follow('airDensityShare', Math.max(needNumber(obj.getRelativeAirDensity(), 'air density'), 1), 1, 0.03),
  },
];
