import { sum } from 'simple-statistics';
import type { Snapshot } from '../../../src/sandbox/snapshot';

export type Axle = 'front' | 'rear';
export type Point = [x: number, y: number, z: number];

interface List<T> {
  $from: number;
  $list: T[];
}

export interface Tyre {
  frictionCoef?: number;
  noLoadCoef?: number;
  fullLoadCoef?: number;
  loadSensitivitySlope?: number;
}

export interface Rotator {
  name: string;
  cid: number;
  node1: number;
  node2: number;
  radius: number;
  isPropulsed?: boolean;
  brakeTorque: number;
  initialBrakeTorque: number;
  parkingTorque: number;
  initialParkingTorque: number;
}

export interface Device {
  type: string;
  deviceCategories: Record<string, boolean | undefined>;
  children?: { $device: string }[];
  wheel?: unknown;
  gearRatio?: number;
  gearRatios?: List<number>;
  minGearRatio?: number;
  maxGearRatio?: number;
  maxGearIndex?: number;
  minimumGearChangeTime?: number;
  shiftEfficiency?: number;
  maxPower?: number;
  maxTorque?: number;
  maxRegenTorque?: number;
  maxRPM?: number;
  /** In horsepower, one entry for each rpm. */
  torqueData?: { curves: { power: number[] }[] };
}

interface Node {
  nodeWeight: number;
  pos: { $vec3: Point };
}

/** The parts of a snapshot that the search reads or edits. */
export interface Tables extends Snapshot {
  v: { data: { nodes: List<Node>; triangles: unknown; refNodes: List<Record<string, number>>; wheels: List<Tyre> } };
  wheels: { wheelRotators: List<Rotator> };
  powertrain: { devices: Record<string, Device> };
}

export const devicesOf = (tables: Tables): Device[] => Object.values(tables.powertrain.devices);

export const childrenOf = (tables: Tables, { children }: Device): Device[] =>
  Array.isArray(children) ? children.map(({ $device }) => tables.powertrain.devices[$device]) : [];

export const sourcesOf = (tables: Tables): Device[] =>
  devicesOf(tables)
    .filter(({ maxPower = 0 }) => maxPower > 0)
    .sort((a, b) => (b.maxPower ?? 0) - (a.maxPower ?? 0));

export const gearboxOf = (tables: Tables): Device | undefined =>
  devicesOf(tables).find(({ type }) => type.endsWith('Gearbox'));

export const wheelsOn = (tables: Tables, axle: Axle): Rotator[] =>
  tables.wheels.wheelRotators.$list.filter(({ name }) => name.startsWith(axle === 'front' ? 'F' : 'R'));

export function tyreOn(tables: Tables, axle: Axle): Tyre {
  const { frictionCoef, noLoadCoef, fullLoadCoef, loadSensitivitySlope } =
    tables.v.data.wheels.$list[wheelsOn(tables, axle)[0].cid];
  return { frictionCoef, noLoadCoef, fullLoadCoef, loadSensitivitySlope };
}

function merged(nodes: readonly Node[]): Node {
  const nodeWeight = sum(nodes.map((node) => node.nodeWeight));
  const centre = (i: number): number => sum(nodes.map((node) => node.nodeWeight * node.pos.$vec3[i])) / nodeWeight;
  return { nodeWeight, pos: { $vec3: [centre(0), centre(1), centre(2)] } };
}

/** Much quicker to probe: one node has all the mass, each engine has one curve, and there are no triangles. */
export function slimmed(snapshot: Snapshot): Tables {
  const tables = structuredClone(snapshot) as Tables;
  const { data } = tables.v;
  const all = data.nodes.$list;
  const kept = [merged(all)];
  const keep = (id: number): number => kept.push({ nodeWeight: 0, pos: all[id].pos }) - 1;
  for (const name of ['ref', 'back', 'up']) data.refNodes.$list[0][name] = keep(data.refNodes.$list[0][name]);
  for (const wheel of tables.wheels.wheelRotators.$list)
    [wheel.node1, wheel.node2] = [keep(wheel.node1), keep(wheel.node2)];
  Object.assign(data, { nodes: { $from: 0, $list: kept }, triangles: [], variables: undefined, thrusters: undefined });
  for (const device of devicesOf(tables)) {
    Object.assign(device, { torqueCurve: undefined, regenCurve: undefined });
    for (const [key, value] of Object.entries(device))
      if (/charger$|^nitrousOxideInjection$/.test(key))
        Object.assign(device, { [key]: { isExisting: (value as { isExisting?: boolean }).isExisting } });
    if (device.torqueData !== undefined) device.torqueData.curves = [{ power: device.torqueData.curves[0].power }];
  }
  return { meta: tables.meta, v: tables.v, wheels: tables.wheels, powertrain: tables.powertrain };
}
