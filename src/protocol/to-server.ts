import { ignoreKey, record, text, whole } from '../core/data/readers';
import { decode, type MessageReaders } from './envelope';
import { readMeasure, type Measure } from './measure';

/** An honest report is about 600 bytes. */
const MAX_TO_SERVER_BYTES = 2048;

/** Repeated until the server answers with its full state. */
type Hello = { version: string; language: string };

/** `seq` rises with every new report of a client, so that a late one cannot replace a newer. */
type Report = { vid: number; seq: number; measure: Measure };

export type ToServer =
  | ({ type: 'hello' } & Hello)
  | ({ type: 'report' } & Report)
  | { type: 'inspect'; id: string }
  | { type: 'vote'; option: number };

const READERS: MessageReaders<ToServer> = {
  hello: record<Hello>({ version: text(24), language: text(24) }, ignoreKey),
  report: record<Report>({ vid: whole(0, 1e6), seq: whole(1, 1e9), measure: readMeasure }, ignoreKey),
  inspect: record<{ id: string }>({ id: text(16) }, ignoreKey),
  vote: record<{ option: number }>({ option: whole(0, 999) }, ignoreKey),
};

export function decodeToServer(payload: string): ToServer | undefined {
  return decode<ToServer>(READERS, MAX_TO_SERVER_BYTES, payload);
}
