import { ignoreKey, listOf, oneOf, optional, record, text, whole } from '../core/data/readers';
import type { MessageReaders } from './envelope';
import { CHECKS, MAX_NOTE_LENGTH, OUTCOMES, type CheckName, type Finding } from './finding';

/** The app answers this event with `takeAppAnswer`. */
export const APP_PING_EVENT = 'ScrutineerSelftest';

/** To the game. `echo` comes back as it arrived. */
export type SelftestStart = { run: number; echo: string };

/** The game's first answer: the car to test, or else why there is none. */
export type Seated = SelftestStart & { vid?: number; whyNot?: string; game?: string; launcher?: string };
export type Tested = { run: number; check: CheckName; finding: Finding };

/** In ordinary play: the optional calls that this game or its vehicles lack. Never sent while there are none. */
type Lacks = { calls: string[] };

export type SelftestToServer =
  ({ type: 'seated' } & Seated) | ({ type: 'tested' } & Tested) | ({ type: 'lacks' } & Lacks);

const run = whole(0, 1e15);
const echo = text(100);
const note = text(MAX_NOTE_LENGTH + 3);
const version = optional(text(43));
const calls = listOf(text(60), 100);

export const readSelftestStart = record<SelftestStart>({ run, echo }, ignoreKey);

const finding = record<Finding>(
  { outcome: oneOf(OUTCOMES), note, missing: optional(calls), odd: optional(calls) },
  ignoreKey,
);

export const SELFTEST_READERS: MessageReaders<SelftestToServer> = {
  seated: record<Seated>(
    { run, echo, vid: optional(whole(0, 1e6)), whyNot: optional(note), game: version, launcher: version },
    ignoreKey,
  ),
  tested: record<Tested>({ run, check: oneOf(CHECKS), finding }, ignoreKey),
  lacks: record<Lacks>({ calls }, ignoreKey),
};
