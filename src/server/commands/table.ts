import { nearestWord, plainLine } from '../../core/data/text';
import { applySavedConfig } from '../control/apply-rules';
import { pauseNow } from '../host/jobs';
import { audit } from '../records/audit';
import { textIn } from '../roster/chat';
import { finishInSlices, isForAdmins, linesOf, type AdminCommand, type Caller, type Command } from './command';
import { FIT_COMMANDS } from './fit-command';
import { LAP_COMMANDS, SHOW_LAPS } from './lap-commands';
import { LIST_COMMANDS } from './list-commands';
import { PLAYER_COMMANDS } from './player-commands';
import { REGULATION_COMMANDS, SHOW_REGULATIONS } from './regulation-commands';
import { RULE_COMMANDS } from './rule-commands';
import { SELFTEST_COMMAND } from './selftest-command';

export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (const [word] of string.gmatch(text, '[^%s%c]+')) words.push(word);
  return words;
}

function helpLine(caller: Caller, command: Command): string {
  const form = wordsOf(`${caller.prefix} ${command.words} ${command.usage}`).join(' ');
  return `${form}: ${isForAdmins(command) ? command.help : textIn(caller.language, command.helpKey)}`;
}

function helpFor(caller: Caller, commands: readonly Command[]): string[] {
  return commands
    .filter((command) => caller.isAdmin || !isForAdmins(command))
    .map((command) => helpLine(caller, command));
}

/** Serves chat and console alike. */
const COMMANDS: Command[] = [
  ...PLAYER_COMMANDS,
  ...FIT_COMMANDS,
  SHOW_REGULATIONS,
  SHOW_LAPS,
  { words: 'help', usage: '', helpKey: 'helpHelp', run: (caller) => helpFor(caller, COMMANDS) },
  ...RULE_COMMANDS,
  ...REGULATION_COMMANDS,
  SELFTEST_COMMAND,
  ...LAP_COMMANDS,
  ...LIST_COMMANDS,
];

/** The command's arguments, if the typed words select it and are as many as it takes. */
function argumentsFor({ words, usage }: Command, typed: readonly string[]): string[] | undefined {
  const length = wordsOf(words).length;
  if (typed.slice(0, length).join(' ').toLowerCase() !== words) return undefined;
  const args = typed.slice(length);
  const slots = wordsOf(usage);
  const required = slots.filter((slot) => !slot.startsWith('[')).length;
  return args.length >= required && (args.length <= slots.length || usage.endsWith('...')) ? args : undefined;
}

/** Changes wait their turn behind one another, and behind a config that is being read. */
function performChange(caller: Caller, command: AdminCommand, args: string[], typed: readonly string[]): string[] {
  const prepare = (): void => {
    (command.prepare ?? applySavedConfig)(args);
    pauseNow();
  };
  const finish = (): string[] => {
    // Or a changed list would replace an edit that was saved a moment ago.
    applySavedConfig();
    const outcome = command.run(caller, args);
    if (outcome.ok) audit('admin', { by: caller.name, command: plainLine(typed.join(' '), 500) });
    return linesOf(outcome);
  };
  return finishInSlices('config', prepare, finish, caller.reply) ?? [];
}

function perform(caller: Caller, command: Command, args: string[], typed: readonly string[]): string[] {
  if (!isForAdmins(command)) return command.run(caller, args);
  if (!caller.isAdmin) return [textIn(caller.language, 'adminsOnly')];
  return command.isQuery === true ? linesOf(command.run(caller, args)) : performChange(caller, command, args, typed);
}

function explainMistake(caller: Caller, word: string): string[] {
  const firstWord = (command: Command): string => command.words.split(' ')[0];
  const related = COMMANDS.filter((command) => firstWord(command) === word.toLowerCase());
  const usage = helpFor(caller, related);
  if (related.length > 0) return usage.length > 0 ? usage : [textIn(caller.language, 'adminsOnly')];
  const nearest = nearestWord(
    word,
    COMMANDS.map((command) => firstWord(command)).filter((known) => known !== ''),
  );
  const unknown = textIn(caller.language, 'unknownCommand', {
    word: plainLine(word, 30),
    command: `${caller.prefix} help`,
  });
  return [
    unknown,
    ...helpFor(
      caller,
      COMMANDS.filter((command) => firstWord(command) === nearest),
    ),
  ];
}

/** Runs what was typed after the prefix, and returns the lines of the answer. */
export function runCommand(caller: Caller, typed: readonly string[]): string[] {
  let best: { command: Command; args: string[] } | undefined;
  for (const command of COMMANDS) {
    const args = argumentsFor(command, typed);
    // "vote start" is the admin's command, not a vote for "start".
    if (args !== undefined && (best === undefined || args.length < best.args.length)) best = { command, args };
  }
  return best === undefined ? explainMistake(caller, typed[0]) : perform(caller, best.command, best.args, typed);
}
