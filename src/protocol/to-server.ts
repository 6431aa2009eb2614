import { flag, ignoreKey, listOf, optional, record, text, whole } from '../core/data/readers';
import { readSeen, type Seen } from '../core/live/seen';
import { MAX_PARTS_NAMED } from '../core/regulations/breaches';
import { MAX_PART_BYTES } from '../core/regulations/regulations';
import { MAX_CONFIG_BYTES } from './car-names';
import { decode, type MessageReaders } from './envelope';
import { readGarageAsk, type GarageAsk } from './garage';
import { readMeasure, type Measure } from './measure';
import { SELFTEST_READERS, type SelftestToServer } from './selftest';

/** An honest report is about 600 bytes. */
const MAX_TO_SERVER_BYTES = 2048;

/** Repeated until the server answers with its full state. */
type Hello = { version: string; language: string; showsChat?: boolean };

/** The banned parts that the owner's game finds on a car. `edits` counts its part changes since it was spawned. */
export type PartsCheck = { banned: string[]; edits?: number };

/** `seq` rises with every new report of a client, so that a late one cannot replace a newer. */
type Report = {
  vid: number;
  seq: number;
  measure: Measure;
  seen?: Seen;
  parts?: PartsCheck;
  model?: string;
  savedConfig?: string;
};

/** Replaces what was seen and found of the build that report `seq` described. */
export type Live = { vid: number; seq: number; seen?: Seen; parts?: PartsCheck };

export type ToServer =
  | SelftestToServer
  | ({ type: 'hello' } & Hello)
  | ({ type: 'report' } & Report)
  | ({ type: 'live' } & Live)
  | { type: 'fit'; vid: number }
  | { type: 'command'; line: string }
  | ({ type: 'garage' } & GarageAsk)
  | { type: 'inspect'; id: string }
  | { type: 'vote'; option: number };

const vid = whole(0, 1e6);
const seq = whole(1, 1e9);
const parts = optional(
  record<PartsCheck>(
    { banned: listOf(text(MAX_PART_BYTES), MAX_PARTS_NAMED), edits: optional(whole(0, 1e9)) },
    ignoreKey,
  ),
);

const READERS: MessageReaders<ToServer> = {
  ...SELFTEST_READERS,
  hello: record<Hello>({ version: text(24), language: text(24), showsChat: optional(flag) }, ignoreKey),
  report: record<Report>(
    {
      vid,
      seq,
      measure: readMeasure,
      seen: optional(readSeen),
      parts,
      model: optional(text(200)),
      savedConfig: optional(text(MAX_CONFIG_BYTES)),
    },
    ignoreKey,
  ),
  live: record<Live>({ vid, seq, seen: readSeen, parts }, ignoreKey),
  fit: record<{ vid: number }>({ vid }, ignoreKey),
  command: record<{ line: string }>({ line: text(MAX_TO_SERVER_BYTES) }, ignoreKey),
  garage: readGarageAsk,
  inspect: record<{ id: string }>({ id: text(16) }, ignoreKey),
  vote: record<{ option: number }>({ option: whole(0, 999) }, ignoreKey),
};

export function decodeToServer(payload: string): ToServer | undefined {
  return decode<ToServer>(READERS, MAX_TO_SERVER_BYTES, payload);
}
