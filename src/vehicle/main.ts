import { MAX_REASON_LENGTH, type UncheckedMeasure } from '../protocol/vehicle-link';
import { keepHold, needsFrames, setHold as applyHold } from './control/hold';
import { probe } from './probe/probe';
import { callGame } from './to-game';

// A new build is a new VM, so the measure is taken once and kept.
let measured: UncheckedMeasure | undefined;
let probing: Generator<undefined, UncheckedMeasure> | undefined;
let waitingRequest: number | undefined;
let hasLoggedError = false;

function stepProbe(): UncheckedMeasure | undefined {
  probing ??= probe();
  const step = probing.next();
  return step.done === true ? step.value : undefined;
}

function unrated(thrown: unknown): UncheckedMeasure {
  // Lua puts a "file:line:" before the text at each level that rethrows it.
  const [cause] = string.gsub(tostring(thrown), '^.*:%d+: ', '');
  const [reason] = string.gsub(cause.substring(0, MAX_REASON_LENGTH), '[^ -~]', '?');
  log('W', 'scrutineer', `This vehicle is unrated: ${reason}`);
  return { status: 'unrated', reason };
}

function answerRequest(request: number): void {
  if (measured === undefined) {
    const [succeeded, outcome] = pcall(stepProbe);
    measured = succeeded ? outcome : unrated(outcome);
    if (measured === undefined) return;
  }
  waitingRequest = undefined;
  callGame('takeMeasure', obj.getId(), request, measured);
}

function frame(dtS: number): void {
  if (waitingRequest !== undefined) answerRequest(waitingRequest);
  if (needsFrames()) keepHold(dtS);
}

/** An error in a hook would stop every later extension, BeamMP included. */
function guard<T>(work: (value: T) => void, value: T): void {
  const [succeeded, thrown] = pcall(work, value);
  if (succeeded || hasLoggedError) return;
  hasLoggedError = true;
  log('E', 'scrutineer', tostring(thrown));
}

export function measure(request: number): void {
  waitingRequest = request;
}

export function setHold(held: boolean): void {
  guard(applyHold, held);
}

export { noteBridgeFreeze } from './control/hold';

export function updateGFX(dtS: number): void {
  if (waitingRequest !== undefined || needsFrames()) guard(frame, dtS);
}
