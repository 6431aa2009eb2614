import { parseJson } from '../../core/data/json-parse';
import { formatVersion, orElse, record, unknownKey, type Reader } from '../../core/data/readers';
import { fail, ok, type Result } from '../../core/data/result';
import { foldKey } from '../../core/data/text';
import type { Formula } from '../../core/rating/formula';
import { readFormula } from '../../core/rating/formula-read';
import { CONFIG_VERSION, SETTING_KEYS, SETTINGS, type Settings } from './settings';

export const MAX_CONFIG_BYTES = 64 * 1024;
export const MAX_FORMULA_BYTES = 64 * 1024;
const MAX_WARNINGS = 10;

export interface ParsedConfig {
  settings: Settings;
  warnings: string[];
}

/** Puts the line of the key that an error starts with before the error. */
function withLine(error: string, text: string): string {
  const path = error.startsWith('unknown key') ? error.split('"')[1] : error.split(' ')[0];
  const lines = foldKey(text).split('\n');
  let at = 0;
  for (const step of path.split('.')) {
    const key = `"${foldKey(step.split('[')[0])}":`;
    const found = lines.findIndex((line, i) => i >= at && line.includes(key) && !line.trim().startsWith('//'));
    if (found < 0) return error;
    at = found;
    // Which item of a list it is, the error itself says.
    if (step.includes('[')) break;
  }
  return `line ${at + 1}: ${error}`;
}

function parseWith<T>(text: string, reader: Reader<T>): Result<T> {
  if (text.trim() === '') return fail('the file is empty');
  const json = parseJson(text);
  if (!json.ok) return json;
  const read = reader(json.value, '');
  return read.ok ? read : fail(withLine(read.error, text));
}

export function parseFormulaText(text: string): Result<Formula> {
  return parseWith(text, readFormula);
}

/** Any subset of keys is valid. An unknown key is only a warning, so that a slip does not void the rest. */
export function parseConfigText(text: string): Result<ParsedConfig> {
  const warnings: string[] = [];
  const fields: Record<string, Reader<unknown>> = { version: formatVersion(CONFIG_VERSION) };
  for (const key of SETTING_KEYS) {
    const fallback = parseJson(SETTINGS[key].defaultJson);
    fields[key] = orElse<unknown>(SETTINGS[key].read, fallback.ok ? fallback.value : undefined);
  }
  const reader = record<Record<string, unknown>>(fields, (key) => {
    if (warnings.length < MAX_WARNINGS) warnings.push(withLine(unknownKey('', key, SETTING_KEYS), text));
  });
  const read = parseWith(text, reader);
  return read.ok ? ok({ settings: read.value as Settings, warnings }) : read;
}

export function formulaNamesIn(settings: Settings): string[] {
  const names = [settings.formula];
  for (const { formula } of settings.schedule) if (formula !== undefined) names.push(formula);
  return names;
}

/** The files in the config folder that a formula's name can mean. None for a name that leads out of it. */
export function formulaFileNames(name: string): string[] {
  if (name.includes('..') || name.includes(':') || name.startsWith('/') || name.startsWith('\\')) return [];
  return name.toLowerCase().endsWith('.json') ? [name] : [`${name}.json`];
}
