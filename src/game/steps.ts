import { wakeIn } from './clock';

/** Work that is spread over frames. Each yield gives the share of a frame that the step before it took. */
export type Steps<T> = Generator<number, T>;

export const WHOLE_FRAME = 1;

/** Does a frame's worth, which is about 0.5 ms. Returns the steps again unless they are finished. */
export function advance(steps: Steps<void>): Steps<void> | undefined {
  for (let spent = 0; spent < WHOLE_FRAME;) {
    const step = steps.next();
    if (step.done === true) return undefined;
    spent += step.value;
  }
  wakeIn(0);
  return steps;
}
