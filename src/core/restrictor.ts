import { withChange } from './advice/levers';
import { clamp } from './data/numbers';
import type { Spec } from './spec';

export const FULL_POWER_PERCENT = 100;

/** Guesses that follow the PI's slope; any after these halve what is left. */
const SLOPE_GUESSES = 4;

export function restricted(spec: Spec, powerPercent = FULL_POWER_PERCENT): Spec {
  if (powerPercent === FULL_POWER_PERCENT) return spec;
  return withChange(spec, 'power', spec.powerKw * (powerPercent / 100 - 1));
}

/** In tenths of a percent, which are exact. */
interface Point {
  tenths: number;
  pi: number;
}

export type PiAt = (this: void, powerPercent: number) => number;

/** Closes in on the limit, in steps of `step` tenths from the legal side. */
function narrow(piAt: PiAt, limit: number, [legal, over]: [Point, Point], step: number): [Point, Point] {
  for (let guesses = 0; over.tenths - legal.tenths > step; guesses++) {
    // PI is nearly straight in the logarithm of power, which spares most of the ratings.
    const along = guesses < SLOPE_GUESSES ? (limit + 0.5 - legal.pi) / (over.pi - legal.pi) : 0.5;
    const steps = Math.floor((legal.tenths * ((over.tenths / legal.tenths) ** along - 1)) / step + 0.5);
    const tenths = legal.tenths + step * clamp(steps, 1, Math.ceil((over.tenths - legal.tenths) / step) - 1);
    const point = { tenths, pi: piAt(tenths / 10) };
    if (point.pi <= limit) legal = point;
    else over = point;
  }
  return [legal, over];
}

/**
 * The most power within the two bounds that keeps the PI legal, if any does. It is a whole percent, unless that would
 * leave the car more than a point under the limit.
 */
export function fittingPercent(
  piAt: PiAt,
  limit: number,
  minPercent: number,
  maxPercent = FULL_POWER_PERCENT,
): number | undefined {
  const most = Math.floor(10 * maxPercent + 1e-9);
  if (most < 10 * minPercent) return undefined;
  const top = { tenths: most, pi: piAt(most / 10) };
  if (top.pi <= limit) return most / 10;
  const bottom = { tenths: 10 * minPercent, pi: piAt(minPercent) };
  if (bottom.pi > limit) return undefined;
  const whole = narrow(piAt, limit, [bottom, top], 10);
  return (whole[0].pi >= limit - 1 ? whole : narrow(piAt, limit, whole, 1))[0].tenths / 10;
}
