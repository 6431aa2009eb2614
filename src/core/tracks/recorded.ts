import { writeJson } from '../data/json-write';
import { roundTo } from '../data/numbers';
import type { Pause } from '../data/pause';
import { decimal, flag, formatVersion, ignoreKey, optional, orElse, record, text } from '../data/readers';
import { fail, type Result } from '../data/result';
import { completeTrack, linkSteps, longList, readPoint, readRadius } from './route';
import { mapKey, MAX_GATES, MAX_LINE_POINTS, type Gate, type Point, type RaceTrack } from './track';

const TRACK_VERSION = 1;

interface StoredGate {
  atM: Point;
  /** Anticlockwise from east. */
  headingDeg: number;
  radiusM: number;
}

interface StoredTrack {
  version: number;
  name: string;
  map?: string;
  isLap: boolean;
  /** In driving order, from the start. */
  gates: StoredGate[];
  lineM: Point[];
}

const readGate = record<StoredGate>({ atM: readPoint, headingDeg: decimal(-360, 360), radiusM: readRadius }, ignoreKey);

/** A track that a server recorded. */
export function readRecordedTrack(value: unknown, pause?: Pause): Result<RaceTrack> {
  const version = formatVersion(TRACK_VERSION)((value as { version?: unknown }).version, 'version');
  if (!version.ok) return version;
  const read = record<Omit<StoredTrack, 'version'>>(
    {
      name: orElse(text(500), ''),
      map: optional(text(200)),
      isLap: flag,
      gates: longList(readGate, MAX_GATES, pause),
      lineM: longList(readPoint, MAX_LINE_POINTS, pause),
    },
    ignoreKey,
  )(value, '');
  if (!read.ok) return read;
  const { name, map, isLap, gates, lineM } = read.value;
  if (lineM.length < 3) return fail('lineM has fewer than 3 points');
  const steps = gates.map(({ atM, headingDeg, radiusM }): Gate[] => {
    const rad = (headingDeg * Math.PI) / 180;
    return [{ atM, radiusM, heading: [Math.cos(rad), Math.sin(rad)], next: [] }];
  });
  const level = map === undefined ? undefined : mapKey(map);
  return completeTrack({ name, map: level, source: 'recorded', isLap, gates: linkSteps(steps, isLap), lineM });
}

function rounded([x, y, z]: Point): Point {
  return [roundTo(x, 2), roundTo(y, 2), roundTo(z, 2)];
}

/** One gate to a line, so that a person can widen or remove one. */
export function recordedTrackText({ name, map, isLap, gates, lineM }: RaceTrack, pause?: Pause): string {
  const list = <T>(items: readonly T[], stored: (item: T) => object): string => {
    const lines = items.map((item) => {
      pause?.();
      return writeJson(stored(item));
    });
    return `[\n${lines.join(',\n')}\n]`;
  };
  const gatesText = list(gates, ({ atM, heading, radiusM }): StoredGate => {
    const headingDeg = roundTo((Math.atan2(heading?.[1] ?? 0, heading?.[0] ?? 1) * 180) / Math.PI, 1);
    return { atM: rounded(atM), headingDeg, radiusM };
  });
  const head = writeJson({ version: TRACK_VERSION, name, map, isLap }).slice(0, -1);
  return `${head},\n"gates":${gatesText},\n"lineM":${list(lineM, (point) => rounded(point))}}\n`;
}
