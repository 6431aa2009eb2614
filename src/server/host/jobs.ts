import { startTimer, stopTimer } from './host';

export const WORK_EVENT = 'ScrutineerWork';

/** The server warns of any faster timer. */
const WORK_INTERVAL_MS = 25;

/** A long handler holds up all players' traffic, so long work is done in slices. */
const SLICE_S = 0.002;
const MAX_STEPS_PER_SLICE = 200;

/** Yields its steps to be run outside its coroutine, from which calls to the server go wrong. */
export type Job = Generator<(this: void) => unknown, void>;

/** In order of urgency. */
const QUEUE_NAMES = [
  'reports',
  'results',
  'answers',
  'config',
  'judge',
  'parts',
  'tracks',
  'laps',
  'garage',
  'garageList',
] as const;
export type QueueName = (typeof QUEUE_NAMES)[number];

const queues = {} as Record<QueueName, Job[]>;
for (const name of QUEUE_NAMES) queues[name] = [];

let sliceEndS = 0;
let isWorking = false;

function wake(): void {
  if (!isWorking) startTimer(WORK_EVENT, WORK_INTERVAL_MS);
  isWorking = true;
}

/** Replaces an unfinished job of the same name. */
export function startJob(name: QueueName, job: Job): void {
  queues[name] = [job];
  wake();
}

// eslint-disable-next-line require-yield -- `pause` and `outside` yield for it.
function* jobOf(task: (this: void) => void): Job {
  task();
}

/** A task is a plain function that runs after those before it, and calls `pause` and `outside`. */
export function queueTask(name: QueueName, task: (this: void) => void): void {
  queues[name].push(jobOf(task));
  wake();
}

function nothing(): void {}

let pauses = 0;

/** Elsewhere `pause` and `outside` do nothing special, so one function can serve a task and a handler. */
function isInTask(): boolean {
  return coroutine.isyieldable();
}

/** In a task: waits for the next slice if this one is used up. Reading the clock is slow, so most calls skip it. */
export function pause(): void {
  pauses++;
  if (pauses % 4 === 0) pauseNow();
}

/** The same, before a step that takes a good part of a slice. */
export function pauseNow(): void {
  if (isInTask() && os.clock() > sliceEndS) coroutine.yield(nothing);
}

/** In a task: makes calls to the server. */
export function outside<T>(call: (this: void) => T): T {
  if (!isInTask()) return call();
  let result: T | undefined;
  coroutine.yield(() => (result = call()));
  return result as T;
}

/** Works for one slice. Returns whether those queues are empty. */
export function workOn(names: readonly QueueName[]): boolean {
  sliceEndS = os.clock() + SLICE_S;
  let steps = 0;
  for (const name of names) {
    while (queues[name].length > 0) {
      if (steps >= MAX_STEPS_PER_SLICE || (steps > 0 && os.clock() > sliceEndS)) return false;
      steps++;
      const queue = queues[name];
      // A job that has thrown is done at its next turn, and so is not run again.
      const step = queue[0].next();
      if (step.done === true) queue.shift();
      else step.value();
    }
  }
  return true;
}

export function workSlice(): void {
  if (!workOn(QUEUE_NAMES) || QUEUE_NAMES.some((name) => queues[name].length > 0)) return;
  stopTimer(WORK_EVENT);
  isWorking = false;
}
