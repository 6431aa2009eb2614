import { clamp } from '../../core/data/numbers';
import { plainLine } from '../../core/data/text';
import type { VoidReason } from '../../protocol/laps';
import { logLine, positionOf } from '../host/host';
import { announce, textIn } from '../roster/chat';
import { allCars, nowS, ownerOf, type Car, type Player } from '../roster/state';
import { rules, type Rules } from '../rules/in-force';
import { shareBoard, showBoardOf } from './board';
import { reachTimeS, type Fix } from './gates';
import { library, trackNamed, type Library, type NamedTrack } from './library';
import { followRecording, interruptRecording } from './recording';
import { rateField, takeLap, tellVoid } from './results';
import { courseOf, newestFix, takeFix, voidRun, type Course, type Listener, type Stopwatch } from './stopwatch';

/** Between two reads of one car. Close to a start or finish it is read at every tick. */
const LAPPING_GAP_S = 0.5;
const IDLE_GAP_S = 1;
const APPROACH_S = 0.25;

/** Bounds one tick; cars that miss their turn take the next. */
const MAX_READS_PER_TICK = 80;

/** What must stay as it is for a whole lap. */
interface Mark {
  build?: string;
  powerPercent?: number;
  flagCount?: number;
  heldSinceS: number;
}

interface Timer extends Stopwatch {
  readAtS: number;
  mark: Mark;
  listener: Listener;
}

/** A deleted car's timer goes with it. */
function noTimers(): LuaMap<Car, Timer> {
  return setmetatable(new LuaMap<Car, Timer>(), { __mode: 'k' });
}

let timed: { named: NamedTrack; course: Course } | undefined;
let timers = noTimers();
let followed: { rules?: Rules; library?: Library; missing?: string } = {};
let firstToRead = 0;

export function timedTrack(): NamedTrack | undefined {
  return timed?.named;
}

/** Times the track that the rules name, once the files have been read. */
export function followTrack(): void {
  const [rulesNow, libraryNow] = [rules(), library()];
  if (libraryNow === undefined || (followed.rules === rulesNow && followed.library === libraryNow)) return;
  const named = rulesNow.track === undefined ? undefined : trackNamed(rulesNow.track);
  const missing = named === undefined ? rulesNow.track : undefined;
  if (missing !== undefined && missing !== followed.missing)
    logLine(`This map has no track "${plainLine(missing, 60)}", so no laps are timed.`);
  followed = { rules: rulesNow, library: libraryNow, missing };
  if (named?.track !== timed?.named.track || named?.name !== timed?.named.name) {
    timed = named === undefined ? undefined : { named, course: courseOf(named.track) };
    timers = noTimers();
    showBoardOf(named);
    if (named !== undefined) announce((language) => textIn(language, 'lapsTimed', { track: named.name }));
  }
  if (named !== undefined) rateField();
}

function markOf({ measureText, verdict, flagCount, watch }: Car): Mark {
  return { build: measureText, powerPercent: verdict.powerPercent, flagCount, heldSinceS: watch.heldSinceS };
}

function blemishOf(car: Car, mark: Mark): VoidReason | undefined {
  if (car.verdict.hold || car.watch.heldSinceS !== mark.heldSinceS) return 'voidHold';
  if (car.isLiveOver === true || car.flagCount !== mark.flagCount) return 'voidFlag';
  const isSameBuild = car.measureText === mark.build && car.verdict.powerPercent === mark.powerPercent;
  return isSameBuild && car.owed === undefined ? undefined : 'voidEdit';
}

function newTimer(car: Car, owner: Player, named: NamedTrack): Timer {
  const timer: Timer = {
    waiting: [],
    readAtS: 0,
    mark: markOf(car),
    listener: {
      started: () => (timer.mark = markOf(car)),
      // The flag on a lap that is too quick does not void the next.
      finished: (timeS) => takeLap(car, owner, named, timeS, () => (timer.mark.flagCount = car.flagCount)),
      voided: (reason) => tellVoid(owner, reason),
    },
  };
  timers.set(car, timer);
  return timer;
}

/** The clock is read after the packet, so that a stall of the server's cannot make a packet seem early. */
function fixOf(car: Car): Fix | 'garbled' | undefined {
  const position = positionOf(car.pid, car.vid);
  if (typeof position === 'object') (position as Fix).seenAtS = nowS();
  return position as Fix | 'garbled' | undefined;
}

function gapAfterS({ lines }: Course, timer: Timer, atS: number): number {
  const fix = newestFix(timer);
  const longestS = timer.run === undefined ? IDLE_GAP_S : LAPPING_GAP_S;
  if (fix === undefined || atS - fix.seenAtS > 2 * IDLE_GAP_S) return longestS;
  let reachS = Infinity;
  for (const line of lines) reachS = Math.min(reachS, reachTimeS(line, fix));
  return clamp(reachS - (atS - fix.seenAtS) - APPROACH_S, 0, longestS);
}

function read(course: Course, car: Car, timer: Timer, atS: number): void {
  const blemish = timer.run === undefined ? undefined : blemishOf(car, timer.mark);
  if (blemish !== undefined) voidRun(timer, blemish, timer.listener);
  const fix = fixOf(car);
  if (typeof fix === 'object') takeFix(course, timer, fix, timer.listener);
  // The server logs a garbled packet at each read, so the patrol's slower reads must clear it first.
  if (fix === 'garbled') car.watch.garbledReads = 1;
  // Ticks come a little early or late.
  timer.readAtS = atS + gapAfterS(course, timer, atS) - 0.03;
}

export function followLaps(atS: number): void {
  followTrack();
  followRecording(fixOf);
  shareBoard(atS);
  if (timed === undefined) return;
  const cars = allCars();
  let budget = MAX_READS_PER_TICK;
  const from = firstToRead;
  for (let i = 0; i < cars.length && budget > 0; i++) {
    const car = cars[(from + i) % cars.length];
    const timer = timers.get(car);
    if ((timer !== undefined && atS < timer.readAtS) || car.verdict.pi === undefined || car.watch.garbledReads > 0)
      continue;
    const owner = ownerOf(car);
    if (owner !== undefined) read(timed.course, car, timer ?? newTimer(car, owner, timed.named), atS);
    budget--;
    if (budget === 0) firstToRead = from + i + 1;
  }
}

/** A reset or an edit. */
export function interrupt(owner: Player, vid: number, reason: VoidReason): void {
  const car = owner.cars.get(vid);
  if (car === undefined) return;
  interruptRecording(car);
  const timer = timers.get(car);
  if (timer === undefined) return;
  voidRun(timer, reason, timer.listener);
  timer.last = undefined;
  [timer.waiting, timer.readAtS] = [[], 0];
}
