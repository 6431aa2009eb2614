import { readSpec } from '../core/assume';
import { decimal, flag, ignoreKey, listOf, oneOf, optional, orElse, record, text, whole } from '../core/data/readers';
import { readAero, type Aero } from '../core/live/seen';
import { CLASSES, factorOf, MAX_PI, type CarClass, type Formula } from '../core/rating/formula';
import { MAX_FACTOR, readFormula } from '../core/rating/formula-read';
import type { Breach } from '../core/regulations/breaches';
import { readBreach, RULE_READERS } from '../core/regulations/read';
import type { Regulations } from '../core/regulations/regulations';
import type { Spec } from '../core/spec';
import type { Pause } from '../core/data/pause';
import { MAX_CONFIG_BYTES } from './car-names';
import { readAdminFacts, readReplyLines, type AdminFacts } from './admin';
import { decode, type MessageReaders } from './envelope';
import { readGaragePage, type GaragePage } from './garage';
import { readSelftestStart, type SelftestStart } from './selftest';
import { readBoard, readOwnLaps, type Board, type OwnLaps } from './laps';

const MAX_TO_GAME_BYTES = 4_000_000;

/** The game knows a state message by this, before reading it. */
export const STATE_START = '{"type":"state",';

export const MODES = ['freeze', 'remove', 'warn', 'off'] as const;
export const LIVE_CHECKS = ['notify', 'enforce', 'off'] as const;
export const BLOCKS = ['boost', 'shedding', 'console', 'editor', 'nodeGrabber', 'slowMotion'] as const;
export const RESTRICTORS = ['offer', 'auto', 'off'] as const;
const NO_FITS = ['tooFar', 'uncappable', 'slipped'] as const;
const CAR_STATES = ['measuring', 'legal', 'over', 'unrated', 'exempt'] as const;

export type Mode = (typeof MODES)[number];
export type Block = (typeof BLOCKS)[number];
export type CarState = (typeof CAR_STATES)[number];

/** Direct messages overtake broadcasts, so each fact has a stamp from one rising counter, and the highest wins. */
export interface Stamped {
  stamp: number;
}

/** At most one of the first three is present. */
export interface Restriction {
  /** The share of its power that a restrictor leaves the car. */
  powerPercent?: number;
  /** What a restrictor would leave it. */
  fitPercent?: number;
  noFit?: (typeof NO_FITS)[number];
  unrestrictedPi?: number;
}

export interface CarEntry extends Stamped, Restriction {
  /** "3-0": player, then vehicle. */
  id: string;
  state: CarState | 'gone';
  owner: string;
  model: string;
  config?: string;
  /** The report that this verdict answers. */
  seq: number;
  hold: boolean;
  /** Includes `adjustment`. */
  pi?: number;
  class?: CarClass;
  adjustment?: number;
  /** Present when `pi` is what was measured while driving. */
  builtPi?: number;
  /** Time left before a moving car is stopped. */
  graceS?: number;
  breaches?: Breach[];
}

export interface PublicRules extends Stamped {
  version: string;
  limit: number;
  mode: Mode;
  /** As version 1 has it, since a client of release 1.0 refuses any other. The later factor travels beside it. */
  formula: Formula;
  deliveryFactor: number;
  /** The `isStage` of each of its tracks. */
  stages: boolean[];
  regulations: Regulations;
  nametags: boolean;
  addApp: boolean;
  liveCheck: (typeof LIVE_CHECKS)[number];
  restrictor: (typeof RESTRICTORS)[number];
  minPowerPercent: number;
}

/** What applies to one player alone. */
export interface Standing extends Stamped {
  blocks: Block[];
  admin?: AdminFacts;
}

/** No options means that no vote is running. */
export interface VoteState extends Stamped {
  options: number[];
  counts: number[];
  leftS: number;
  durationS: number;
}

/** With `full`, it is everything as of that stamp; without, what changed. */
type State = { full?: number; rules?: PublicRules; vote?: VoteState; standing?: Standing; cars: CarEntry[] };

export type ToGame =
  | ({ type: 'state' } & State)
  | { type: 'ask'; vid: number }
  | { type: 'reply'; lines: string[] }
  | { type: 'greet' }
  | ({ type: 'board' } & Board)
  | ({ type: 'ownLaps' } & OwnLaps)
  | ({ type: 'garage' } & GaragePage)
  | { type: 'chat'; text: string }
  | ({ type: 'selftest' } & SelftestStart)
  | { type: 'spec'; id: string; spec: Spec; aero?: Aero }
  | { type: 'voted'; option: number };

const count = whole(0, 1e15);
const pi = whole(0, MAX_PI);
const percent = decimal(1, 100);

const readCarEntry = record<CarEntry>(
  {
    stamp: count,
    id: text(16),
    state: oneOf([...CAR_STATES, 'gone'] as const),
    owner: orElse(text(200), ''),
    model: orElse(text(200), ''),
    config: optional(text(MAX_CONFIG_BYTES)),
    seq: orElse(count, 0),
    hold: orElse(flag, false),
    pi: optional(pi),
    class: optional(oneOf(CLASSES)),
    adjustment: optional(whole(-MAX_PI, MAX_PI)),
    builtPi: optional(pi),
    graceS: optional(count),
    breaches: optional(listOf(readBreach, 100)),
    powerPercent: optional(percent),
    fitPercent: optional(percent),
    noFit: optional(oneOf(NO_FITS)),
    unrestrictedPi: optional(pi),
  },
  ignoreKey,
);

const readRules = record<PublicRules>(
  {
    stamp: count,
    version: text(24),
    limit: pi,
    mode: oneOf(MODES),
    formula: readFormula,
    deliveryFactor: orElse(decimal(0, MAX_FACTOR), 1),
    stages: orElse(listOf(flag, 100), []),
    regulations: orElse(record<Regulations>(RULE_READERS, ignoreKey), {}),
    nametags: flag,
    addApp: flag,
    liveCheck: orElse(oneOf(LIVE_CHECKS), 'off'),
    restrictor: orElse(oneOf(RESTRICTORS), 'off'),
    minPowerPercent: orElse(percent, 100),
  },
  ignoreKey,
);

const readVote = record<VoteState>(
  { stamp: count, options: listOf(pi, 100), counts: listOf(count, 100), leftS: count, durationS: count },
  ignoreKey,
);

const readStanding = record<Standing>(
  { stamp: count, blocks: listOf(oneOf(BLOCKS), BLOCKS.length), admin: optional(readAdminFacts) },
  ignoreKey,
);

const READERS: MessageReaders<ToGame> = {
  state: record<State>(
    {
      full: optional(count),
      rules: optional(readRules),
      vote: optional(readVote),
      standing: optional(readStanding),
      cars: listOf(readCarEntry, 30000),
    },
    ignoreKey,
  ),
  ask: record<{ vid: number }>({ vid: count }, ignoreKey),
  reply: record<{ lines: string[] }>({ lines: readReplyLines }, ignoreKey),
  board: readBoard,
  ownLaps: readOwnLaps,
  garage: readGaragePage,
  greet: record<object>({}, ignoreKey),
  chat: record<{ text: string }>({ text: text(4000) }, ignoreKey),
  selftest: readSelftestStart,
  spec: record<{ id: string; spec: Spec; aero?: Aero }>(
    { id: text(16), spec: readSpec, aero: optional(readAero) },
    ignoreKey,
  ),
  voted: record<{ option: number }>({ option: pi }, ignoreKey),
};

export function formulaToSend(formula: Formula): Pick<PublicRules, 'formula' | 'deliveryFactor' | 'stages'> {
  const factors = { ...formula.factors };
  factors.delivery = undefined;
  const tracks = formula.tracks.map((track) => ({ ...track }));
  for (const track of tracks) track.isStage = undefined;
  return {
    formula: { ...formula, version: 1, factors, tracks },
    deliveryFactor: factorOf(formula, 'delivery'),
    stages: formula.tracks.map(({ isStage }) => isStage === true),
  };
}

export function decodeToGame(payload: string, pause?: Pause): ToGame | undefined {
  return decode<ToGame>(READERS, MAX_TO_GAME_BYTES, payload, pause);
}

export function carId(pid: number, vid: number): string {
  return `${pid}-${vid}`;
}
