import { PRESETS, type Formula } from '../../core/rating/formula';
import type { Regulations } from '../../core/regulations/regulations';
import type { Mode } from '../../protocol/to-game';
import { eventChanges, withChanges } from '../config/changes';
import { fileSettings } from '../config/config-file';
import { formulaNamed } from '../config/formulas';
import { NO_TRACK, piOfLimit } from '../config/kinds';
import type { Settings } from '../config/settings';
import { logLine } from '../host/host';
import { comingRuns, runInForce, runKey, type Run } from './calendar';

/** What is in force: the file, under the commands, under the running event, under the commands given during it. */
export interface Rules {
  settings: Settings;
  limit: number;
  mode: Mode;
  formula: Formula;
  /** What selects it: a preset's name or a file's. */
  formulaName: string;
  regulations: Regulations;
  /** The banned parts as one text, by which a car's check is known to be current. */
  partsRule?: string;
  /** The name of the track to time, as it was typed. */
  track?: string;
  run?: Run;
  /** Two of each event, since one may be running while the next is announced. */
  runs: Run[];
  /** By model in lower case. */
  adjustments: LuaMap<string, number>;
  exemptModels: LuaSet<string>;
}

let current: Rules | undefined;

function formulaOr(name: string, fallback: Formula): Formula {
  const formula = formulaNamed(name);
  if (formula.ok) return formula.value;
  logLine(`${formula.error}. Using ${fallback.name}.`);
  return fallback;
}

export function recomputeRules(): Rules {
  const settings = withChanges(fileSettings());
  const runs = comingRuns(settings.schedule, os.time(), 2);
  const run = runInForce(runs, os.time());
  const during = run === undefined ? {} : eventChanges(runKey(run));
  const formulaName = during.formula ?? run?.event.formula ?? settings.formula;
  const formula = formulaOr(formulaName, current?.formula ?? PRESETS.circuit);
  const limit = during.limit ?? run?.event.limit ?? settings.limit;
  const track = during.track ?? run?.event.track ?? settings.track;
  const regulations = during.regulations ?? run?.event.regulations ?? settings.regulations;
  current = {
    settings,
    limit: piOfLimit(limit, formula),
    mode: during.mode ?? run?.event.mode ?? settings.mode,
    formula,
    formulaName,
    regulations,
    partsRule: regulations.bannedParts?.join('\n'),
    track: track === NO_TRACK ? undefined : track,
    run,
    runs,
    adjustments: new LuaMap(),
    exemptModels: new LuaSet(),
  };
  // Sorted, since two spellings of one model may both be there.
  for (const model of Object.keys(settings.adjustments).sort())
    current.adjustments.set(model.toLowerCase(), settings.adjustments[model]);
  for (const model of settings.exemptModels) current.exemptModels.add(model.toLowerCase());
  return current;
}

export function rules(): Rules {
  return current ?? recomputeRules();
}

export function isEnforcing(): boolean {
  return rules().mode === 'freeze' || rules().mode === 'remove';
}
