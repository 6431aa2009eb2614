import type { Pause } from '../data/pause';
import { decimal, flag, ignoreKey, optional, orElse, record, text, whole } from '../data/readers';
import { fail, type Result } from '../data/result';
import { completeTrack, linkSteps, longList, readPoint, readRadius, startFirst } from './route';
import { headingOf, MAX_GATES, type Gate, type Heading, type Point, type RaceTrack } from './track';

const MAX_BRANCHES = 16;

type Rotation = Record<'x' | 'y' | 'z' | 'w', number>;

interface Waypoint {
  name: string;
  parents: string[];
  pos: Point;
  rot?: Rotation;
  radius: number;
  step?: number;
}

/** It has `steps`, or else `gates` that each name their step. */
interface Race {
  name: string;
  loopable: boolean;
  startPositions: Waypoint[];
  steps: Waypoint[][];
  gates: Waypoint[];
}

const part = decimal(-2, 2);
const readWaypoint = record<Waypoint>(
  {
    name: orElse(text(200), ''),
    parents: longList(text(200), MAX_BRANCHES),
    pos: readPoint,
    rot: optional(record<Rotation>({ x: part, y: part, z: part, w: part }, ignoreKey)),
    radius: readRadius,
    step: optional(whole(0, MAX_GATES)),
  },
  ignoreKey,
);

/** The game turns (0, -1, 0) by the conjugate of what most libraries would. */
function facing(rot: Rotation | undefined): Heading | undefined {
  if (rot === undefined) return undefined;
  return headingOf(-2 * (rot.x * rot.y + rot.w * rot.z), 2 * (rot.x ** 2 + rot.z ** 2) - 1);
}

function stepsOf({ steps, gates }: Race): Waypoint[][] {
  const byStep = new Map<number, Waypoint[]>();
  gates.forEach((gate, i) => byStep.set(gate.step ?? i, (byStep.get(gate.step ?? i) ?? []).concat([gate])));
  const all = steps.slice();
  for (let step = 0; step <= MAX_GATES && steps.length === 0; step++) all.push(byStep.get(step) ?? []);
  return all.filter((step) => step.length > 0);
}

/** One race of BeamJoy's `<map>_races.json`. */
export function readBeamJoyRace(value: unknown, pause?: Pause): Result<RaceTrack> {
  const read = record<Race>(
    {
      name: orElse(text(500), ''),
      loopable: orElse(flag, false),
      startPositions: longList(readWaypoint, MAX_GATES, pause),
      steps: longList(longList(readWaypoint, MAX_BRANCHES), MAX_GATES, pause),
      gates: longList(readWaypoint, MAX_GATES, pause),
    },
    ignoreKey,
  )(value, '');
  if (!read.ok) return read;
  const { name, loopable: isLap, startPositions } = read.value;
  const named = new Map<string, Gate>();
  const parents = new Map<Gate, string[]>();
  const steps = stepsOf(read.value).map((step) =>
    step.map((waypoint) => {
      const gate: Gate = { atM: waypoint.pos, radiusM: waypoint.radius, heading: facing(waypoint.rot), next: [] };
      if (gate.heading !== undefined) gate.isTwoWay = true;
      named.set(waypoint.name, gate);
      parents.set(gate, waypoint.parents);
      return gate;
    }),
  );
  if (parents.size > MAX_GATES) return fail(`it has more than ${MAX_GATES} gates`);
  if (steps.some((step) => step.length > MAX_BRANCHES)) return fail(`a step has more than ${MAX_BRANCHES} gates`);
  const poles = startPositions.slice(0, 1).map(({ pos, rot }) => ({ atM: pos, heading: facing(rot) }));
  const gates = linkSteps(startFirst(steps, isLap, poles[0]), isLap);
  // A short branch skips steps, which only its parents show.
  gates.forEach((gate, i) => {
    for (const parent of parents.get(gate) ?? []) {
      const next = named.get(parent)?.next;
      if (next !== undefined && !next.includes(i)) next.push(i);
    }
  });
  return completeTrack({ name, source: 'beamjoy', isLap, gates, lineM: [] });
}
