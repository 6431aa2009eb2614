import type { Rater } from '../core/rating/rate';
import { clock, wakeIn } from './clock';

/** Work that is spread over frames. Each yield gives the share of a frame that the step before it took. */
export type Steps<T> = Generator<number, T>;

/** About 0.5 ms. */
export const WHOLE_FRAME = 1;

let spentShare = 0;
let nextTurn = 0;

/** A formula with tracks of its own takes up to three times as long. */
export function ratingShare({ formula }: Rater): number {
  return formula.tracks.length > 0 ? WHOLE_FRAME : WHOLE_FRAME / 3;
}

/** Counts work against this frame. */
export function spend(share: number): void {
  spentShare += share;
}

/** Does what fits in this frame. Returns the steps again unless they are finished. */
export function advance(steps: Steps<void>): Steps<void> | undefined {
  while (spentShare < WHOLE_FRAME) {
    const step = steps.next();
    if (step.done === true) return undefined;
    spentShare += step.value;
  }
  wakeIn(0);
  return steps;
}

/** Runs the jobs in order until the frame is used up. The next frame goes on from there, so none is starved. */
export function takeTurns(jobs: readonly (() => void)[], run: (job: () => void) => void): void {
  const first = nextTurn;
  let turns = 0;
  clock.isWanted = false;
  for (; turns < jobs.length && spentShare < WHOLE_FRAME; turns++) run(jobs[(first + turns) % jobs.length]);
  const isRoundDone = turns === jobs.length;
  [spentShare, nextTurn] = [0, isRoundDone ? 0 : (first + turns) % jobs.length];
  // In a round that began midway, a job may have come before the one that it waits for.
  if (!isRoundDone || first > 0) wakeIn(0);
}
