import { fail, ok, type Result } from '../../core/data/result';
import { plainLine } from '../../core/data/text';
import { rememberedName, rememberName } from '../config/changes';
import { playerNamed } from '../inputs/players';
import type { Player } from '../roster/state';
import { isEntryFor } from '../rules/access';
import { rules } from '../rules/in-force';
import { refreshStanding } from '../rules/standing';
import type { AdminCommand, Caller } from './command';
import { change } from './rule-commands';

type ListKey = 'admins' | 'exemptPlayers' | 'exemptModels';

function add(caller: Caller, key: ListKey, entry: string, done: string): Result<string> {
  const others = rules().settings[key].filter((other) => other.toLowerCase() !== entry.toLowerCase());
  return change(caller, key, [...others, entry], () => done);
}

/** By the entry itself, by the name of an online player, or by the name that an id was stored under. */
function remove(caller: Caller, key: ListKey, name: string, done: string): Result<string> {
  const player = key === 'exemptModels' ? undefined : playerNamed(name);
  const isNamed = (entry: string): boolean =>
    [entry, rememberedName(entry) ?? entry].some((known) => known.toLowerCase() === name.toLowerCase()) ||
    (player !== undefined && isEntryFor(entry, player));
  const entries = rules().settings[key];
  const kept = entries.filter((entry) => !isNamed(entry));
  if (kept.length === entries.length) return fail(`"${plainLine(name, 40)}" is not in ${key}.`);
  return change(caller, key, kept, () => done);
}

/** Names can change hands, so an account is stored by its id. */
function storedEntry({ accountId, name }: Player): string {
  if (accountId !== undefined) rememberName(accountId, name);
  return accountId ?? name;
}

function notOnline(name: string): Result<string> {
  return fail(`No player called ${plainLine(name, 40)} is online. Name them in config.json instead.`);
}

function addAdmin(caller: Caller, [name]: string[]): Result<string> {
  const player = playerNamed(name);
  if (player === undefined) return notOnline(name);
  if (player.accountId !== undefined) {
    return add(caller, 'admins', storedEntry(player), `${player.name} is an admin (account ${player.accountId}).`);
  }
  player.isAdminForVisit = true;
  refreshStanding(player);
  return ok(`${player.name} has no account, and is an admin until they leave.`);
}

function removeAdmin(caller: Caller, [name]: string[]): Result<string> {
  const player = playerNamed(name);
  const done = `${plainLine(name, 40)} is no longer an admin.`;
  if (player?.isAdminForVisit !== true) return remove(caller, 'admins', name, done);
  player.isAdminForVisit = false;
  refreshStanding(player);
  return ok(done);
}

function exemptPlayer(caller: Caller, [name]: string[]): Result<string> {
  const player = playerNamed(name);
  return player === undefined
    ? notOnline(name)
    : add(caller, 'exemptPlayers', storedEntry(player), `${player.name} is exempt.`);
}

export const LIST_COMMANDS: AdminCommand[] = [
  {
    words: 'exempt model',
    usage: 'MODEL',
    help: 'lift the limit for a model',
    run: (caller, [model]) => add(caller, 'exemptModels', model, `${model} is exempt.`),
  },
  { words: 'exempt player', usage: 'PLAYER', help: 'lift the limit for a player', run: exemptPlayer },
  {
    words: 'unexempt model',
    usage: 'MODEL',
    help: 'apply it again',
    run: (caller, [model]) => remove(caller, 'exemptModels', model, `${model} is no longer exempt.`),
  },
  {
    words: 'unexempt player',
    usage: 'PLAYER',
    help: 'apply it again',
    run: (caller, [name]) => remove(caller, 'exemptPlayers', name, `${name} is no longer exempt.`),
  },
  {
    words: 'admin add',
    usage: 'PLAYER',
    help: 'make an online player an admin; a guest for this visit',
    run: addAdmin,
  },
  { words: 'admin remove', usage: 'PLAYER', help: 'by name or account id', run: removeAdmin },
];
