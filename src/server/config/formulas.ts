import { MAX_DOCUMENT_BYTES, parseDocument } from '../../core/data/document';
import { fail, ok, type Result } from '../../core/data/result';
import { presetNamed, type Formula } from '../../core/rating/formula';
import { readFormula, unknownFormula } from '../../core/rating/formula-read';
import { valuesInOrder } from '../../lua/in-order';
import { pause } from '../host/jobs';
import { formulaFileName } from './parse';
import { isSaved, MISSING, refreshFile, type WatchedFile } from './watched-file';

const files = new LuaMap<string, WatchedFile<Formula>>();

function parse(text: string): Result<Formula> {
  return parseDocument(text, readFormula, pause);
}

/** A preset, or a file in the config folder: its last good version if it is broken now. */
export function formulaNamed(name: string): Result<Formula> {
  const preset = presetNamed(name);
  if (preset !== undefined) return ok(preset);
  const fileName = formulaFileName(name);
  if (fileName !== undefined) {
    const file = files.get(fileName) ?? { name: fileName, maxBytes: MAX_DOCUMENT_BYTES, parse };
    if (file.value === undefined) refreshFile(file);
    files.set(fileName, file);
    if (file.value !== undefined) return ok(file.value);
    if (file.seen !== MISSING) return fail(`formula ${file.error ?? fileName}`);
  }
  return fail(unknownFormula(name, 'a file in the config folder'));
}

export function isFormulaSaved(): boolean {
  return valuesInOrder(files).some((file) => isSaved(file));
}

/** Looks at every formula file that has been named. Returns those that changed. */
export function refreshFormulaFiles(): WatchedFile<Formula>[] {
  return valuesInOrder(files).filter((file) => refreshFile(file));
}

export function isFormulaFile(fileName: string): boolean {
  return files.has(fileName);
}

export function forgetFormulaFiles(): void {
  for (const [name] of files) files.delete(name);
}

export function formulaFileErrors(): string[] {
  const errors: string[] = [];
  for (const { value, error } of valuesInOrder(files))
    if (value !== undefined && error !== undefined) errors.push(error);
  return errors;
}
