import { clamp, roundTo } from '../data/numbers';
import type { Pause } from '../data/pause';
import type { FormulaTrack } from '../rating/formula';
import { MAX_TRACK_STEPS, MIN_TRACK_STEPS } from '../rating/formula-read';
import { gapM, headingBetween, turnRad, type Heading, type RaceTrack } from './track';

const FINEST_STEP_M = 8;
const MAX_CURVATURE_PER_KM = 333;
const MAX_SLOPE_PERCENT = 60;

/** The middle of one leg of the line. */
interface Mark {
  alongM: number;
  /** Left and right together, so far. */
  turnedRad: number;
  heightM: number;
}

/** Each point's turn is spread from the middle of the leg before it to the middle of the next, which rounds a polygon. */
function marksOf({ lineM, isLap }: RaceTrack, pause?: Pause): Mark[] {
  const marks: Mark[] = isLap ? [] : [{ alongM: 0, turnedRad: 0, heightM: lineM[0][2] }];
  let [alongM, turnedRad] = [0, 0];
  let heading: Heading | undefined;
  // A lap's first leg comes again at its end.
  for (let i = 0; i < lineM.length + (isLap ? 1 : -1); i++) {
    pause?.();
    const [from, to] = [lineM[i % lineM.length], lineM[(i + 1) % lineM.length]];
    const next = headingBetween(from, to);
    if (heading !== undefined && next !== undefined) turnedRad += Math.abs(turnRad(heading, next));
    heading = next ?? heading;
    marks.push({ alongM: alongM + gapM(from, to) / 2, turnedRad, heightM: (from[2] + to[2]) / 2 });
    alongM += gapM(from, to);
  }
  if (!isLap) marks.push({ alongM, turnedRad, heightM: lineM[lineM.length - 1][2] });
  return marks;
}

/** The track as a formula carries it. */
export function formulaTrackOf(track: RaceTrack, name: string, pause?: Pause): FormulaTrack {
  const marks = marksOf(track, pause);
  const totalM = marks[marks.length - 1].alongM - marks[0].alongM;
  const count = clamp(Math.ceil(totalM / FINEST_STEP_M), MIN_TRACK_STEPS, MAX_TRACK_STEPS);
  const stepM = totalM / count;
  const [curvaturesPerKm, slopesPercent]: number[][] = [[], []];
  let [index, turnedRad, heightM] = [1, 0, marks[0].heightM];
  for (let step = 1; step <= count; step++) {
    pause?.();
    const alongM = marks[0].alongM + step * stepM;
    while (index < marks.length - 1 && marks[index].alongM < alongM) index++;
    const [from, to] = [marks[index - 1], marks[index]];
    const share = (alongM - from.alongM) / Math.max(to.alongM - from.alongM, 1e-9);
    const turnRadNow = from.turnedRad + share * (to.turnedRad - from.turnedRad) - turnedRad;
    const riseM = from.heightM + share * (to.heightM - from.heightM) - heightM;
    curvaturesPerKm.push(roundTo(clamp((1000 * turnRadNow) / stepM, 0, MAX_CURVATURE_PER_KM), 2));
    slopesPercent.push(roundTo(clamp((100 * riseM) / stepM, -MAX_SLOPE_PERCENT, MAX_SLOPE_PERCENT), 1));
    [turnedRad, heightM] = [turnedRad + turnRadNow, heightM + riseM];
  }
  const isStage = track.isLap ? undefined : true;
  return { name, weight: 1, stepM: roundTo(stepM, 3), curvaturesPerKm, slopesPercent, isStage };
}
