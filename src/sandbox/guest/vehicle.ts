import type { VehicleFacts } from '../effects';
import { addGlobals, hook, newMachine, runQueue, type Machine, type MachineSetup } from './extensions';
import { expectType, functions, strict, type Table } from './host';
import { devicesOf, reviveSnapshot, snapshotGlobals, type Snapshot } from './snapshot';

export interface Vehicle extends VehicleFacts {
  gameId: number;
  model: string;
  /** Absent for another player's car, whose VM the sandbox does not run. */
  snapshot?: Snapshot;
  machine?: Machine;
  values: Record<string, unknown>;
  throttle: number;
  distanceM: number;
  parkedS: number;
  needsBridge: boolean;
}

const DRIVE_MS2 = 5;
const BRAKE_MS2 = 9;
const TOP_SPEED_MS = 30;

export function newVehicle(gameId: number, model: string, needsBridge: boolean): Vehicle {
  const facts = { isFrozen: false, speedMs: 0, ignitionLevel: 2, freezeWrites: 0, commands: 0 };
  return { ...facts, gameId, model, values: {}, throttle: 0, distanceM: 0, parkedS: Infinity, needsBridge };
}

/** Only the number 1 freezes; `true` releases. */
export function setFreeze(vehicle: Vehicle, mode: unknown): void {
  vehicle.isFrozen = mode === 1;
  vehicle.freezeWrites++;
}

export function startVehicleVm(
  vehicle: Vehicle,
  snapshotKey: string,
  setup: MachineSetup,
  toGame: (source: string) => void,
): void {
  const snapshot = reviveSnapshot(snapshotKey);
  vehicle.snapshot = snapshot;
  if (snapshot.v.data.information?.simpleObject === true) return;
  vehicle.machine = newMachine(setup);
  const obj = functions({
    getId: (self: unknown) => {
      expectType(self, 'table', 'obj:getId');
      return vehicle.gameId;
    },
    queueGameEngineLua: (_: Table, source: string) => {
      expectType(source, 'string', 'obj:queueGameEngineLua');
      toGame(source);
    },
    calcBeamStats: () => ({ total_weight: snapshot.obj?.totalWeight }),
  });
  const controller = functions({
    setFreeze: (mode: unknown) => {
      if (!vehicle.needsBridge) setFreeze(vehicle, mode);
    },
  });
  const electrics = functions({ setIgnitionLevel: (level: number) => (vehicle.ignitionLevel = level) });
  addGlobals(vehicle.machine, {
    ...snapshotGlobals(snapshot),
    obj: strict('obj', obj),
    controller: strict('controller', controller),
    electrics: strict('electrics', { ...electrics, values: vehicle.values }),
  });
}

/** The hook runs first, so whatever it sets is wiped. */
export function resetVehicle(vehicle: Vehicle): void {
  if (vehicle.machine !== undefined) hook(vehicle.machine, 'onReset');
  vehicle.isFrozen = false;
  vehicle.speedMs = 0;
}

/** A freeze brakes and opens the gearbox. A motor without one, or a rocket, overpowers the brakes. */
function isPushed({ snapshot, values, isFrozen, ignitionLevel }: Vehicle): boolean {
  if (snapshot === undefined) return false;
  const isOn = (control: string | undefined): boolean =>
    ((values[control ?? 'throttle'] as number | undefined) ?? 0) > 0;
  for (const [, { control }] of snapshot.v.data.thrusters ?? new LuaTable<number, { control?: string }>()) {
    if (isOn(control)) return true;
  }
  if (ignitionLevel < 2 || (isFrozen && snapshot.powertrain.devices?.gearbox !== undefined)) return false;
  return (
    devicesOf(snapshot, (device) => device.deviceCategories.engine === true && isOn(device.electricsThrottleName))
      .length > 0
  );
}

/** The driver floors the pedal and holds the rocket button. */
function runControllers({ snapshot, values, throttle, isFrozen }: Vehicle): void {
  values.freezeState = isFrozen;
  if (snapshot === undefined || (throttle === 0 && values.pedal !== 1)) return;
  values.pedal = throttle;
  for (const engine of devicesOf(snapshot, (device) => device.deviceCategories.engine === true)) {
    values[engine.electricsThrottleName ?? 'throttle'] = throttle;
  }
  for (const [, { control }] of snapshot.v.data.thrusters ?? new LuaTable<number, { control?: string }>()) {
    if (control?.startsWith('jato') === true) values[control] = throttle;
  }
}

/** One frame, in the game's order: commands, controllers, extensions, powertrain. */
export function stepVehicle(vehicle: Vehicle, dtS: number): void {
  const { machine } = vehicle;
  if (machine === undefined) return;
  runQueue(machine);
  if (dtS === 0) return;
  runControllers(vehicle);
  hook(machine, 'updateGFX', dtS);
  const gainMs = (vehicle.throttle > 0 && isPushed(vehicle) ? DRIVE_MS2 : -BRAKE_MS2) * dtS;
  const speedMs = Math.min(Math.max(vehicle.speedMs + gainMs, 0), TOP_SPEED_MS);
  vehicle.distanceM += ((vehicle.speedMs + speedMs) / 2) * dtS;
  vehicle.speedMs = speedMs;
}
