import { parseDecimal } from '../../core/data/decimal';
import type { Result } from '../../core/data/result';
import type { Language } from '../../texts';
import type { ChatKey } from '../../texts/en';
import { outside, queueTask, workOn, type QueueName } from '../host/jobs';
import type { Player } from '../roster/state';

/** Whoever typed a command. The console has no `player`. */
export interface Caller {
  player?: Player;
  name: string;
  isAdmin: boolean;
  language: Language;
  prefix: string;
  /** For a command that answers later: to chat, the console or the admin tab, wherever it was given. */
  reply: (this: void, lines: readonly string[]) => void;
}

interface Form {
  /** The words that select it; none for the bare prefix. */
  words: string;
  /** Its arguments as the help shows them. Those in [ ] are optional, and "..." takes the rest of the line. */
  usage: string;
}

/** Anyone may use these, and their help is translated. */
export interface PlayerCommand extends Form {
  helpKey: ChatKey;
  run: (this: void, caller: Caller, args: string[]) => string[];
}

export interface AdminCommand extends Form {
  help: string;
  /** A command that changes nothing stays out of the log. */
  isQuery?: boolean;
  /** Runs first, as a task: reads the files that `run` will need. */
  prepare?: (this: void, args: string[]) => unknown;
  run: (this: void, caller: Caller, args: string[]) => Result<string>;
}

export type Command = PlayerCommand | AdminCommand;

export function isForAdmins(command: Command): command is AdminCommand {
  return 'help' in command;
}

export function linesOf(outcome: Result<string>): string[] {
  return (outcome.ok ? outcome.value : outcome.error).split('\n');
}

/**
 * Runs a task, and then `finish` outside it. Gives the answer if one slice was enough, and otherwise hands it to `late`
 * when it is ready.
 */
export function finishInSlices<P, T>(
  queue: QueueName,
  task: () => P,
  finish: (made: P) => T,
  late: (answer: T) => void,
): T | undefined {
  let answer: T | undefined;
  let isLate = false;
  queueTask(queue, () => {
    const made = task();
    outside(() => {
      answer = finish(made);
      if (isLate) late(answer);
    });
  });
  workOn([queue]);
  isLate = true;
  return answer;
}

export function answerInSlices<T>(queue: QueueName, task: () => T, late: (answer: T) => void): T | undefined {
  return finishInSlices(queue, task, (answer) => answer, late);
}

export interface Page<T> {
  items: T[];
  page: number;
  pages: number;
}

export function pageOf<T>(caller: Caller, all: readonly T[], wanted: string | undefined): Page<T> {
  const size = caller.player === undefined ? 50 : 8;
  const pages = Math.max(1, Math.ceil(all.length / size));
  const page = Math.floor(Math.min(Math.max(parseDecimal(wanted ?? '') ?? 1, 1), pages));
  return { items: all.slice((page - 1) * size, page * size), page, pages };
}
