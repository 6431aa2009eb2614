import { fail, ok, type Result } from '../../core/data/result';
import { RECORDED_RADIUS_M } from '../../core/tracks/from-line';
import { MIN_TRACK_M } from '../../core/tracks/route';
import { gapM, headingBetween, MAX_LINE_POINTS, turnRad, type Gate, type Point } from '../../core/tracks/track';
import { WALKER_MODEL } from '../../protocol/measure';
import { valuesInOrder } from '../../lua/in-order';
import { sayText } from '../roster/chat';
import { isMovingNow } from '../roster/sample';
import { ownerOf, state, type Car, type Player } from '../roster/state';
import { between, isTeleport, passShare, type Fix } from './gates';

// Follows an admin's car along a new track.

const POINT_GAP_M = 5;
const MAX_GAP_S = 3;
const REVERSAL_RAD = 2.2;

/** A shorter loop back to the line is a car that is lining up. */
const MIN_LAP_M = 150;

/** A driven line. A lap has the point at which it crossed its start again. */
export interface Drive {
  lineM: Point[];
  returnM?: Point;
}

interface Trail {
  car: Car;
  last?: Fix;
  lineM: Point[];
  lengthM: number;
}

interface Recording {
  admin: Player;
  name: string;
  /** The server cannot see which of their cars the admin is in, so it is the first to drive off. */
  trails: Trail[];
  onDone: (this: void, drive: Drive) => void;
}

let recording: Recording | undefined;

export function startRecording(admin: Player, name: string, onDone: Recording['onDone']): Result<undefined> {
  if (recording !== undefined && recording.admin !== admin)
    return fail(`${recording.admin.name} is recording "${recording.name}".`);
  const cars = valuesInOrder(admin.cars).filter(
    ({ model, measure }) => model !== WALKER_MODEL && measure?.status !== 'exempt',
  );
  if (cars.length === 0) return fail('Spawn a car first, and stand where the line should be.');
  // Their traffic is on the move.
  const standing = cars.filter((car) => !isMovingNow(car));
  const trails = (standing.length > 0 ? standing : cars)
    .slice(0, 30)
    .map((car): Trail => ({ car, lineM: [], lengthM: 0 }));
  recording = { admin, name, trails, onDone };
  return ok(undefined);
}

/** Returns the name of what was being recorded. */
export function cancelRecording(): string | undefined {
  const name = recording?.name;
  recording = undefined;
  return name;
}

function giveUp({ admin, name }: Recording, cause: string): void {
  recording = undefined;
  if (state.players.get(admin.pid) === admin)
    sayText(admin, `"${name}" was not recorded: ${cause}. Go back to the line and start again.`);
}

function complete({ onDone }: Recording, drive: Drive): void {
  recording = undefined;
  onDone(drive);
}

/** Ends a stage where the car is. */
export function finishRecording(): Result<undefined> {
  if (recording === undefined) return fail('No track is being recorded.');
  const [{ lineM, lengthM, last }] = recording.trails;
  if (lengthM < MIN_TRACK_M + POINT_GAP_M || last === undefined)
    return fail(`Drive on: a stage needs more than ${MIN_TRACK_M} m.`);
  // The last point gives way, so that the finish faces along a leg of some length.
  complete(recording, { lineM: lineM.slice(0, -1).concat([last.positionM]) });
  return ok(undefined);
}

/** Before it has driven off, a car may still be put where the line should be. */
export function interruptRecording(car: Car): void {
  const trail = recording?.trails.find((candidate) => candidate.car === car);
  if (recording === undefined || trail === undefined) return;
  if (trail.lineM.length > 1) return giveUp(recording, 'the car was reset or changed');
  trail.last = undefined;
}

function returnPoint({ lineM, lengthM }: Trail, from: Fix, to: Fix): Point | undefined {
  if (lengthM < MIN_LAP_M) return undefined;
  const line: Gate = {
    atM: lineM[0],
    heading: headingBetween(lineM[0], lineM[2]),
    radiusM: RECORDED_RADIUS_M,
    next: [],
  };
  const share = passShare(line, from.positionM, to.positionM, to.timeS - from.timeS);
  return share === undefined ? undefined : between(from.positionM, to.positionM, share);
}

/** Returns why the recording cannot go on. */
function extend(trail: Trail, point: Point): string | undefined {
  const { lineM } = trail;
  const end = lineM[lineM.length - 1];
  if (gapM(end, point) < POINT_GAP_M) return undefined;
  const [before, after] = [
    lineM.length > 1 ? headingBetween(lineM[lineM.length - 2], end) : undefined,
    headingBetween(end, point),
  ];
  if (before !== undefined && after !== undefined && Math.abs(turnRad(before, after)) > REVERSAL_RAD)
    return 'the car turned back';
  if (lineM.length >= MAX_LINE_POINTS)
    return `it is longer than ${Math.floor((MAX_LINE_POINTS * POINT_GAP_M) / 1000)} km`;
  lineM.push(point);
  trail.lengthM += gapM(end, point);
  return undefined;
}

function follow(active: Recording, trail: Trail, fix: Fix): void {
  const { last, lineM } = trail;
  if (last !== undefined && fix.timeS <= last.timeS && fix.seenAtS - last.seenAtS < MAX_GAP_S) return;
  trail.last = fix;
  const isBroken =
    last === undefined ||
    isTeleport(last, fix) ||
    (fix.timeS - last.timeS > MAX_GAP_S && gapM(last.positionM, fix.positionM) > POINT_GAP_M);
  if (isBroken && lineM.length > 1) return giveUp(active, 'the car jumped, or its positions stopped coming');
  if (isBroken) {
    trail.lineM = [fix.positionM];
    return;
  }
  const returnM = returnPoint(trail, last, fix);
  if (returnM !== undefined) {
    const isCrowded = gapM(lineM[lineM.length - 1], returnM) < POINT_GAP_M / 2;
    return complete(active, { lineM: isCrowded ? lineM.slice(0, -1) : lineM, returnM });
  }
  const cause = extend(trail, fix.positionM);
  if (cause !== undefined) giveUp(active, cause);
  else if (lineM.length > 1) active.trails = [trail];
}

export function followRecording(fixOf: (car: Car) => Fix | 'garbled' | undefined): void {
  const active = recording;
  if (active === undefined) return;
  active.trails = active.trails.filter(({ car }) => ownerOf(car) !== undefined);
  if (active.trails.length === 0) return giveUp(active, 'the car is gone');
  for (const trail of active.trails) {
    const fix = recording === active && active.trails.includes(trail) ? fixOf(trail.car) : undefined;
    if (fix === 'garbled') giveUp(active, 'its positions cannot be read');
    else if (fix !== undefined) follow(active, trail, fix);
  }
}
