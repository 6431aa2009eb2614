import { decimal, ignoreKey, isRecord, listOf, orElse, record, refuse, type Reader } from '../data/readers';
import type { Pause } from '../data/pause';
import { fail, ok, type Result } from '../data/result';
import { plainLine, trimmed } from '../data/text';
import { headingBetween, isFinish, lengthOfTrackM, MAX_TRACK_NAME } from './track';
import type { Gate, Point, RaceTrack } from './track';

// What the readers of all track files share.

export const MIN_TRACK_M = 50;

export const readCoordinate = decimal(-1e6, 1e6);
export const readRadius = orElse(decimal(0.1, 1000), 10);

const readParts = listOf(readCoordinate, 3);
const readAxes = record<{ x: number; y: number; z: number }>(
  { x: readCoordinate, y: readCoordinate, z: readCoordinate },
  ignoreKey,
);

/** From [x, y, z], or from an object with those keys. */
export function readPoint(value: unknown, path: string): Result<Point> {
  if (isRecord(value)) {
    const axes = readAxes(value, path);
    return axes.ok ? ok([axes.value.x, axes.value.y, axes.value.z]) : axes;
  }
  if (!Array.isArray(value) || value.length !== 3) return refuse(path, 'x, y and z', value);
  return readParts(value, path) as Result<Point>;
}

/** Programs in Lua write an empty list as {}, or leave it out. */
export function longList<T>(reader: Reader<T>, maxItems: number, pause?: Pause): Reader<T[]> {
  const read = listOf((value, path) => {
    pause?.();
    return reader(value, path);
  }, maxItems);
  return (value, path) =>
    value === undefined || (isRecord(value) && Object.keys(value).length === 0) ? ok([]) : read(value, path);
}

/** The first way from the start to a finish, taking each gate's branches in their order. */
function mainRoute(track: RaceTrack): Gate[] | undefined {
  const first = track.gates.find(({ isStart }) => isStart === true);
  const trail = first === undefined ? [] : [{ gate: first, tried: 0 }];
  const isSeen = track.gates.map(() => false);
  while (trail.length > 0) {
    const last = trail[trail.length - 1];
    if (last.tried >= last.gate.next.length) {
      trail.pop();
      continue;
    }
    const index = last.gate.next[last.tried];
    const gate = track.gates[index];
    last.tried++;
    if (isFinish(track, gate)) return trail.map((step) => step.gate).concat(track.isLap ? [] : [gate]);
    if (!isSeen[index]) trail.push({ gate, tried: 0 });
    isSeen[index] = true;
  }
  return undefined;
}

/** A ball cannot time a lap, so a start or finish without a heading faces along the route. */
function faceTimingLines(track: RaceTrack, route: readonly Gate[]): void {
  const [first, last] = [route[0], route[route.length - 1]];
  const out = headingBetween(track.isLap && route.length > 2 ? last.atM : first.atM, route[1].atM);
  const home = headingBetween(route[route.length - 2].atM, last.atM);
  for (const gate of track.gates) {
    if (gate.isStart === true) gate.heading ??= out ?? [1, 0];
    else if (isFinish(track, gate)) gate.heading ??= home ?? [1, 0];
  }
}

/** BeamMP's chat would take these signs for markup. */
export function trackName(given: string): string {
  return trimmed(plainLine(given, MAX_TRACK_NAME).split('<').join('(').split('>').join(')').split('^').join(' '));
}

/** Checks that the gates can be driven. With no line given, the main route is the line. */
export function completeTrack(track: RaceTrack): Result<RaceTrack> {
  if (track.gates.length < 2) return fail('it has fewer than 2 gates');
  const route = mainRoute(track);
  if (route === undefined || route.length < 2) return fail('no route leads from its start to its finish');
  faceTimingLines(track, route);
  if (track.lineM.length === 0) track.lineM = route.map(({ atM }) => atM);
  track.name = trackName(track.name);
  return lengthOfTrackM(track) < MIN_TRACK_M ? fail(`it is shorter than ${MIN_TRACK_M} m`) : ok(track);
}

/** Joins steps of alternative gates, each to all of the next. The first step is the start. */
export function linkSteps(steps: readonly Gate[][], isLap: boolean): Gate[] {
  const gates: Gate[] = [];
  for (let i = 0; i < steps.length; i++) {
    const isLast = i === steps.length - 1;
    const from = isLast ? 0 : gates.length + steps[i].length;
    const following = isLast && !isLap ? [] : steps[(i + 1) % steps.length];
    for (const gate of steps[i]) {
      gate.next = following.map((_, offset) => from + offset);
      if (i === 0) gate.isStart = true;
      gates.push(gate);
    }
  }
  return gates;
}

const GRID_LEAD_M = 3;
const GRID_RADIUS_M = 15;

/** For files whose last step is the line. Their stages start from a grid, so a line is drawn just ahead of its pole. */
export function startFirst(steps: readonly Gate[][], isLap: boolean, pole?: Pick<Gate, 'atM' | 'heading'>): Gate[][] {
  if (isLap) return steps.slice(-1).concat(steps.slice(0, -1));
  const heading =
    pole === undefined || steps.length === 0 ? undefined : (pole.heading ?? headingBetween(pole.atM, steps[0][0].atM));
  if (pole === undefined || heading === undefined) return steps.slice();
  const [x, y, z] = pole.atM;
  const atM: Point = [x + GRID_LEAD_M * heading[0], y + GRID_LEAD_M * heading[1], z];
  const start: Gate[][] = [[{ atM, heading, radiusM: GRID_RADIUS_M, next: [] }]];
  return start.concat(steps);
}
