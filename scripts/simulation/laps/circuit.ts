import { range, sum } from 'd3-array';
import { gatesAlong } from '../../../src/core/tracks/from-line';
import { recordedTrackText } from '../../../src/core/tracks/recorded';
import type { Point } from '../../../src/core/tracks/track';

/** A stretch of road: its length, and how far it turns to the left. */
type Piece = [lengthM: number, turnRad: number];

/** It starts at the origin, heading east. */
export type Circuit = readonly Piece[];

const hairpin = (radiusM: number, way = 1): Piece => [Math.PI * radiusM, way * Math.PI];

/** A paper clip whose legs run 30 m apart. */
export const CLIP: Circuit = [
  [150, 0],
  hairpin(15),
  [100, 0],
  hairpin(15, -1),
  [100, 0],
  hairpin(30),
  [250, 0],
  hairpin(60),
  [100, 0],
];

/** For laps of ten seconds. */
export const RING: Circuit = [hairpin(35), hairpin(35)];

export function lengthOf(circuit: Circuit): number {
  return sum(circuit, ([lengthM]) => lengthM);
}

export const CIRCUIT_M = lengthOf(CLIP);

/** The point at `alongM`, in any lap, and `leftM` beside the middle of the road. */
export function pointAt(alongM: number, leftM = 0, circuit = CLIP): Point {
  let restM = alongM - lengthOf(circuit) * Math.floor(alongM / lengthOf(circuit));
  let [x, y, heading] = [0, 0, 0];
  for (const [lengthM, turnRad] of circuit) {
    const stepM = Math.min(restM, lengthM);
    const turned = (turnRad * stepM) / lengthM;
    const chordM = turned === 0 ? stepM : (2 * stepM * Math.sin(turned / 2)) / turned;
    x += chordM * Math.cos(heading + turned / 2);
    y += chordM * Math.sin(heading + turned / 2);
    [heading, restM] = [heading + turned, restM - stepM];
  }
  return [x - leftM * Math.sin(heading), y + leftM * Math.cos(heading), 20];
}

/** The file that recording the circuit gives. */
export function circuitFile(name = 'Clip', circuit = CLIP): string {
  const count = Math.floor(lengthOf(circuit) / 5);
  const lineM = range(count).map((i) => pointAt((i * lengthOf(circuit)) / count, 0, circuit));
  return recordedTrackText({ name, source: 'recorded', isLap: true, lineM, gates: gatesAlong(lineM, true, lineM[0]) });
}
