import type { Seen } from '../../core/live/seen';

/** One thing that the vehicle watches. A step throws where the game lacks its reading. */
export interface Check {
  name: string;
  step: (this: void, dtS: number) => void;
  /** The car has stood still since the last step. */
  afterRest?: (this: void) => void;
  afterReset?: (this: void) => void;
}

/** A new build is a new VM, so this starts empty for each. */
export const findings = { seen: {} as Seen, isNews: false };

export function note<K extends keyof Seen>(key: K, value: Seen[K]): void {
  findings.isNews ||= findings.seen[key] !== value;
  findings.seen[key] = value;
}
