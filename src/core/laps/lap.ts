import { readSpec } from '../assume';
import { writeJson } from '../data/json-write';
import { decimal, flag, formatVersion, ignoreKey, oneOf, optional, orElse, record, text, whole } from '../data/readers';
import type { Fields } from '../data/readers';
import { foldKey } from '../data/text';
import { CLASSES, MAX_PI, type CarClass } from '../rating/formula';
import type { Spec } from '../spec';

export const LAP_VERSION = 1;
export const MAX_LAP_S = 86_400;

/** A lap without its spec, which is most of its line. */
export interface LapFacts {
  version: number;
  /** When it ended: ISO 8601, in UTC. */
  time: string;
  track: string;
  map?: string;
  /** Differs between two tracks that have had the same name. */
  layout?: number;
  player: string;
  model: string;
  config: string;
  /** Under the formula and the adjustments of that day. */
  pi: number;
  class?: CarClass;
  timeS: number;
  /** Far quicker than its PI allows. No fit should use it. */
  isSuspect?: boolean;
}

/** One line of `laps.jsonl`. */
export interface Lap extends LapFacts {
  /** As driven, restrictor included. */
  spec: Spec;
}

const FACTS: Fields<LapFacts> = {
  version: formatVersion(LAP_VERSION),
  time: orElse(text(40), ''),
  track: text(200),
  map: optional(text(200)),
  layout: optional(whole(0, 1e9)),
  player: text(200),
  model: text(200),
  config: orElse(text(200), ''),
  pi: whole(0, MAX_PI),
  class: optional(oneOf(CLASSES)),
  timeS: decimal(0.001, MAX_LAP_S),
  isSuspect: optional(flag),
};

export const readLapFacts = record<LapFacts>(FACTS, ignoreKey);
export const readLap = record<Lap>({ ...FACTS, spec: readSpec }, ignoreKey);

export function lapLine(lap: Lap): string {
  return writeJson(lap);
}

/** Equal for laps that can be compared. */
export function trackKeyOf({ track, layout }: Pick<LapFacts, 'track' | 'layout'>): string {
  return `${foldKey(track)} ${layout ?? ''}`;
}
