import type { Pause } from '../data/pause';
import { ignoreKey, optional, orElse, record, text, whole } from '../data/readers';
import { fail, type Result } from '../data/result';
import { completeTrack, longList, readPoint, readRadius } from './route';
import { headingOf, MAX_GATES, type Gate, type Point, type RaceTrack } from './track';

interface PathNode {
  oldId: number;
  pos: Point;
  radius: number;
  normal?: Point;
}

interface GameRace {
  name: string;
  startNode: number;
  pathnodes: PathNode[];
  segments: { from: number; to: number }[];
}

const id = whole(-1, 1e9);
const readNode = record<PathNode>(
  { oldId: id, pos: readPoint, radius: readRadius, normal: optional(readPoint) },
  ignoreKey,
);
const readSegment = record<GameRace['segments'][number]>({ from: orElse(id, -1), to: orElse(id, -1) }, ignoreKey);

/** The game's `*.race.json`. A segment back to the start makes it a lap. */
export function readGameRace(value: unknown, pause?: Pause): Result<RaceTrack> {
  const read = record<GameRace>(
    {
      name: orElse(text(500), ''),
      startNode: orElse(id, -1),
      pathnodes: longList(readNode, MAX_GATES, pause),
      segments: longList(readSegment, 2 * MAX_GATES, pause),
    },
    ignoreKey,
  )(value, '');
  if (!read.ok) return read;
  const { name, startNode, pathnodes, segments } = read.value;
  const indexes = new Map<number, number>();
  const gates = pathnodes.map(({ oldId, pos, radius, normal }, i): Gate => {
    indexes.set(oldId, i);
    return { atM: pos, radiusM: radius, heading: headingOf(normal?.[0] ?? 0, normal?.[1] ?? 0), next: [] };
  });
  const start = startNode === -1 && gates.length > 0 ? 0 : indexes.get(startNode);
  if (start === undefined) return fail('its startNode is none of its pathnodes');
  gates[start].isStart = true;
  let isLap = false;
  for (const segment of segments) {
    const [from, to] = [indexes.get(segment.from), indexes.get(segment.to)];
    // The game's editor leaves loose segments behind, and the game skips them.
    if (from === undefined || to === undefined) continue;
    gates[from].next.push(to);
    isLap ||= to === start;
  }
  return completeTrack({ name, source: 'game', isLap, gates, lineM: [] });
}
