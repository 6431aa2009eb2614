import { parseDecimal } from '../../core/data/decimal';
import { plainLine } from '../../core/data/text';
import { MAX_LINE_BYTES, MAX_REPLY_LINES } from '../../protocol/admin';
import { withNames } from '../../protocol/car-names';
import { decodeText } from '../config/decode';
import { logLine } from '../host/host';
import { take } from '../host/rate-limit';
import { playerOf } from '../inputs/players';
import { sayNow, textIn } from '../roster/chat';
import { nowS, state, type Player } from '../roster/state';
import { send } from '../roster/sync';
import { isAdmin } from '../rules/access';
import { rules } from '../rules/in-force';
import type { Caller } from './command';
import { runCommand, wordsOf } from './table';

const CONSOLE_PREFIX = 'pi';
const MAX_COMMAND_BYTES = 2000;
const COMMAND_RATE = { burst: 20, perS: 1 };
const ADMIN_COMMAND_RATE = { burst: 100, perS: 5 };
const SLOW_DOWN_RATE = { burst: 1, perS: 0.1 };

const UIMPI_COMMANDS: Record<string, string | undefined> = {
  '/limit': 'limit',
  '/perfhelp': 'help',
  '/startvote': 'vote start',
  '/endvote': 'vote end',
  '/setlimit N': 'limit',
  '/vote N': 'vote',
};

/** Only UIMPI's exact forms: "/vote kick Ann" is some other plugin's. */
function fromUimpi(words: readonly string[]): string[] | undefined {
  const hasNumber = words.length === 2 && parseDecimal(words[1]) !== undefined;
  const ours =
    words.length === 1 || hasNumber ? UIMPI_COMMANDS[words[0].toLowerCase() + (hasNumber ? ' N' : '')] : undefined;
  return ours === undefined ? undefined : wordsOf(ours).concat(words.slice(1));
}

function afterPrefix(line: string, prefix: string, takesUimpi: boolean): string[] | undefined {
  // Looks at no more than the start of a line that is not ours.
  const start = wordsOf(line.substring(0, 40));
  if (start.length === 0) return undefined;
  if (start[0].toLowerCase() === prefix) return wordsOf(decodeText(line.substring(0, MAX_COMMAND_BYTES))).slice(1);
  return takesUimpi && line.length <= 40 ? fromUimpi(start) : undefined;
}

function answer(caller: Caller, line: string, typed: string[]): string[] {
  return line.length > MAX_COMMAND_BYTES
    ? [`A command can have at most ${MAX_COMMAND_BYTES} characters.`]
    : runCommand(caller, typed);
}

function takeFromPlayer(player: Player, line: string, typed: string[], show: Caller['reply']): void {
  const { name, language, buckets, pid } = player;
  // By the time of a late answer, the id may be someone else's.
  const reply: Caller['reply'] = (lines) => state.players.get(pid) === player && show(lines);
  const caller = { player, name, isAdmin: isAdmin(player), language, prefix: rules().settings.prefix, reply };
  if (take(buckets, 'command', caller.isAdmin ? ADMIN_COMMAND_RATE : COMMAND_RATE, nowS()))
    reply(answer(caller, line, typed));
  else if (take(buckets, 'slowDown', SLOW_DOWN_RATE, nowS())) reply([textIn(language, 'slowDown')]);
}

/** Returns whether the message was ours. */
export function takeChat(pid: number, message: string): boolean {
  const { prefix, uimpiCommands } = rules().settings;
  const typed = afterPrefix(message, prefix, uimpiCommands);
  const player = typed === undefined ? undefined : playerOf(pid);
  if (typed === undefined || player === undefined) return false;
  takeFromPlayer(player, message, typed, (lines) => lines.forEach((line) => sayNow(player, line)));
  return true;
}

/** A command from the admin tab. Anyone's game can send one, and it counts for no more than their chat would. */
export function takeAppCommand(player: Player, line: string): void {
  takeFromPlayer(player, line, wordsOf(decodeText(line)), (lines) => {
    const shown = lines.slice(0, MAX_REPLY_LINES).map((text) => plainLine(withNames(text), MAX_LINE_BYTES));
    send(player, { type: 'reply', lines: shown });
  });
}

/** Nothing for a line that is not ours, so that the server or another plugin can answer it. */
export function takeConsoleLine(line: string): string | undefined {
  const typed = afterPrefix(line, CONSOLE_PREFIX, false) ?? afterPrefix(line, rules().settings.prefix, false);
  if (typed === undefined) return undefined;
  const reply: Caller['reply'] = (lines) => lines.forEach((text) => logLine(withNames(text)));
  const lines = answer({ name: 'console', isAdmin: true, language: 'en', prefix: CONSOLE_PREFIX, reply }, line, typed);
  return lines.map((text) => plainLine(withNames(text), 4000)).join('\n');
}
