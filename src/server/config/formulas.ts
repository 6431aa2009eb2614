import { fail, ok, type Result } from '../../core/data/result';
import { nearestWord, plainLine } from '../../core/data/text';
import { PRESET_NAMES, presetNamed, type Formula } from '../../core/rating/formula';
import { formulaFileNames, MAX_FORMULA_BYTES, parseFormulaText } from './parse';
import { MISSING, refreshFile, type WatchedFile } from './watched-file';

const files = new LuaMap<string, WatchedFile<Formula>>();

/** A preset, or a file in the config folder: its last good version if it is broken now. */
export function formulaNamed(name: string): Result<Formula> {
  const preset = presetNamed(name);
  if (preset !== undefined) return ok(preset);
  for (const fileName of formulaFileNames(name)) {
    const file = files.get(fileName) ?? { name: fileName, maxBytes: MAX_FORMULA_BYTES, parse: parseFormulaText };
    if (file.value === undefined) refreshFile(file);
    files.set(fileName, file);
    if (file.value !== undefined) return ok(file.value);
    if (file.seen !== MISSING) return fail(`formula ${file.error ?? fileName}`);
  }
  const nearest = nearestWord(name, PRESET_NAMES);
  const hint = nearest === undefined ? '' : `; did you mean "${nearest}"?`;
  return fail(
    `formula "${plainLine(name, 40)}" is neither a preset (${PRESET_NAMES.join(', ')}) nor a file in the config folder${hint}`,
  );
}

/** Looks at every formula file that has been named. Returns those that changed. */
export function refreshFormulaFiles(): WatchedFile<Formula>[] {
  const changed: WatchedFile<Formula>[] = [];
  for (const [, file] of files) if (refreshFile(file)) changed.push(file);
  return changed;
}

export function forgetFormulaFiles(): void {
  for (const [name] of files) files.delete(name);
}

export function formulaFileErrors(): string[] {
  const errors: string[] = [];
  for (const [, { value, error }] of files) if (value !== undefined && error !== undefined) errors.push(error);
  return errors;
}
