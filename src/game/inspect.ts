import type { Spec } from '../core/spec';
import type { CarEntry } from '../protocol/to-game';
import { sendToServer } from './multiplayer';

let inspected: { id: string; stamp: number; spec?: Spec } | undefined;

/** Another player's spec comes from the server, so their vehicle is never touched. Asks once for each verdict. */
export function inspectedSpec({ id, stamp, pi }: CarEntry): Spec | undefined {
  if (pi === undefined) return undefined;
  if (inspected?.id !== id || inspected.stamp !== stamp) {
    inspected = { id, stamp };
    sendToServer({ type: 'inspect', id });
  }
  return inspected.spec;
}

export function takeInspectedSpec(id: string, spec: Spec): void {
  if (inspected?.id === id) inspected.spec = spec;
}
