import { MAX_DOCUMENT_BYTES } from '../../core/data/document';
import { fail, type Result } from '../../core/data/result';
import { CONFIG_FOLDER, readBytes, replaceFile } from '../host/files';
import { logLine } from '../host/host';
import { outside, pause } from '../host/jobs';
import { forgetFormulaFiles, formulaFileErrors, formulaNamed, isFormulaSaved, refreshFormulaFiles } from './formulas';
import { formulaNamesIn, parseConfigText, type ParsedConfig } from './parse';
import { configFileText, type Settings } from './settings';
import { importedFromUimpi, reportNoImport } from './uimpi-import';
import { isSaved, MISSING, refreshFile, type WatchedFile } from './watched-file';

function parseWithFormulas(text: string): Result<ParsedConfig> {
  const parsed = parseConfigText(text, pause);
  if (!parsed.ok) return parsed;
  for (const name of formulaNamesIn(parsed.value.settings)) {
    const formula = formulaNamed(name);
    if (!formula.ok) return fail(formula.error);
  }
  return parsed;
}

const file: WatchedFile<ParsedConfig> = { name: 'config.json', maxBytes: MAX_DOCUMENT_BYTES, parse: parseWithFormulas };

function settingsOf(text: string): ParsedConfig {
  const parsed = parseConfigText(text);
  if (!parsed.ok) throw parsed.error;
  return parsed.value;
}

/** What the admin's file says, or last said while it could be read. */
export function fileSettings(): Settings {
  file.value ??= settingsOf('{}');
  return file.value.settings;
}

export function configProblems(): string[] {
  const errors = formulaFileErrors().concat(file.error === undefined ? [] : [file.error]);
  const warnings = file.error === undefined ? (file.value?.warnings ?? []) : [];
  return errors
    .map((error) => `${error}. The last good rules stay in force.`)
    .concat(warnings.map((warning) => `config/${file.name}: ${warning}`));
}

export function isConfigSaved(): boolean {
  return isSaved(file) || isFormulaSaved();
}

/** Reads the config and formula files again, and says whether any changed. It may run as a task. */
export function refreshConfig(): boolean {
  const hasFormulaChanged = refreshFormulaFiles().length > 0;
  // A config that was refused for its formula may be good now.
  if (hasFormulaChanged && file.error !== undefined) file.seen = undefined;
  if (!refreshFile(file) && !hasFormulaChanged) return false;
  for (const problem of configProblems()) outside(() => logLine(problem));
  return true;
}

export function rereadConfig(): void {
  forgetFormulaFiles();
  file.seen = undefined;
  refreshConfig();
}

/** Writes the first config file if there is none. After that the file is the admin's alone. */
export function openConfig(): void {
  const path = `${CONFIG_FOLDER}/${file.name}`;
  const existing = readBytes(path, 0);
  if (existing.ok && existing.value === undefined) {
    const text = configFileText(importedFromUimpi());
    if (!replaceFile(path, text)) {
      // In a read-only folder the missing file is no news.
      file.value = settingsOf(text);
      file.seen = MISSING;
      return;
    }
  } else reportNoImport();
  refreshConfig();
}
