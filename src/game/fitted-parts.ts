import type { OwnCar } from './own-cars';

const MAX_TREE_DEPTH = 64;

/** By car, for as long as the car lasts. */
const known = setmetatable(new LuaMap<OwnCar, { request: number; parts?: string[] }>(), { __mode: 'k' });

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
export function fittedParts(car: OwnCar): readonly string[] | undefined {
  if (known.get(car)?.request !== car.request) {
    const [isRead, parts] = pcall(readFittedParts, car.gameId);
    known.set(car, { request: car.request, parts: isRead ? parts : undefined });
  }
  return known.get(car)?.parts;
}
