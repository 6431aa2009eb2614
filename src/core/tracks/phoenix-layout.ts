import type { Pause } from '../data/pause';
import { decimal, flag, ignoreKey, optional, orElse, record, text, whole } from '../data/readers';
import { fail, type Result } from '../data/result';
import { completeTrack, linkSteps, longList, readCoordinate, startFirst } from './route';
import { headingOf, mapKey, MAX_GATES, type Gate, type RaceTrack } from './track';

const MAX_BRANCHES = 200;

interface Checkpoint extends Record<'x' | 'y' | 'z' | 'hx' | 'hy', number> {
  width?: number;
  oneWay: boolean;
  /** For a branch: the checkpoint that it stands in for, from 1. */
  slot?: number;
}

interface Layout {
  name: string;
  map?: string;
  width: number;
  pointToPoint: boolean;
  checkpoints: Checkpoint[];
  branches: Checkpoint[];
  startPositions: Checkpoint[];
}

const width = decimal(0.2, 2000);
const readCheckpoint = record<Checkpoint>(
  {
    x: readCoordinate,
    y: readCoordinate,
    z: readCoordinate,
    hx: orElse(readCoordinate, 0),
    hy: orElse(readCoordinate, 0),
    width: optional(width),
    oneWay: orElse(flag, false),
    slot: optional(whole(1, MAX_GATES)),
  },
  ignoreKey,
);

/** One of the `layouts` of Phoenix's race manager. */
export function readPhoenixLayout(value: unknown, pause?: Pause): Result<RaceTrack> {
  const read = record<Layout>(
    {
      name: orElse(text(500), ''),
      map: optional(text(200)),
      width: orElse(width, 20),
      pointToPoint: orElse(flag, false),
      checkpoints: longList(readCheckpoint, MAX_GATES, pause),
      branches: longList(readCheckpoint, MAX_BRANCHES, pause),
      startPositions: longList(readCheckpoint, MAX_GATES, pause),
    },
    ignoreKey,
  )(value, '');
  if (!read.ok) return read;
  const layout = read.value;
  const gateOf = ({ x, y, z, hx, hy, width: own, oneWay }: Checkpoint): Gate => {
    const heading = headingOf(hx, hy);
    const isTwoWay = heading !== undefined && !oneWay;
    return { atM: [x, y, z], radiusM: (own ?? layout.width) / 2, heading, isTwoWay, next: [] };
  };
  const steps = layout.checkpoints.map((checkpoint) => [gateOf(checkpoint)]);
  for (const branch of layout.branches) {
    if (branch.slot === undefined || branch.slot > steps.length) return fail('a branch has no checkpoint for its slot');
    steps[branch.slot - 1].push(gateOf(branch));
  }
  const isLap = !layout.pointToPoint;
  const poles = layout.startPositions.slice(0, 1).map((position) => gateOf(position));
  const gates = linkSteps(startFirst(steps, isLap, poles[0]), isLap);
  const map = layout.map === undefined || layout.map === '' ? undefined : mapKey(layout.map);
  return completeTrack({ name: layout.name, map, source: 'phoenix', isLap, gates, lineM: [] });
}
