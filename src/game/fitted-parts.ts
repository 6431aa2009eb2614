const MAX_TREE_DEPTH = 64;

/** Each vehicle's present build. `edits` is unknown for one that was spawned before the extension was loaded. */
const builds = new LuaMap<number, { model?: string; edits?: number; read?: { parts?: string[] } }>();

/** For a spawn, a part change or another model. BeamMP tells the server of the first and the last at once. */
export function noteBuild(gameId: number, model: string | undefined): void {
  const before = builds.get(gameId);
  const isNew = before === undefined ? MPVehicleGE?.getVehicleByGameID(gameId) === undefined : before.model !== model;
  builds.set(gameId, { model, edits: isNew ? 0 : before?.edits === undefined ? undefined : before.edits + 1 });
}

export function forgetBuild(gameId: number): void {
  builds.delete(gameId);
}

export function editsOf(gameId: number): number | undefined {
  return builds.get(gameId)?.edits;
}

function addTree(node: PartsNode, parts: string[], depth: number): void {
  if (typeof node !== 'object' || depth > MAX_TREE_DEPTH) return;
  if (typeof node.chosenPartName === 'string' && node.chosenPartName !== '') parts.push(node.chosenPartName);
  if (typeof node.children === 'object') for (const [, child] of node.children) addTree(child, parts, depth + 1);
}

function readFittedParts(gameId: number): string[] | undefined {
  const data = core_vehicle_manager?.getVehicleData?.(gameId);
  const parts: string[] = [];
  // A game without the tree has `chosenParts`. Its `config.parts` would lack defaults, and keep slots that are gone.
  if (data?.config?.partsTree !== undefined) addTree(data.config.partsTree, parts, 0);
  else if (data?.chosenParts === undefined) return undefined;
  else for (const [, part] of data.chosenParts) if (typeof part === 'string' && part !== '') parts.push(part);
  table.sort(parts);
  return parts;
}

/** The parts that the car really has, whatever BeamMP has told the server. Nothing if this game does not say. */
export function fittedParts({ gameId, model }: { gameId: number; model: string }): readonly string[] | undefined {
  const build = builds.get(gameId) ?? { model };
  builds.set(gameId, build);
  if (build.read === undefined) {
    const [isRead, parts] = pcall(readFittedParts, gameId);
    build.read = { parts: isRead ? parts : undefined };
  }
  return build.read.parts;
}
