import { lineFinder, parseDocument } from '../../core/data/document';
import { parseJson } from '../../core/data/json-parse';
import type { Pause } from '../../core/data/pause';
import { formatVersion, orElse, record, unknownKey, type Reader } from '../../core/data/readers';
import { ok, type Result } from '../../core/data/result';
import { CONFIG_VERSION, SETTING_KEYS, SETTINGS, type Settings } from './settings';

const MAX_WARNINGS = 10;

export interface ParsedConfig {
  settings: Settings;
  warnings: string[];
}

/** Any subset of keys is valid. An unknown key is only a warning, so that a slip does not void the rest. */
export function parseConfigText(text: string, pause?: Pause): Result<ParsedConfig> {
  const warnings: string[] = [];
  const withLine = lineFinder(text);
  const fields: Record<string, Reader<unknown>> = { version: formatVersion(CONFIG_VERSION) };
  for (const key of SETTING_KEYS) {
    const fallback = parseJson(SETTINGS[key].defaultJson);
    fields[key] = orElse<unknown>(SETTINGS[key].read, fallback.ok ? fallback.value : undefined);
  }
  const reader = record<Record<string, unknown>>(fields, (key) => {
    if (warnings.length < MAX_WARNINGS) warnings.push(withLine(unknownKey('', key, SETTING_KEYS)));
  });
  const read = parseDocument(text, reader, pause);
  return read.ok ? ok({ settings: read.value as Settings, warnings }) : read;
}

export function formulaNamesIn(settings: Settings): string[] {
  const names = [settings.formula];
  for (const { formula } of settings.schedule) if (formula !== undefined) names.push(formula);
  return names;
}

/** The file in the config folder that a formula's name means. None for a name that leads out of it. */
export function formulaFileName(name: string): string | undefined {
  if (name.includes('..') || name.includes(':') || name.startsWith('/') || name.startsWith('\\')) return undefined;
  return name.toLowerCase().endsWith('.json') ? name : `${name}.json`;
}
