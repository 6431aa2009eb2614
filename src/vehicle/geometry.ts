import { isFiniteNumber } from '../core/data/numbers';

/** Stops the probe with a reason that names what this game or vehicle lacks. */
export function need<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw `the game has no ${name}`;
  return value;
}

export function needNumber(value: unknown, name: string): number {
  return need(isFiniteNumber(value) ? value : undefined, name);
}

/** The game takes its default for anything that is not a number. */
export function numberOr(value: unknown, fallback: number): number {
  return typeof value === 'number' ? value : fallback;
}

/** As designed, so neither damage nor suspension travel moves it. */
export function nodePosition(id: number): Vector {
  return need(need(v.data.nodes, 'v.data.nodes').get(id)?.pos, 'node position');
}

export function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

/** a + b × scale. */
export function plus(a: Vector, b: Vector, scale: number): Vector {
  return { x: a.x + b.x * scale, y: a.y + b.y * scale, z: a.z + b.z * scale };
}

export function unit(a: Vector): Vector | undefined {
  const length = Math.sqrt(dot(a, a));
  return length > 1e-9 ? { x: a.x / length, y: a.y / length, z: a.z / length } : undefined;
}

export interface Axes {
  forward: Vector;
  up: Vector;
  side: Vector;
}

/** Forward is not always −Y, so the axes come from the reference nodes. */
export function vehicleAxes(): Axes {
  const ids = need(v.data.refNodes?.get(0), 'v.data.refNodes');
  const origin = nodePosition(ids.ref);
  const forward = need(unit(plus(origin, nodePosition(ids.back), -1)), 'forward direction');
  const raised = plus(nodePosition(ids.up), origin, -1);
  const up = need(unit(plus(raised, forward, -dot(raised, forward))), 'up direction');
  const side = {
    x: forward.y * up.z - forward.z * up.y,
    y: forward.z * up.x - forward.x * up.z,
    z: forward.x * up.y - forward.y * up.x,
  };
  return { forward, up, side };
}
