import { parseJson } from '../core/data/json-parse';
import { writeJson } from '../core/data/json-write';
import { flag, ignoreKey, oneOf, orElse, record, whole } from '../core/data/readers';
import type { Panel } from '../protocol/to-app';

export const PREFERENCES_PATH = '/settings/scrutineer.json';
const DEFAULTS: Preferences = { version: 1, panel: 'none', isAppAdded: false };

/** Kept in the player's own folder, since the mod is deleted on leaving. */
export interface Preferences {
  version: number;
  panel: Panel;
  isAppAdded: boolean;
}

export const readPanel = oneOf(['none', 'details', 'roster'] as const);

const readPreferences = record<Preferences>(
  { version: orElse(whole(1, 1e6), 1), panel: orElse(readPanel, 'none'), isAppAdded: orElse(flag, false) },
  ignoreKey,
);

let loaded: Preferences | undefined;

export function preferences(): Preferences {
  if (loaded === undefined) {
    const parsed = parseJson(readFile?.(PREFERENCES_PATH) ?? '{}');
    const read = parsed.ok ? readPreferences(parsed.value, '') : parsed;
    loaded = read.ok ? read.value : DEFAULTS;
  }
  return loaded;
}

/** Returns whether they were saved. */
export function savePreferences(changes: Partial<Preferences>): boolean {
  loaded = { ...preferences(), ...changes };
  return writeFile?.(PREFERENCES_PATH, writeJson(loaded)) === true;
}
