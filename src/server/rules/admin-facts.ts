import { plainLine } from '../../core/data/text';
import { PRESET_NAMES } from '../../core/rating/formula';
import { MAX_LINE_BYTES, type AdminFacts, type RecentFlag } from '../../protocol/admin';
import { rememberedName } from '../config/changes';
import { formulaNamesIn } from '../config/parse';
import { allPlayers } from '../roster/state';
import { rules } from './in-force';

const FLAGS_KEPT = 8;
const MAX_FORMULAS = 12;

let flags: RecentFlag[] = [];

export function rememberFlag(text: string): void {
  flags = [{ time: os.date('%H:%M'), text: plainLine(text, MAX_LINE_BYTES) }].concat(flags.slice(0, FLAGS_KEPT - 1));
}

function formulaChoices(): string[] {
  const choices: string[] = [...PRESET_NAMES];
  for (const name of [rules().formulaName].concat(formulaNamesIn(rules().settings))) {
    if (choices.length < MAX_FORMULAS && !choices.includes(name.toLowerCase()) && !choices.includes(name))
      choices.push(name);
  }
  return choices;
}

function exemptNames(): string[] {
  const online = new LuaMap<string, string>();
  for (const { accountId, name } of allPlayers()) if (accountId !== undefined) online.set(accountId, name);
  return rules().settings.exemptPlayers.map((entry) =>
    (online.get(entry) ?? rememberedName(entry) ?? entry).toLowerCase(),
  );
}

export function adminFacts(): AdminFacts {
  const { formulaName, settings } = rules();
  return {
    formula: formulaName,
    formulas: formulaChoices(),
    restrictor: settings.restrictor,
    voteEnabled: settings.voteEnabled,
    exemptModels: settings.exemptModels.map((model) => model.toLowerCase()),
    exemptPlayers: exemptNames(),
    flags,
  };
}
