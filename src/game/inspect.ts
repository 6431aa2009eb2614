import type { CarEntry, ToGame } from '../protocol/to-game';
import { sendToServer } from './multiplayer';

type Answer = Extract<ToGame, { type: 'spec' }>;

let inspected: { id: string; stamp: number; answer?: Answer } | undefined;

/** Another player's spec comes from the server, so their vehicle is never touched. Asks once for each verdict. */
export function inspect({ id, stamp, pi }: CarEntry): Answer | undefined {
  if (pi === undefined) return undefined;
  if (inspected?.id !== id || inspected.stamp !== stamp) {
    inspected = { id, stamp };
    sendToServer({ type: 'inspect', id });
  }
  return inspected.answer;
}

export function takeInspected(answer: Answer): void {
  if (inspected?.id === answer.id) inspected.answer = answer;
}
