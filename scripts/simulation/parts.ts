import type { Snapshot } from '../../src/sandbox/snapshot';

/** The same vehicle with these parts, each in a slot of its own, and with an empty slot for nitrous. */
export function withParts(snapshot: Snapshot, names: readonly string[]): Snapshot {
  const parts = Object.fromEntries(names.map((name, i) => [`slot_${i}`, name]));
  return { ...snapshot, v: { ...snapshot.v, config: { parts: { ...parts, n2o_system: '' } } } };
}
