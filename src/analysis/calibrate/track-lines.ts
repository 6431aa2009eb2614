import { groups, mean, sum } from 'd3-array';
import { fitDrivers } from './drivers';
import type { Pace } from './pace';

/** A track's own slope counts in full only once it has many more cars than this. */
const POOLED_CARS = 3;

/** Predicts the logarithm of a lap time. Nothing for a track or a driver that the lines have not seen. */
export type TrackLines = (pace: Pace) => number | undefined;

/** For each track, the straight line of log lap time on each build's `logTimes`, with its slope pulled to the common one. */
export function fitTrackLines(paces: readonly Pace[], logTimes: readonly number[]): TrackLines {
  const driverOf = fitDrivers(paces, logTimes);
  const tracks = groups(paces, ({ track }) => track).map(([track, here]) => {
    const [xs, ys] = [
      here.map(({ build }) => logTimes[build]),
      here.map((pace) => Math.log(pace.timeS) - (driverOf(pace) ?? 0)),
    ];
    const [meanX, meanY] = [mean(xs) ?? 0, mean(ys) ?? 0];
    const xx = sum(xs, (x) => (x - meanX) ** 2);
    return { track, meanX, meanY, xx, xy: sum(xs, (x, i) => (x - meanX) * (ys[i] - meanY)) };
  });
  const totalXx = sum(tracks, ({ xx }) => xx) + 1e-12;
  const commonSlope = sum(tracks, ({ xy }) => xy) / totalXx;
  const pull = (POOLED_CARS * totalXx) / paces.length;
  // A falling line would reward a formula for rating cars backwards.
  const lines = new Map(
    tracks.map((line) => [
      line.track,
      { ...line, slope: Math.max((line.xy + pull * commonSlope) / (line.xx + pull), 0) },
    ]),
  );
  return (pace) => {
    const [line, driver] = [lines.get(pace.track), driverOf(pace)];
    if (line === undefined || driver === undefined) return undefined;
    return driver + line.meanY + line.slope * (logTimes[pace.build] - line.meanX);
  };
}
