import { MAX_DOCUMENT_BYTES, parseDocument } from '../core/data/document';
import { foldKey } from '../core/data/text';
import { PRESETS, type Formula } from '../core/rating/formula';
import { readFormula } from '../core/rating/formula-read';
import { InputError, orThrow } from './files/input';
import { isObject } from './files/json-files';

const SHARED_KEYS = ['version', 'name', 'model'];
const OWN_KEYS = ['base', ...Object.keys(PRESETS.circuit)].filter((key) => !SHARED_KEYS.includes(key)).map(foldKey);

/** Whether a parsed file has a key that only a formula has. */
export function looksLikeFormula(value: unknown): boolean {
  return isObject(value) && Object.keys(value).some((key) => OWN_KEYS.includes(foldKey(key)));
}

export function checkDocumentSize(length: number): void {
  if (length > MAX_DOCUMENT_BYTES) throw new InputError(`it is larger than ${MAX_DOCUMENT_BYTES / 1024} kB`);
}

export function formulaIn(text: string): Formula {
  checkDocumentSize(text.length);
  return orThrow(parseDocument(text, readFormula));
}

/** Fits the server's limits on a name, which count bytes. */
export function shortName(name: string, maxBytes: number): string {
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(maxBytes));
  return name.slice(0, read);
}

/** The whole formula, so that the file does not depend on a preset. It is checked as the server would. */
export function formulaText(formula: Formula): string {
  const { version, name, model, courses, factors, classes, scale, surface, gravityMs2, airDensityKgM3 } = formula;
  const fields = { version, name: shortName(name, 40), model, courses, factors, classes, scale, surface };
  // A list of 600 numbers stays on one line.
  const json = JSON.stringify({ ...fields, gravityMs2, airDensityKgM3, tracks: formula.tracks }, null, 2);
  const text = `${json.replace(/\[\n[\d\s,.e-]+\]/g, (list) => list.replace(/\s/g, ''))}\n`;
  formulaIn(text);
  return text;
}
