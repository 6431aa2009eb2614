import { readSpec } from '../core/assume';
import { flag, ignoreKey, oneOf, optional, record, text } from '../core/data/readers';
import { fail, ok, type Result } from '../core/data/result';
import { plainLine } from '../core/data/text';
import type { Spec } from '../core/spec';
import { MAX_REASON_LENGTH, type UncheckedMeasure } from './vehicle-link';

/** What the probe found. `exempt` means that nothing drives the vehicle. */
export type Measure =
  Exclude<UncheckedMeasure, { status: 'rated' }> | { status: 'rated'; spec: Spec; canCap?: boolean };

const readParts = record<{ status: Measure['status']; spec?: Spec; canCap?: boolean; reason?: string }>(
  {
    status: oneOf(['rated', 'exempt', 'unrated'] as const),
    spec: optional(readSpec),
    canCap: optional(flag),
    reason: optional(text(MAX_REASON_LENGTH + 3)),
  },
  ignoreKey,
);

export function readMeasure(value: unknown, path: string): Result<Measure> {
  const read = readParts(value, path);
  if (!read.ok) return read;
  const { status, spec, canCap, reason } = read.value;
  if (status === 'exempt') return ok({ status });
  if (status === 'unrated') return ok({ status, reason: reason ?? 'no reason given' });
  return spec === undefined ? fail(`${path}.spec is missing`) : ok({ status, spec, canCap });
}

/** The vehicle's answer, checked. One that is out of range is unrated, and says which figure is. */
export function checkedMeasure(answer: unknown): Measure {
  const read = readMeasure(answer, 'measure');
  return read.ok ? read.value : { status: 'unrated', reason: plainLine(read.error, MAX_REASON_LENGTH) };
}

/** The walking avatar, which is a vehicle to the game and obeys a freeze. */
export const WALKER_MODEL = 'unicycle';
