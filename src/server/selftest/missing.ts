import { keysInOrder } from '../../lua/in-order';
import { missingCalls } from '../../lua/try-calls';
import { featureOf, optionalCalls, SERVER_CALLS, type Feature } from '../../protocol/host-calls';
import { allPlayers, type Player } from '../roster/state';
import { LOSSES } from './meanings';

const NAMES_SHOWN = 5;

function addOnce<K extends string>(lists: LuaMap<K, string[]>, key: K, item: string): void {
  const list = lists.get(key) ?? [];
  if (!list.includes(item)) list.push(item);
  lists.set(key, list);
}

/** One text for each feature. A name that is not in our lists is dropped, so no client's text gets through. */
export function lossTexts(calls: readonly string[]): string[] {
  const byFeature = new LuaMap<Feature, string[]>();
  for (const call of calls) {
    const feature = featureOf(call);
    if (feature !== undefined) addOnce(byFeature, feature, call);
  }
  return keysInOrder(byFeature).map(
    (feature) => `${(byFeature.get(feature) ?? []).join(', ')}. Turns off: ${LOSSES[feature]}.`,
  );
}

export function takeMissing(player: Player, calls: readonly string[]): void {
  player.losses = lossTexts(calls);
}

/** For `pi status`: what the server and the players' games lack. */
export function missingCallLines(): string[] {
  const owners = new LuaMap<string, string[]>();
  for (const { name, losses } of allPlayers()) for (const loss of losses ?? []) addOnce(owners, loss, name);
  const lines = lossTexts(missingCalls(optionalCalls(SERVER_CALLS))).map((loss) => `Missing on the server: ${loss}`);
  for (const loss of keysInOrder(owners).slice(0, Object.keys(LOSSES).length)) {
    const names = owners.get(loss) ?? [];
    const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
    lines.push(`Missing for ${names.slice(0, NAMES_SHOWN).join(', ')}${more}: ${loss}`);
  }
  return lines;
}
