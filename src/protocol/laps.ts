import { decimal, ignoreKey, listOf, oneOf, optional, record, text, whole } from '../core/data/readers';
import { ok } from '../core/data/result';
import { CLASSES, MAX_PI, type CarClass } from '../core/rating/formula';

export const BOARD_ROWS = 10;

/** Each is the key of its text. */
const VOID_REASONS = [
  'voidGate',
  'voidCut',
  'voidReset',
  'voidTeleport',
  'voidEdit',
  'voidClock',
  'voidLag',
  'voidHold',
  'voidFlag',
] as const;
export type VoidReason = (typeof VOID_REASONS)[number];

export interface BoardRow {
  player: string;
  model: string;
  pi: number;
  class: CarClass;
  timeS: number;
}

/** The quickest drivers on the track in use. With no `track`, nothing is timed. */
export interface Board {
  stamp: number;
  track?: string;
  rows: BoardRow[];
}

/** For one player alone. */
export interface OwnLaps {
  track: string;
  player: string;
  lastS?: number;
  bestS?: number;
  /** Why a lap since the last one did not count. */
  voided?: VoidReason;
}

export interface LapsView extends Pick<OwnLaps, 'lastS' | 'bestS' | 'voided'> {
  track: string;
  rows: (BoardRow & { isOwn: boolean })[];
}

const name = text(200);
const time = decimal(0, 1e6);
const readRow = record<BoardRow>(
  { player: name, model: name, pi: whole(0, MAX_PI), class: oneOf(CLASSES), timeS: time },
  ignoreKey,
);

export const readBoard = record<Board>(
  { stamp: whole(0, 1e15), track: optional(name), rows: listOf(readRow, 100) },
  ignoreKey,
);

export const readOwnLaps = record<OwnLaps>(
  {
    track: name,
    player: name,
    lastS: optional(time),
    bestS: optional(time),
    // A later release may know more reasons.
    voided: (value) => ok(VOID_REASONS.find((reason) => reason === value)),
  },
  ignoreKey,
);
