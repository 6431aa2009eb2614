import { startTimer, stopTimer } from './host';

export const WORK_EVENT = 'ScrutineerWork';

/** The server warns of any faster timer. */
const WORK_INTERVAL_MS = 25;

/** A long handler holds up all players' traffic, so long work is done in slices. */
const SLICE_S = 0.004;
const MAX_STEPS_PER_SLICE = 200;

/** Yields its steps to be run outside its coroutine, from which calls to the server go wrong. */
export type Job = Generator<(this: void) => unknown, void>;

/** In order of urgency. */
const JOB_NAMES = ['judge', 'garage'] as const;
const jobs: Partial<Record<(typeof JOB_NAMES)[number], Job>> = {};

/** Replaces an unfinished job of the same name. */
export function startJob(name: (typeof JOB_NAMES)[number], job: Job): void {
  jobs[name] = job;
  startTimer(WORK_EVENT, WORK_INTERVAL_MS);
}

export function workSlice(): void {
  const endS = os.clock() + SLICE_S;
  let steps = 0;
  for (const name of JOB_NAMES) {
    for (let job = jobs[name]; job !== undefined; job = jobs[name]) {
      if (steps >= MAX_STEPS_PER_SLICE || (steps > 0 && os.clock() > endS)) return;
      steps++;
      // Taken out first, so that a job which throws is not run again.
      jobs[name] = undefined;
      const step = job.next();
      if (step.done === true) continue;
      jobs[name] = job;
      step.value();
    }
  }
  stopTimer(WORK_EVENT);
}
