import { clamp } from '../../core/data/numbers';
import { MAX_PI } from '../../core/rating/formula';
import { rate, raterFor, type Rater } from '../../core/rating/rate';
import type { Spec } from '../../core/spec';
import { pauseNow } from '../host/jobs';
import { rules } from './in-force';

const GENERATION_SIZE = 1000;

let rater: Rater | undefined;

// Two generations: when the newer is full the older is dropped, so memory is bounded and specs in use stay.
let newer = new LuaMap<string, number>();
let older = new LuaMap<string, number>();
let newerCount = 0;

export function currentRater(): Rater {
  const { formula } = rules();
  if (rater?.formula !== formula) {
    rater = raterFor(formula);
    [newer, older, newerCount] = [new LuaMap(), new LuaMap(), 0];
  }
  return rater;
}

/** The PI before any adjustment. A spec seen before is not rated again. In a task, it may pause first. */
export function piOf(spec: Spec, key: string): number {
  // A new rater costs as much as a rating, so the pause comes between the two.
  currentRater();
  if (!newer.has(key)) pauseNow();
  const ready = currentRater();
  const known = newer.get(key);
  if (known !== undefined) return known;
  const pi = older.get(key) ?? rate(spec, ready).pi;
  if (newerCount >= GENERATION_SIZE) [newer, older, newerCount] = [new LuaMap(), newer, 0];
  newer.set(key, pi);
  newerCount++;
  return pi;
}

export function adjustmentOf(model: string): number {
  return rules().adjustments.get(model.toLowerCase()) ?? 0;
}

export function adjustedPi(pi: number, model: string): number {
  return clamp(pi + adjustmentOf(model), 0, MAX_PI);
}
