import { gapM, isFinish, turnRad, type Gate, type RaceTrack } from '../../core/tracks/track';
import type { VoidReason } from '../../protocol/laps';
import { between, crossingTimeS, isTeleport, launchTimeS, passShare, pastM, speedOf, type Fix } from './gates';

// Turns one car's position packets into laps. It knows nothing of players or of the server.

/** Between two packets: anywhere, and across the start or the finish. */
const MAX_GAP_S = 5;
const MAX_LINE_GAP_S = 1.2;

/** How far the car's clock may fall behind the server's in a lap, and how long it gets to catch up after lag. */
const BEHIND = { s: 0.4, share: 0.001, forS: 10 };

/** A packet this much older than the last is no straggler: the car's clock has restarted. */
const RESTART = { backS: 1, forS: 2 };

/** A lap may run this far inside a recorded line all the way round, and gain a little more, before it is a cut. */
const CUT = { insideM: 8, gainM: 10 };

/** A gate is missed once the car has driven so much more than the straight way to it. Others' gates may be far apart. */
const OVERDUE = { recorded: { times: 2, plusM: 150 }, other: { times: 5, plusM: 500 } };

/** Crossing the line again within this is still the same start. */
const SHUFFLE_M = 50;

export interface Course {
  track: RaceTrack;
  /** Every start and finish. */
  lines: Gate[];
}

interface Run {
  startS: number;
  /** The last one passed, with the distance driven since. */
  gate: Gate;
  sinceM: number;
  gainM: number;
  /** The least by which the server's clock has led the car's: the lag of the promptest packet. */
  leadS: number;
  /** Since the last gate, so that a miss may not be the driver's. */
  hadLag: boolean;
}

export interface Stopwatch {
  last?: Fix;
  /** Later than `last`. They wait while it is unclear whether they are late, or the game was paused. */
  waiting: Fix[];
  run?: Run;
}

export interface Listener {
  started: (this: void) => void;
  finished: (this: void, timeS: number) => void;
  voided: (this: void, reason: VoidReason) => void;
}

export function courseOf(track: RaceTrack): Course {
  return { track, lines: track.gates.filter((gate) => gate.isStart === true || isFinish(track, gate)) };
}

export function voidRun(watch: Stopwatch, reason: VoidReason, listener: Listener): void {
  if (watch.run === undefined) return;
  watch.run = undefined;
  listener.voided(reason);
}

function nextPass(
  { track }: Course,
  run: Run,
  from: Fix,
  to: Fix,
  doneShare: number,
): { gate: Gate; share: number } | undefined {
  for (const index of run.gate.next) {
    const gate = track.gates[index];
    const share = passShare(gate, from.positionM, to.positionM, to.timeS - from.timeS);
    if (share !== undefined && (share >= doneShare || !isFinish(track, gate)))
      return { gate, share: Math.max(share, doneShare) };
    if (track.source !== 'recorded' || isFinish(track, gate)) continue;
    // The gates of a hairpin overlap on its inside, where they can come in any order.
    const here = between(from.positionM, to.positionM, doneShare);
    if (pastM(gate, here) >= 0 && gapM(here, gate.atM) <= gate.radiusM) return { gate, share: doneShare };
  }
  return undefined;
}

function shortestHonestM(from: Gate, to: Gate): number {
  return gapM(from.atM, to.atM) - CUT.insideM * Math.abs(turnRad(from.heading ?? [1, 0], to.heading ?? [1, 0]));
}

function isOverdue({ track }: Course, { gate, sinceM }: Run): boolean {
  const { times, plusM } = track.source === 'recorded' ? OVERDUE.recorded : OVERDUE.other;
  return sinceM > plusM && gate.next.every((index) => sinceM > plusM + times * gapM(gate.atM, track.gates[index].atM));
}

/** Passes the gates that are due, on the rest of the step. Returns whether the run goes on from a new one. */
function followGates(
  course: Course,
  watch: Stopwatch,
  from: Fix,
  to: Fix,
  fromShare: number,
  listener: Listener,
): boolean {
  const { run } = watch;
  if (run === undefined) return false;
  const durationS = to.timeS - from.timeS;
  const stepM = Math.max(gapM(from.positionM, to.positionM), ((speedOf(from) + speedOf(to)) / 2) * durationS);
  const passed = new LuaSet<Gate>();
  run.hadLag ||= durationS > MAX_LINE_GAP_S;
  for (let doneShare = fromShare; ;) {
    const pass = nextPass(course, run, from, to, doneShare);
    run.sinceM += ((pass?.share ?? 1) - doneShare) * stepM;
    if (pass === undefined || passed.has(pass.gate)) break;
    if (course.track.source === 'recorded' && !run.hadLag)
      run.gainM = Math.max(run.gainM + shortestHonestM(run.gate, pass.gate) - run.sinceM, 0);
    if (run.gainM > CUT.gainM) voidRun(watch, 'voidCut', listener);
    else if (isFinish(course.track, pass.gate)) finish(watch, run, pass.gate, from, to, listener);
    if (watch.run === undefined) return false;
    passed.add(pass.gate);
    [run.gate, run.sinceM, run.hadLag, doneShare] = [pass.gate, 0, durationS > MAX_LINE_GAP_S, pass.share];
  }
  if (isOverdue(course, run)) voidRun(watch, run.hadLag ? 'voidLag' : 'voidGate', listener);
  return watch.run !== undefined && !passed.isEmpty();
}

function finish(watch: Stopwatch, run: Run, line: Gate, from: Fix, to: Fix, listener: Listener): void {
  if (to.timeS - from.timeS > MAX_LINE_GAP_S) return voidRun(watch, 'voidLag', listener);
  watch.run = undefined;
  listener.finished(crossingTimeS(line, from, to) - run.startS);
}

/** Some routes lead over their own start or finish on the way. */
function isOnTheWay({ track }: Course, { gate }: Run, line: Gate): boolean {
  const crosses = (index: number): boolean => passShare(line, gate.atM, track.gates[index].atM, 2) !== undefined;
  return gate !== line && gate.next.some((index) => crosses(index));
}

function takeStep(course: Course, watch: Stopwatch, from: Fix, to: Fix, listener: Listener): void {
  const durationS = to.timeS - from.timeS;
  if (durationS > MAX_GAP_S) return voidRun(watch, 'voidLag', listener);
  if (isTeleport(from, to)) return voidRun(watch, 'voidTeleport', listener);
  const wasRunning = watch.run !== undefined;
  if (followGates(course, watch, from, to, 0, listener)) return;
  for (const line of course.lines) {
    const { run } = watch;
    const isAtStart = run === undefined || (run.gate.isStart === true && run.sinceM < SHUFFLE_M);
    const share = passShare(line, from.positionM, to.positionM, durationS);
    const launchS = line.isStart === true && isAtStart ? launchTimeS(line, from, to) : undefined;
    if ((share ?? launchS) === undefined) continue;
    if (!isAtStart && isOnTheWay(course, run, line)) continue;
    if (!isAtStart) voidRun(watch, run.hadLag ? 'voidLag' : 'voidGate', listener);
    if (line.isStart !== true) continue;
    if (durationS > MAX_LINE_GAP_S) {
      watch.run = undefined;
      return wasRunning ? undefined : listener.voided('voidLag');
    }
    const leadS = Math.min(from.seenAtS - from.timeS, to.seenAtS - to.timeS);
    watch.run = {
      startS: launchS ?? crossingTimeS(line, from, to),
      gate: line,
      sinceM: 0,
      gainM: 0,
      leadS,
      hadLag: false,
    };
    listener.started();
    followGates(course, watch, from, to, share ?? 0, listener);
    return;
  }
}

function isBehind(run: Run, fix: Fix): boolean {
  const leadS = fix.seenAtS - fix.timeS;
  run.leadS = Math.min(run.leadS, leadS);
  return leadS - run.leadS > BEHIND.s + BEHIND.share * (fix.timeS - run.startS);
}

export function newestFix({ last, waiting }: Stopwatch): Fix | undefined {
  return waiting.length > 0 ? waiting[waiting.length - 1] : last;
}

export function takeFix(course: Course, watch: Stopwatch, fix: Fix, listener: Listener): void {
  const newest = newestFix(watch);
  if (newest === undefined || fix.timeS < newest.timeS - RESTART.backS) {
    if (watch.run !== undefined && fix.seenAtS - (newest?.seenAtS ?? 0) < RESTART.forS) return;
    voidRun(watch, 'voidReset', listener);
    [watch.last, watch.waiting] = [fix, []];
  }
  if (newest === undefined || fix.timeS <= newest.timeS) return;
  const { waiting } = watch;
  waiting.push(fix);
  if (watch.run !== undefined && isBehind(watch.run, fix)) {
    if (fix.seenAtS - waiting[0].seenAtS < BEHIND.forS) return;
    voidRun(watch, 'voidClock', listener);
  }
  watch.waiting = [];
  for (const next of waiting) {
    takeStep(course, watch, watch.last ?? next, next, listener);
    watch.last = next;
  }
}
