import { unknownKey } from '../../core/data/readers';
import { fail, ok, type Result } from '../../core/data/result';
import { foldKey, plainLine, trimmed } from '../../core/data/text';
import { LIST_RULES, RULES, type Rule } from '../../core/regulations/regulations';
import { textIn } from '../roster/chat';
import { rules } from '../rules/in-force';
import { limitText, regulationLines, regulationsText } from '../rules/rule-texts';
import type { AdminCommand, Caller, PlayerCommand } from './command';
import { change } from './rule-commands';

/** Gives a rule's new value, from its names now and the words typed after it. */
type Edit = (rule: Rule, names: readonly string[], typed: string) => Result<unknown>;

function changeTo(caller: Caller, regulations: object): Result<string> {
  return change(caller, 'regulations', regulations, () => regulationsText('en'));
}

function isList(rule: Rule): boolean {
  return LIST_RULES.some((known) => known === rule);
}

function editor(edit: Edit, isForLists: boolean): (caller: Caller, args: string[]) => Result<string> {
  return (caller, [key, ...words]) => {
    const rule = RULES.find((known) => foldKey(known) === foldKey(key));
    if (rule === undefined) return fail(`${unknownKey('', key, RULES)}\nThe keys are ${RULES.join(', ')}.`);
    if (isForLists && !isList(rule)) return fail(`${rule} is not a list. Use "rules set" or "rules clear".`);
    const regulations: Record<string, unknown> = { ...rules().regulations };
    const value = edit(rule, isList(rule) ? ((regulations[rule] ?? []) as string[]) : [], words.join(' '));
    if (!value.ok) return value;
    regulations[rule] = value.value;
    return changeTo(caller, regulations);
  };
}

/** Commas part them, since a mod's names may hold spaces. */
function namesIn(typed: string): string[] {
  return typed
    .split(',')
    .map((name) => trimmed(name))
    .filter((name) => name !== '');
}

function without(names: readonly string[], typed: string): string[] {
  const dropped = namesIn(typed.toLowerCase());
  return names.filter((name) => !dropped.includes(name.toLowerCase()));
}

const set = editor((rule, _, typed) => ok(isList(rule) ? namesIn(typed) : typed), false);
const add = editor((_, names, typed) => ok(without(names, typed).concat(namesIn(typed))), true);
const clear = editor(() => ok(undefined), false);
const remove = editor((rule, names, typed) => {
  const kept = without(names, typed);
  return kept.length < names.length ? ok(kept) : fail(`"${plainLine(typed, 40)}" is not in ${rule}.`);
}, true);

export const SHOW_REGULATIONS: PlayerCommand = {
  words: 'rules',
  usage: '',
  helpKey: 'helpRules',
  run: ({ language }) => {
    const lines = regulationLines(language);
    return [limitText(language)].concat(lines.length > 0 ? lines : [textIn(language, 'noRegulations')]);
  },
};

export const REGULATION_COMMANDS: AdminCommand[] = [
  { words: 'rules set', usage: 'KEY VALUE...', help: 'set one regulation, such as maxPowerKw 400 hp', run: set },
  { words: 'rules add', usage: 'KEY NAME...', help: 'add to a list, such as bannedParts n2o*', run: add },
  { words: 'rules remove', usage: 'KEY NAME...', help: 'take names off a list', run: remove },
  {
    words: 'rules clear',
    usage: '[KEY]',
    help: 'drop one regulation, or all',
    run: (caller, args) => (args.length === 0 ? changeTo(caller, {}) : clear(caller, args)),
  },
];
