// What the game knows of a spawned vehicle's parts.

/** One slot. It also lists the parts that would fit, which are not fitted. */
interface PartsNode {
  chosenPartName?: unknown;
  children?: LuaTable<string, PartsNode>;
}

interface VehicleParts {
  /** In 0.39 and 0.40. */
  config?: { partsTree?: PartsNode };
  /** In 0.33: each slot's part, or "". */
  chosenParts?: LuaTable<string, unknown>;
}
