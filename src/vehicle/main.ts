import { causeOf } from '../lua/cause';
import { MAX_REASON_LENGTH, type UncheckedMeasure } from '../protocol/vehicle-link';
import { capShare, findEnginesAgain, isCapReached, keepCap, setCap as aimCap } from './control/cap';
import { liftFreezeFlag, noteBridgeFreeze as noteBridge } from './control/freeze-flag';
import { isHeld, keepHold, setHold as applyHold } from './control/hold';
import { interruptSelftest, isSelftestRunning, startSelftest, stepSelftest } from './control/trials';
import type * as Live from './live/main';
import { loadPart } from './parts';
import type * as Probe from './probe/main';
import { callGame } from './to-game';

// A new build is a new VM, so the measure is taken once and kept.
let measured: UncheckedMeasure | undefined;
let live: typeof Live | undefined;
let probing: Generator<undefined, UncheckedMeasure> | undefined;
/** The game's latest request, which also names this build in what is sent later. */
let request = 0;
let isAsked = false;
/** Until then a frame costs one subtraction. */
let restS = Infinity;
let unconfirmedCap: { request: number; powerPercent: number } | undefined;
let hasLoggedError = false;

function* loadAndProbe(): Generator<undefined, UncheckedMeasure> {
  // The first frame has had to load this file.
  yield;
  live = loadPart<typeof Live>('live');
  yield;
  const { probe } = loadPart<typeof Probe>('probe');
  yield;
  return yield* probe();
}

function stepProbe(): UncheckedMeasure | undefined {
  probing ??= loadAndProbe();
  const step = probing.next();
  return step.done === true ? step.value : undefined;
}

function unrated(thrown: unknown): UncheckedMeasure {
  const [reason] = string.gsub(causeOf(thrown).substring(0, MAX_REASON_LENGTH), '[^ -~]', '?');
  log('W', 'scrutineer', `This vehicle is unrated: ${reason}`);
  return { status: 'unrated', reason };
}

function answerRequest(): void {
  if (measured === undefined) {
    const [succeeded, outcome] = pcall(stepProbe);
    measured = succeeded ? outcome : unrated(outcome);
    if (measured === undefined) return;
    if (measured.status === 'rated') live?.startLive(measured.spec, capShare);
    live?.tellMissingCalls();
  }
  isAsked = false;
  callGame('takeMeasure', obj.getId(), request, measured);
  live?.repeatNews();
}

function confirmCap(): void {
  if (unconfirmedCap === undefined || !isCapReached()) return;
  callGame('confirmCap', obj.getId(), unconfirmedCap.request, unconfirmedCap.powerPercent);
  unconfirmedCap = undefined;
}

function frame(dtS: number): void {
  stepSelftest(dtS);
  keepHold(dtS);
  keepCap(dtS);
  confirmCap();
  if (isAsked) return answerRequest();
  const freeS = live !== undefined && measured?.status === 'rated' ? live.stepLive(dtS) : Infinity;
  restS = isHeld() || capShare() < 1 || isSelftestRunning() ? 0 : freeS;
  const seen = live?.takeNews();
  if (seen !== undefined) callGame('takeSeen', obj.getId(), request, seen);
}

/** An error in a hook would stop every later extension, BeamMP included. */
function guard<T>(work: (value: T) => void, value: T): void {
  const [succeeded, thrown] = pcall(work, value);
  if (succeeded || hasLoggedError) return;
  hasLoggedError = true;
  log('E', 'scrutineer', tostring(thrown));
}

export function measure(newRequest: number): void {
  [request, isAsked, restS] = [newRequest, true, 0];
}

export function setHold(held: boolean): void {
  restS = 0;
  guard(applyHold, held);
}

export function setCap(capRequest: number, powerPercent: number): void {
  restS = 0;
  unconfirmedCap = { request: capRequest, powerPercent };
  aimCap(powerPercent);
}

export function selftest(run: number): void {
  restS = 0;
  guard(startSelftest, run);
}

export function noteBridgeFreeze(): void {
  noteBridge();
  if (!isHeld()) guard(liftFreezeFlag, undefined);
}

export function onReset(): void {
  restS = 0;
  findEnginesAgain();
  if (live !== undefined) guard(live.resetLive, undefined);
  guard(interruptSelftest, undefined);
}

export function updateGFX(dtS: number): void {
  restS -= dtS;
  if (restS <= 0) guard(frame, dtS);
}
