import { mean, rollup } from 'd3-array';
import { fitPaces } from '../../core/statistics/pace-fit';
import type { Pace } from './pace';

/** In the logarithm of time, against the mean driver: below 0 is quicker. Nothing where the paces cannot tell. */
export type DriverTerms = (pace: Pace) => number | undefined;

/** Tracks that a chain of drivers joins are one group. Drivers of two groups have never met, and cannot be compared. */
function groupsOf(paces: readonly Pace[]): { ofTrack: (track: string) => string; tracks: Map<string, string> } {
  const [parents, tracks] = [new Map<string, string>(), new Map<string, string>()];
  const ofTrack = (track: string): string => {
    const parent = parents.get(track);
    return parent === undefined ? track : ofTrack(parent);
  };
  for (const { track, driver = '' } of paces) {
    const [own, other] = [ofTrack(track), ofTrack(tracks.get(driver) ?? track)];
    if (own !== other) parents.set(own, other);
    tracks.set(driver, other);
  }
  return { ofTrack, tracks };
}

/** Fits the paces to track, driver and each build's `logTimes`. Paces that name no driver all have the mean one. */
export function fitDrivers(paces: readonly Pace[], logTimes: readonly number[]): DriverTerms {
  if (paces.at(0)?.driver === undefined) return () => 0;
  const { drivers } = fitPaces(
    paces.map(({ track, driver = '', car, timeS, build }) => ({
      track,
      driver,
      model: car,
      timeS,
      rating: logTimes[build],
    })),
  );
  const { ofTrack, tracks } = groupsOf(paces);
  const groupOf = (driver: string): string => ofTrack(tracks.get(driver) ?? '');
  const means = rollup(
    drivers,
    (group) => mean(group, ([, term]) => term) ?? 0,
    ([driver]) => groupOf(driver),
  );
  return ({ track, driver = '' }) => {
    const term = drivers.get(driver);
    const group = ofTrack(track);
    return term === undefined || groupOf(driver) !== group ? undefined : term - (means.get(group) ?? 0);
  };
}
