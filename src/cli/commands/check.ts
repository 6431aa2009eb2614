import fs from 'node:fs';
import path from 'node:path';
import { inFile, InputError, orThrow } from '../../analysis/files/input';
import { checkDocumentSize, formulaIn, looksLikeFormula } from '../../analysis/formula-file';
import { parseJson } from '../../core/data/json-parse';
import { isRecord } from '../../core/data/readers';
import { foldKey, nearestWord } from '../../core/data/text';
import { PRESETS, presetNamed } from '../../core/rating/formula';
import { unknownFormula } from '../../core/rating/formula-read';
import { decodeText } from '../../server/config/decode';
import { formulaFileName, formulaNamesIn, parseConfigText } from '../../server/config/parse';
import { SETTING_KEYS } from '../../server/config/settings';
import { readBytes } from '../files';
import { loadFormula } from '../load';
import { toolCommand, type CommonOptions } from '../options';
import { complain, printJson, printLine } from '../output';

interface Findings {
  kind: 'config' | 'formula' | null;
  /** The server would refuse the file. */
  errors: string[];
  /** The server would skip these keys, and use the rest. */
  warnings: string[];
}

/** Decoded by the server's code, which differs from the tools' in what it makes of a damaged file. */
function textAsServerReads(file: string): string {
  const bytes = readBytes(file);
  inFile(file, () => checkDocumentSize(bytes.length));
  return decodeText(bytes.toString('latin1'));
}

function isFormula(text: string, file: string): boolean {
  const json = parseJson(text);
  if (!json.ok || !isRecord(json.value)) return false;
  const keys = Object.keys(json.value).filter((key) => foldKey(key) !== 'version');
  const isSetting = (key: string): boolean => SETTING_KEYS.some((known) => foldKey(known) === foldKey(key));
  if (keys.some(isSetting) || path.basename(file) === 'config.json') return false;
  return (
    looksLikeFormula(json.value) || keys.some((key) => nearestWord(key, Object.keys(PRESETS.circuit)) !== undefined)
  );
}

function checkNamedFormula(name: string, folder: string): void {
  if (presetNamed(name) !== undefined) return;
  const fileName = formulaFileName(name);
  const file = fileName === undefined ? '' : path.join(folder, fileName);
  if (!fs.existsSync(file)) throw new InputError(unknownFormula(name, 'a file in the config folder'));
  const text = textAsServerReads(file);
  inFile(file, () => formulaIn(text));
}

function check(file: string, options: CommonOptions): Findings {
  const findings: Findings = { kind: null, errors: [], warnings: [] };
  try {
    loadFormula(options.formula);
    const text = textAsServerReads(file);
    findings.kind = isFormula(text, file) ? 'formula' : 'config';
    inFile(file, () => {
      if (findings.kind === 'formula') return formulaIn(text);
      const { settings, warnings } = orThrow(parseConfigText(text));
      findings.warnings = warnings.map((warning) => `${file}: ${warning}`);
      for (const name of formulaNamesIn(settings)) checkNamedFormula(name, path.dirname(file));
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    findings.errors.push(error.message);
  }
  return findings;
}

export const checkCommand = toolCommand('check', "validate a server config or a formula with the server's own code")
  .argument('<file>', 'the formulas that a config names are looked for beside it')
  .action((file: string, options: CommonOptions) => {
    const findings = check(file, options);
    const problems = [...findings.errors, ...findings.warnings];
    for (const problem of problems) complain(problem);
    if (options.json === true) printJson({ ok: problems.length === 0, ...findings });
    else if (problems.length === 0) printLine(`${file} is a valid ${findings.kind ?? 'file'}.`);
  });
