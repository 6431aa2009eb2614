import { parseJson } from '../core/data/json-parse';
import type { Pause } from '../core/data/pause';
import { isRecord, type Reader } from '../core/data/readers';

export const TO_SERVER_EVENT = 'ScrutineerToServer';
export const TO_GAME_EVENT = 'ScrutineerToGame';

/** One reader for each type of message. */
export type MessageReaders<M extends { type: string }> = {
  [T in M['type']]: Reader<Omit<Extract<M, { type: T }>, 'type'>>;
};

/** The checked message, or nothing for anything else. The length is checked before any parsing. */
export function decode<M extends { type: string }>(
  readers: MessageReaders<M>,
  maxBytes: number,
  payload: string,
  pause?: Pause,
): M | undefined {
  if (payload.length > maxBytes) return undefined;
  const parsed = parseJson(payload, pause);
  if (!parsed.ok || !isRecord(parsed.value)) return undefined;
  const kind = parsed.value.type;
  if (typeof kind !== 'string' || !Object.keys(readers).includes(kind)) return undefined;
  const read = readers[kind as M['type']](parsed.value, kind, pause);
  return read.ok ? ({ ...read.value, type: kind } as unknown as M) : undefined;
}
