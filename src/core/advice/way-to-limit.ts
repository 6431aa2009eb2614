import { roundTo } from '../data/numbers';
import { rate, type Rater } from '../rating/rate';
import type { Spec } from '../spec';
import { LEVERS, withChange } from './levers';

const WAY_LEVERS = ['power', 'mass', 'grip', 'downforce'] as const;
export type WayLever = (typeof WAY_LEVERS)[number];

export interface Way {
  lever: WayLever;
  /**
   * To add to the lever, in its spec unit: the least that makes the car legal, or the most that keeps it so.
   * Absent if no plausible amount reaches the limit.
   */
  change?: number;
}

export interface WayToLimit {
  isLegal: boolean;
  ways: Way[];
}

/** How far parts can plausibly move each lever. */
function reach(spec: Spec, lever: WayLever, isLegal: boolean): number {
  if (lever === 'power') return isLegal ? 3 * spec.powerKw + 200 : 0.95 * spec.powerKw;
  if (lever === 'mass') return isLegal ? 0.6 * spec.massKg : 2 * spec.massKg;
  if (lever === 'grip') return isLegal ? 1 : 0.5 * spec.grip;
  return isLegal ? 6 : Math.max(spec.downforceAreaM2, 0);
}

function* searchLever(
  spec: Spec,
  rater: Rater,
  limit: number,
  lever: WayLever,
  isLegal: boolean,
): Generator<undefined, Way> {
  const { resolution, faster } = LEVERS[lever];
  const changeAt = (count: number): number => roundTo(count * resolution * (isLegal ? faster : -faster), 2);
  const crosses = (count: number): boolean =>
    rate(withChange(spec, lever, changeAt(count)), rater).pi <= limit !== isLegal;
  let short = 0;
  let past = Math.floor(Math.min(reach(spec, lever, isLegal) / resolution, 1e9));
  if (!crosses(past)) return { lever };
  while (past - short > 1) {
    yield;
    const middle = Math.floor((short + past) / 2);
    if (crosses(middle)) past = middle;
    else short = middle;
  }
  return { lever, change: changeAt(isLegal ? short : past) };
}

/** `wayToLimit` in steps of one rating, so that the game can spread it over frames. */
export function* searchWayToLimit(spec: Spec, rater: Rater, limit: number): Generator<undefined, WayToLimit> {
  const isLegal = rate(spec, rater).pi <= limit;
  const ways: Way[] = [];
  for (const lever of WAY_LEVERS) {
    yield;
    ways.push(yield* searchLever(spec, rater, limit, lever, isLegal));
  }
  return { isLegal, ways };
}

export function wayToLimit(spec: Spec, rater: Rater, limit: number): WayToLimit {
  const search = searchWayToLimit(spec, rater, limit);
  let step = search.next();
  while (step.done !== true) step = search.next();
  return step.value;
}
