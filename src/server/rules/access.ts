import type { Player } from '../roster/state';
import { rules } from './in-force';

/** Digits are an account id and never a name, or anyone could register an admin's id as their name. */
export function isEntryFor(entry: string, player: Player): boolean {
  const isId = (string.match(entry, '^%d+$')[0] as string | undefined) !== undefined;
  return isId ? entry === player.accountId : entry.toLowerCase() === player.name.toLowerCase();
}

export function isAdmin(player: Player): boolean {
  if (player.isAdminForVisit === true) return true;
  return !player.isGuest && rules().settings.admins.some((entry) => isEntryFor(entry, player));
}

export function isExemptPlayer(player: Player): boolean {
  return rules().settings.exemptPlayers.some((entry) => isEntryFor(entry, player));
}

export function isExempt(player: Player, model: string): boolean {
  return rules().exemptModels.has(model.toLowerCase()) || isExemptPlayer(player);
}
