// Lua walks a table in an order that differs from run to run, which must not reach a packet, a log or a verdict.

export function keysInOrder<K extends string | number>(map: LuaPairsIterable<K, unknown>): K[] {
  const keys: K[] = [];
  for (const [key] of map) keys.push(key);
  table.sort(keys);
  return keys;
}

/** In the order of their keys. */
export function valuesInOrder<K extends string | number, V>(map: LuaMap<K, V> | LuaTable<K, V>): V[] {
  return keysInOrder(map).map((key) => map.get(key) as V);
}
