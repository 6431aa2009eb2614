import { ticks } from 'd3-array';
import { LEVER_NAMES, LEVERS, withChange, type LeverName } from '../core/advice/levers';
import { readSpec } from '../core/assume';
import { GRAVITY_MS2 } from '../core/physics/constants';
import { rate, type Rater, type Rating } from '../core/rating/rate';
import type { Spec } from '../core/spec';
import { InputError, orThrow } from './files/input';
import { foldHeader } from './files/table';

export const LEVER_UNITS: Record<LeverName, string> = {
  power: 'kW',
  mass: 'kg',
  grip: 'g',
  downforce: 'm²',
  drag: 'm²',
  brakes: 'N',
};

export interface SweepPoint extends Rating {
  value: number;
}

/** By its name or by its field: "power", "powerKw" and "power_kw" are the same. */
export function leverNamed(typed: string): LeverName {
  const lever = LEVER_NAMES.find((name) => [name, foldHeader(LEVERS[name].field)].includes(foldHeader(typed)));
  if (lever === undefined) throw new InputError(`"${typed}" cannot be swept; choose from ${LEVER_NAMES.join(', ')}`);
  return lever;
}

/** About what parts can reach. */
export function sweepRange(spec: Spec, lever: LeverName): [from: number, to: number] {
  const value = spec[LEVERS[lever].field];
  if (lever === 'downforce') return [Math.min(value, 0), Math.max(value + 1, 4)];
  if (lever === 'brakes') return [0.3 * GRAVITY_MS2 * spec.massKg, 2 * GRAVITY_MS2 * spec.massKg];
  const [low, high] = lever === 'power' || lever === 'drag' ? [0.5, 2] : [0.7, 1.4];
  return [Math.max(low * value, LEVERS[lever].resolution), Math.max(high * value, 4 * LEVERS[lever].step)];
}

/** The rating at round values of one lever, about `count` of them. */
export function sweep(
  spec: Spec,
  rater: Rater,
  lever: LeverName,
  range: [number, number],
  count: number,
): SweepPoint[] {
  const { field } = LEVERS[lever];
  for (const end of range) orThrow(readSpec({ ...spec, [field]: end }, ''));
  return ticks(...range, count).map((value) => ({
    value,
    ...rate(withChange(spec, lever, value - spec[field]), rater),
  }));
}
