import type { DriverPace } from './pace-fit';
import { medianOf, robustDeviation } from './spread';

const MIN_FIELD = 5;

// A lap must clear all three, in the logarithm of time.
const OVER_MEDIAN = 0.08;
const OVER_QUICKEST = 0.05;
const DEVIATIONS = 3;

/** A track may reward a point of rating this much more, or less, than the formula expects. */
const SLOPE_DOUBT = 0.3;

type Pace = Pick<DriverPace, 'driver' | 'timeS' | 'rating'>;

/**
 * The share of lap time by which a lap beats the middle of the other drivers on its track, were their cars rated as
 * its own. Nothing unless that is more than a driver can find.
 */
export function tooQuickShare(lap: Pace, field: readonly Pace[], sharePerPoint: number): number | undefined {
  const bests = new Map<string, number>();
  for (const { driver, timeS, rating } of field) {
    if (driver === lap.driver) continue;
    const expected = sharePerPoint * (lap.rating - rating);
    const lead = Math.log(timeS / lap.timeS) - expected - SLOPE_DOUBT * Math.abs(expected);
    bests.set(driver, Math.min(lead, bests.get(driver) ?? Infinity));
  }
  const leads = [...bests.values()];
  if (leads.length < MIN_FIELD || leads.some((lead) => lead <= OVER_QUICKEST)) return undefined;
  const middle = medianOf(leads);
  return middle > Math.max(OVER_MEDIAN, DEVIATIONS * robustDeviation(leads, middle))
    ? 1 - Math.exp(-middle)
    : undefined;
}
