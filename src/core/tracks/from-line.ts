import type { Pause } from '../data/pause';
import { linkSteps } from './route';
import { gapM, headingBetween, turnRad, type Gate, type Heading, type Point } from './track';

/** A wide road, whichever side of it the recorded car took. */
export const RECORDED_RADIUS_M = 15;

// A gate comes after so far or so much turning, which puts several in each corner.
const GATE_GAP_M = 100;
const GATE_TURN_RAD = 0.6;
const MIN_GATE_GAP_M = 10;
const SEAM_M = 100;

/** Bends a lap's start over to where it came back to the line, or the gap would rate as a corner. */
export function withoutSeam(lineM: readonly Point[], returnM: Point): Point[] {
  const [first] = lineM;
  let alongM = 0;
  return lineM.map((point, i): Point => {
    if (alongM >= SEAM_M) return point;
    alongM += i === 0 ? 0 : gapM(lineM[i - 1], point);
    const share = (1 + Math.cos(Math.PI * Math.min(alongM / SEAM_M, 1))) / 2;
    const moved = (axis: number): number => point[axis] + share * (returnM[axis] - first[axis]);
    return [moved(0), moved(1), moved(2)];
  });
}

/** Gates along a driven line, with the start at `startM`. */
export function gatesAlong(lineM: readonly Point[], isLap: boolean, startM: Point, pause?: Pause): Gate[] {
  const last = lineM.length - 1;
  const headingAt = (i: number): Heading => {
    const [before, after] = isLap ? [i === 0 ? last : i - 1, i === last ? 0 : i + 1] : [i - 1, i + 1];
    return headingBetween(lineM[Math.max(before, 0)], lineM[Math.min(after, last)]) ?? [1, 0];
  };
  const gateAt = (i: number, atM: Point): Gate[] => [
    { atM, heading: headingAt(i), radiusM: RECORDED_RADIUS_M, next: [] },
  ];
  const steps = [gateAt(0, startM)];
  const endM = isLap ? startM : lineM[last];
  let [sinceM, turnedRad] = [0, 0];
  for (let i = 1; i < last; i++) {
    pause?.();
    sinceM += gapM(lineM[i - 1], lineM[i]);
    turnedRad += Math.abs(turnRad(headingAt(i - 1), headingAt(i)));
    const isDue = sinceM >= GATE_GAP_M || (turnedRad >= GATE_TURN_RAD && sinceM >= MIN_GATE_GAP_M);
    // One too near the finish could be passed after it.
    if (!isDue || gapM(lineM[i], endM) < 2 * RECORDED_RADIUS_M) continue;
    steps.push(gateAt(i, lineM[i]));
    [sinceM, turnedRad] = [0, 0];
  }
  if (!isLap) steps.push(gateAt(last, endM));
  return linkSteps(steps, isLap);
}
