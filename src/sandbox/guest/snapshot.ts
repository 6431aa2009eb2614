import { functions, runDefined, strict, type Table } from './host';

interface Device {
  type: string;
  deviceCategories: Record<string, boolean | undefined>;
  children?: Device[];
  wheel?: Table;
  electricsThrottleName?: string;
  maxPower?: number;
}

/** A vehicle's tables as its VM holds them. */
export interface Snapshot {
  v: {
    data: {
      information?: { simpleObject?: boolean };
      thrusters?: LuaTable<number, { control?: string }>;
      nodes?: LuaTable<number, { nodeWeight?: number } | undefined>;
    };
  };
  wheels: Table;
  powertrain: { devices?: Record<string, Device> };
  energyStorage?: { storages?: Table };
  obj?: { totalWeight?: number };
}

type Vector = { x: number; y: number; z: number };

export function vec3(x: number | Vector, y = 0, z = 0): Vector {
  return setmetatable(typeof x === 'number' ? { x, y, z } : { x: x.x, y: x.y, z: x.z }, VECTOR_METHODS as never);
}

const VECTOR_METHODS = functions({
  __add: (a: Vector, b: Vector) => vec3(a.x + b.x, a.y + b.y, a.z + b.z),
  __sub: (a: Vector, b: Vector) => vec3(a.x - b.x, a.y - b.y, a.z - b.z),
  __div: (a: Vector, by: number) => vec3(a.x / by, a.y / by, a.z / by),
  dot: (a: Vector, b: Vector) => a.x * b.x + a.y * b.y + a.z * b.z,
});
VECTOR_METHODS.__index = VECTOR_METHODS;

export function reviveSnapshot(key: string): Snapshot {
  return runDefined(key, functions({ vec3 })) as Snapshot;
}

export function devicesOf(snapshot: Snapshot, isWanted: (device: Device) => boolean): Device[] {
  return Object.values(snapshot.powertrain.devices ?? {}).filter((device) => isWanted(device));
}

function childWheels(device: Device): Table[] {
  if (device.type === 'shaft' && device.wheel !== undefined) return [device.wheel];
  return (device.children ?? []).reduce<Table[]>((found, child) => found.concat(childWheels(child)), []);
}

/** The globals of a vehicle VM that only read the snapshot. */
export function snapshotGlobals(snapshot: Snapshot): Table {
  const powertrain = functions({
    getDevicesByCategory: (category: string) =>
      devicesOf(snapshot, (device) => device.deviceCategories[category] === true),
    getDevices: () => snapshot.powertrain.devices ?? {},
    getDevicesByType: (wanted: string) => devicesOf(snapshot, (device) => device.type === wanted),
    getChildWheels: (device: Device) => childWheels(device),
  });
  return {
    ...functions({ vec3, tableSizeC: (table: Table) => Object.keys(table).length }),
    v: snapshot.v,
    wheels: snapshot.wheels,
    powertrain: strict('powertrain', powertrain, ['currentGravity']),
    energyStorage: strict('energyStorage', functions({ getStorages: () => snapshot.energyStorage?.storages ?? {} })),
  };
}
