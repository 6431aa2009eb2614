import { need, needNumber } from '../geometry';

const NODES_PER_FRAME = 500;

export interface Mass {
  massKg: number;
  centre: Vector;
}

/** Dry: `nodeWeight` leaves fuel out, and never changes. Yields between frames. */
export function* measureMass(): Generator<undefined, Mass> {
  let [massKg, x, y, z, count] = [0, 0, 0, 0, 0];
  for (const [, node] of need(v.data.nodes, 'v.data.nodes')) {
    const weightKg = needNumber(node?.nodeWeight, 'nodeWeight');
    const position = need(node?.pos, 'node position');
    massKg += weightKg;
    x += weightKg * position.x;
    y += weightKg * position.y;
    z += weightKg * position.z;
    count++;
    if (count % NODES_PER_FRAME === 0) yield;
  }
  if (massKg <= 0) throw 'the vehicle has no mass';
  return { massKg, centre: { x: x / massKg, y: y / massKg, z: z / massKg } };
}

/** What the tanks hold at spawn, however much has burnt since. */
export function startingFuelKg(): number {
  let fuelKg = 0;
  for (const [, tank] of energyStorage.getStorages()) {
    if (tank.type === 'fuelTank' && tank.fuelNodeMassCoef !== 0)
      fuelKg += (tank.startingCapacity ?? 0) * (tank.fuelLiquidDensity ?? 0);
  }
  return fuelKg;
}
