import { BLOCKS } from '../../protocol/to-game';
import { say, textIn } from '../roster/chat';
import type { Player } from '../roster/state';
import { publishStanding } from '../roster/sync';
import { isAdmin, isExemptPlayer } from './access';
import { adminFacts } from './admin-facts';
import { isEnforcing, rules } from './in-force';

/** Tells a player's game what applies to them alone, if that has changed. */
export function refreshStanding(player: Player): void {
  if (player.clientVersion === undefined) return;
  const isBound = isEnforcing() && !isAdmin(player) && !isExemptPlayer(player);
  const blocks = BLOCKS.filter((block) => isBound && rules().settings.blockActions.includes(block));
  publishStanding(player, { blocks, admin: isAdmin(player) ? adminFacts() : undefined });
  if (blocks.length === 0 || blocks.join() === player.toldBlocks) return;
  player.toldBlocks = blocks.join();
  say(player, 'blocked', { actions: blocks.map((block) => textIn(player.language, block)).join(', ') });
}
