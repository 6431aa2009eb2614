import { loadPart } from '../parts';
import { capShare, tryCap } from './cap';
import { isHeld, setHold } from './hold';

/** What the self-test may do to the car. It comes on top of the verdict, so taking it off frees and lifts nothing. */
const TRIALS = {
  hold: (): void => setHold(true, 'trial'),
  cap: (share: number): void => tryCap(share),
  takeOff: (): void => {
    setHold(false, 'trial');
    tryCap(1);
  },
  isHeld: (): boolean => isHeld(),
  capShare: (): number => capShare(),
};

export type Trials = typeof TRIALS;

export interface Selftest {
  /** Returns whether it goes on. */
  step: (this: void, dtS: number) => boolean;
  interrupt: () => void;
}

type SelftestPart = { start: (this: void, runId: number, trials: Trials) => Selftest };

let running: Selftest | undefined;

export function isSelftestRunning(): boolean {
  return running !== undefined;
}

export function startSelftest(runId: number): void {
  TRIALS.takeOff();
  running = undefined;
  running = loadPart<SelftestPart>('selftest').start(runId, TRIALS);
}

/** Call each frame, before the hold and the cap are kept: it must see what the rest of the game has left of them. */
export function stepSelftest(dtS: number): void {
  if (running === undefined) return;
  const [succeeded, goesOn] = pcall(running.step, dtS);
  if (succeeded && goesOn) return;
  running = undefined;
  TRIALS.takeOff();
}

export function interruptSelftest(): void {
  const interrupted = running;
  running = undefined;
  interrupted?.interrupt();
}
