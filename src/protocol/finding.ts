/** In the order of the report. */
export const CHECKS = [
  'serverCalls',
  'dataFolder',
  'clientMod',
  'messages',
  'position',
  'gameCalls',
  'actionFilter',
  'nametags',
  'app',
  'vehicleCalls',
  'probe',
  'live',
  'hold',
  'restrictor',
] as const;

export const OUTCOMES = ['pass', 'fail', 'not tried'] as const;

/** Keeps a message under 500 bytes, past which one launcher aborts on certain text. */
export const MAX_NOTE_LENGTH = 300;

export type CheckName = (typeof CHECKS)[number];

/** What one check of the self-test found. Notes are English, for admins and bug reports. */
export interface Finding {
  outcome: (typeof OUTCOMES)[number];
  note: string;
  /** Names from `host-calls.ts`. An `odd` call threw, or gave an answer of another shape. */
  missing?: string[];
  odd?: string[];
}

export function passed(note: string): Finding {
  return { outcome: 'pass', note };
}

export function failed(note: string): Finding {
  return { outcome: 'fail', note };
}

export function notTried(note: string): Finding {
  return { outcome: 'not tried', note };
}
