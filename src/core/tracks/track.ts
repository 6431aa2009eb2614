export const MAX_GATES = 2000;
export const MAX_LINE_POINTS = 10_000;
export const MAX_TRACK_NAME = 60;

/** East, north and up, in the map's own metres. */
export type Point = [xM: number, yM: number, zM: number];

/** A level direction, of length 1. */
export type Heading = [x: number, y: number];

export interface Gate {
  atM: Point;
  radiusM: number;
  /** The gate is an upright disc that faces this way. Without it, it is a ball, which no timing line is. */
  heading?: Heading;
  isTwoWay?: boolean;
  /** On a lap, it is the finish too. */
  isStart?: boolean;
  /** The gates of which one must come next, by index. A stage ends where there is none. */
  next: number[];
}

export interface RaceTrack {
  name: string;
  /** The level's folder, such as "west_coast_usa". Absent where the file does not say. */
  map?: string;
  source: 'recorded' | 'game' | 'beamjoy' | 'phoenix';
  /** Or else a point-to-point stage. */
  isLap: boolean;
  gates: Gate[];
  /** As driven if recorded, or else the gates of the main route. A lap does not repeat its first point. */
  lineM: Point[];
}

export function gapM(a: Point, b: Point): number {
  return Math.sqrt((b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2 + (b[2] - a[2]) ** 2);
}

export function headingOf(x: number, y: number): Heading | undefined {
  const length = Math.sqrt(x ** 2 + y ** 2);
  return length < 1e-6 ? undefined : [x / length, y / length];
}

export function headingBetween(from: Point, to: Point): Heading | undefined {
  return headingOf(to[0] - from[0], to[1] - from[1]);
}

/** Positive to the left. */
export function turnRad(from: Heading, to: Heading): number {
  return Math.atan2(from[0] * to[1] - from[1] * to[0], from[0] * to[0] + from[1] * to[1]);
}

export function lengthOfTrackM({ lineM, isLap }: RaceTrack): number {
  let totalM = isLap ? gapM(lineM[lineM.length - 1], lineM[0]) : 0;
  for (let i = 1; i < lineM.length; i++) totalM += gapM(lineM[i - 1], lineM[i]);
  return totalM;
}

export function isFinish({ isLap }: RaceTrack, gate: Gate): boolean {
  return isLap ? gate.isStart === true : gate.next.length === 0;
}

/** "/levels/Utah/info.json" and "utah" are the same map. */
export function mapKey(level: string): string {
  const parts = level.toLowerCase().split('\\').join('/').split('/');
  const at = parts.indexOf('levels');
  return at >= 0 && at + 1 < parts.length ? parts[at + 1] : parts.join('');
}

/** Tells a track from an earlier one of the same name, whose laps do not compare. */
export function layoutOf({ gates }: RaceTrack): number {
  let hash = 0;
  for (const { atM } of gates)
    for (const partM of atM) hash = (hash * 8191 + Math.floor(Math.abs(partM))) % 999_999_937;
  return hash;
}
