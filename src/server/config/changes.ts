import { writeJson } from '../../core/data/json-write';
import { formatVersion, mapOf, optional, orElse, record, text } from '../../core/data/readers';
import { ok } from '../../core/data/result';
import { logLine } from '../host/host';
import { loadStored, saveStored } from '../host/stored';
import { EVENT_RULE_READERS, type EventRules } from './event';
import { SETTING_KEYS, SETTINGS, type SettingKey, type Settings } from './settings';

const FILE_NAME = 'changes.json';

interface Change {
  /** As it would stand in the config file. */
  value: unknown;
  /** The file's value at the time, as JSON. Once the file says something else, the file wins. */
  over: string;
}

/** What admins changed by command. */
interface Changes {
  version: number;
  settings: Record<string, Change | undefined>;
  /** The name that each stored account id had, so that an absent player can be removed by name. */
  names: Record<string, string | undefined>;
  /** Changes that last as long as one run of a scheduled event. */
  event?: EventRules & { run: string };
}

const read = record<Changes>({
  version: formatVersion(1),
  settings: orElse(mapOf(record<Change>({ value: (value) => ok(value), over: text(1e6) }), 100), {}),
  names: orElse(mapOf(text(200), 10000), {}),
  event: optional(record<EventRules & { run: string }>({ run: text(200), ...EVENT_RULE_READERS })),
});

function loaded(): Changes {
  // In a global, so that a hot reload keeps changes that a read-only folder could not.
  const globals = globalThis as unknown as { ScrutineerChanges?: Changes };
  globals.ScrutineerChanges ??= loadStored(FILE_NAME, read) ?? { version: 1, settings: {}, names: {} };
  return globals.ScrutineerChanges;
}

function save(): boolean {
  return saveStored(FILE_NAME, loaded());
}

/** The file's settings with the changes on top. Drops each change whose setting has since been edited in the file. */
export function withChanges(inFile: Settings): Settings {
  const changes = loaded().settings;
  const settings: Record<string, unknown> = { ...inFile };
  for (const key of SETTING_KEYS) {
    const change = changes[key];
    if (change === undefined) continue;
    const value = SETTINGS[key].read(change.value, key);
    if (value.ok && change.over === writeJson(inFile[key])) settings[key] = value.value;
    else {
      changes[key] = undefined;
      save();
      logLine(`"${key}" now comes from config.json again, not from the earlier command.`);
    }
  }
  return settings as Settings;
}

/** Returns false if the change could not be saved. No `value` goes back to the file's. */
export function changeSetting(key: SettingKey, value: unknown, inFile: Settings): boolean {
  loaded().settings[key] = value === undefined ? undefined : { value, over: writeJson(inFile[key]) };
  return save();
}

export function changedKeys(): SettingKey[] {
  return SETTING_KEYS.filter((key) => loaded().settings[key] !== undefined);
}

export function eventChanges(run: string): EventRules {
  const { event } = loaded();
  return event?.run === run ? event : {};
}

export function changeEvent(run: string, key: keyof EventRules, value: unknown): boolean {
  const event: Record<string, unknown> = { ...eventChanges(run) };
  event[key] = value;
  loaded().event = { ...event, run };
  return save();
}

/** Saved with the next change. */
export function rememberName(accountId: string, name: string): void {
  loaded().names[accountId] = name;
}

export function rememberedName(accountId: string): string | undefined {
  return loaded().names[accountId];
}
