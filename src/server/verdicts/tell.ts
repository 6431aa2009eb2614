import { carToken, withNames } from '../../protocol/car-names';
import { logLine } from '../host/host';
import { take } from '../host/rate-limit';
import { audit } from '../records/audit';
import { tellChatHook } from '../records/chat-hook';
import { sayText } from '../roster/chat';
import { allPlayers, nowS, type Car, type Player } from '../roster/state';
import { isAdmin } from '../rules/access';
import { rememberFlag } from '../rules/admin-facts';
import { refreshStanding } from '../rules/standing';
import { carFacts } from './judge';

// One player who floods can fill neither the logs, the admins' chat nor Discord.
const CONSOLE_RATE = { burst: 10, perS: 0.1 };
const AUDIT_RATE = { burst: 300, perS: 0.5 };
const FLAG_RATE = { burst: 5, perS: 1 / 60 };
const HOOK_RATE = { burst: 5, perS: 1 / 60 };
const REFLAG_S = 120;

export function logAbout(owner: Player, text: string): void {
  if (take(owner.buckets, 'console', CONSOLE_RATE, nowS())) logLine(text);
}

export function tellConsoleAndHook(owner: Player, text: string): void {
  logAbout(owner, text);
  if (take(owner.buckets, 'hook', HOOK_RATE, nowS())) tellChatHook(text);
}

export function auditCar(kind: 'verdict' | 'flag' | 'removal', car: Car, owner: Player, more: object = {}): void {
  if (take(owner.buckets, 'audit', AUDIT_RATE, nowS())) audit(kind, { ...carFacts(car, owner), ...more });
}

export function tellAdmins(text: string): void {
  for (const player of allPlayers()) if (isAdmin(player)) sayText(player, text);
}

export interface Flag {
  reason: string;
  /** Follows the car's name. */
  text: string;
  figures?: object;
}

/** Tells the console, the log and the admins, at most once in two minutes for one car and reason. */
export function flag(car: Car, owner: Player, { reason, text, figures = {} }: Flag): void {
  car.flagCount = (car.flagCount ?? 0) + 1;
  if (nowS() - (car.flaggedAtS[reason] ?? -Infinity) < REFLAG_S) return;
  car.flaggedAtS[reason] = nowS();
  const line = `Flag: ${owner.name}'s ${carToken(car)} ${text}.`;
  tellConsoleAndHook(owner, withNames(line));
  auditCar('flag', car, owner, { ...figures, reason });
  if (!take(owner.buckets, 'flag', FLAG_RATE, nowS())) return;
  tellAdmins(line);
  rememberFlag(`${owner.name}'s ${car.model} ${text}.`);
  for (const player of allPlayers()) if (isAdmin(player)) refreshStanding(player);
}
