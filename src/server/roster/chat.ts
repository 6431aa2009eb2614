import { CATALOGUES, type Language } from '../../texts';
import type { ChatKey } from '../../texts/en';
import { fill, type TextValues } from '../../texts/fill';
import { EVERYONE, sendChat } from '../host/host';
import { allPlayers, type Player } from './state';

const MAX_HELD_LINES = 8;

export function textIn(language: Language, key: ChatKey, values?: TextValues): string {
  return fill(CATALOGUES[language].chat[key], values);
}

/** Chat sent while a player is joining is lost, so it waits until they have settled. */
export function sayText(player: Player, text: string): void {
  if (player.isLoaded && player.settlesAtS === undefined) sendChat(player.pid, text);
  else if (player.heldChat.length < MAX_HELD_LINES) player.heldChat.push(text);
}

export function say(player: Player, key: ChatKey, values?: TextValues): void {
  sayText(player, textIn(player.language, key, values));
}

export function releaseHeldChat(player: Player): void {
  for (const text of player.heldChat) sendChat(player.pid, text);
  player.heldChat = [];
}

/** Tells everyone who has settled, each in their language: by one broadcast if they share it. */
export function announce(textFor: (language: Language) => string): void {
  const texts = new LuaMap<Language, string>();
  const listeners: Player[] = [];
  let languages = 0;
  let isAnyoneJoining = false;
  for (const player of allPlayers()) {
    isAnyoneJoining ||= player.settlesAtS !== undefined;
    if (!player.isLoaded || player.settlesAtS !== undefined) continue;
    listeners.push(player);
    if (texts.has(player.language)) continue;
    texts.set(player.language, textFor(player.language));
    languages++;
  }
  if (languages === 1 && !isAnyoneJoining) return sendChat(EVERYONE, textFor(listeners[0].language));
  for (const player of listeners) sendChat(player.pid, texts.get(player.language) ?? '');
}
