import { namesCars, withNames } from '../../protocol/car-names';
import { CATALOGUES, type Language } from '../../texts';
import type { ChatKey } from '../../texts/en';
import { fill, type TextValues } from '../../texts/fill';
import { EVERYONE, sendChat } from '../host/host';
import { allPlayers, type Player } from './state';
import { send } from './sync';

const MAX_HELD_LINES = 8;

export function textIn(language: Language, key: ChatKey, values?: TextValues): string {
  return fill(CATALOGUES[language].chat[key], values);
}

/** A line that names a car goes to a game that can fill in the name, and to any other with the keys. */
export function sayNow(player: Player, text: string): void {
  if (player.showsChat === true && namesCars(text)) send(player, { type: 'chat', text });
  else sendChat(player.pid, withNames(text));
}

/** Chat sent while a player is joining is lost, so it waits until they have settled. */
export function sayText(player: Player, text: string): void {
  if (player.isLoaded && player.settlesAtS === undefined) sayNow(player, text);
  else if (player.heldChat.length < MAX_HELD_LINES) player.heldChat.push(text);
}

export function say(player: Player, key: ChatKey, values?: TextValues): void {
  sayText(player, textIn(player.language, key, values));
}

export function releaseHeldChat(player: Player): void {
  for (const text of player.heldChat) sayNow(player, text);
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
  const shared = languages === 1 && !isAnyoneJoining ? texts.get(listeners[0].language) : undefined;
  if (shared !== undefined && !namesCars(shared)) return sendChat(EVERYONE, shared);
  for (const player of listeners) sayNow(player, texts.get(player.language) ?? '');
}
