import type { TableOrder } from '../effects';
import { fault, functions, replacedGlobals } from './host';

type Keyed = LuaTable<string | number, unknown>;

function comesFirst(a: string | number, b: string | number): boolean {
  return typeof a === typeof b ? a < b : typeof a === 'number';
}

/** Lua leaves a walk undefined once a key is added, so that is a fault here. */
function checkNoKeyWasAdded(walked: Keyed, keys: readonly (string | number)[]): void {
  const known = new LuaSet<string | number>();
  for (const key of keys) known.add(key);
  for (const [key] of walked) if (!known.has(key)) fault(`the key ${key} was added to a table during a walk over it`);
}

function pairsIn(order: TableOrder, walked: Keyed): (this: void) => LuaMultiReturn<unknown[]> {
  const keys: (string | number)[] = [];
  for (const [key] of walked) keys.push(key);
  table.sort(keys, (a, b) => (order === 'rising' ? comesFirst(a, b) : comesFirst(b, a)));
  let at = 0;
  return () => {
    while (at < keys.length) {
      const key = keys[at++];
      if (walked.get(key) !== undefined) return $multi(key, walked.get(key));
    }
    checkNoKeyWasAdded(walked, keys);
    return $multi(undefined);
  };
}

/** Gives the machines made from now on a `pairs` of that order; with none, Lua's own. */
export function setTableOrder(order: TableOrder | undefined): void {
  const ordered = order === undefined ? {} : functions({ pairs: (walked: Keyed) => pairsIn(order, walked) });
  replacedGlobals.pairs = ordered.pairs;
}
