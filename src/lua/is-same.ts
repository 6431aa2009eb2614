/** Whether two values of plain data are equal throughout. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  const [left, right] = [a as LuaTable<AnyNotNil, unknown>, b as LuaTable<AnyNotNil, unknown>];
  for (const [key] of right) if (!left.has(key)) return false;
  for (const [key, value] of left) if (!isSame(value, right.get(key))) return false;
  return true;
}
