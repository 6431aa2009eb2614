import { WATTS_PER_HP } from '../../core/physics/constants';
import { hook, runQueue, type Machine } from './extensions';
import type { Table } from './host';
import type { Snapshot } from './snapshot';
import type { Vehicle } from './vehicle';

const DRIVE_MS2 = 5;
const BRAKE_MS2 = 9;
const ROLLING_MS2 = 0.3;
const TOP_SPEED_MS = 30;
const EFFICIENCY = 0.9;
const NO_WHEELS = new LuaTable<number, never>();
const NO_THRUSTERS = new LuaTable<number, { control?: string }>();

function restoreTorque({ engines }: Vehicle): void {
  for (const engine of engines) if (engine.outputTorqueState !== undefined) engine.outputTorqueState = 1;
}

/** The hook runs first, so whatever it sets is wiped. */
export function resetVehicle(vehicle: Vehicle): void {
  if (vehicle.machine !== undefined) hook(vehicle.machine, 'onReset');
  [vehicle.isFrozen, vehicle.hasFreezeFlag, vehicle.speedMs, vehicle.truth.looseNodes] = [false, false, 0, []];
  restoreTorque(vehicle);
}

function controlOf({ values }: Vehicle, name: unknown): number {
  return (values[name as string] as number | undefined) ?? 0;
}

/** The flag opens the gearbox, as the clutch does. Neither stops a motor that has no gearbox. */
function wheelPowerW(vehicle: Vehicle, snapshot: Snapshot): number {
  const { truth, throttle, hasFreezeFlag } = vehicle;
  const isOpen = hasFreezeFlag || (controlOf(vehicle, 'clutchRatio') === 0 && !truth.ignoresControls);
  if (vehicle.ignitionLevel < 2 || (isOpen && snapshot.powertrain.devices?.gearbox !== undefined)) return 0;
  let powerHp = 0;
  for (const engine of vehicle.engines) {
    const pedal = truth.ignoresControls ? throttle : controlOf(vehicle, engine.electricsThrottleName ?? 'throttle');
    powerHp +=
      pedal * ((engine.outputTorqueState as number | undefined) ?? 1) * ((engine.maxPower as number | undefined) ?? 0);
  }
  return EFFICIENCY * truth.powerShare * powerHp * WATTS_PER_HP;
}

/** Any drive overpowers the brakes. A driver who is off the throttle is on the brakes. */
function accelerationMs2(vehicle: Vehicle, snapshot: Snapshot, powerW: number): number {
  if (vehicle.throttle === 0) return -BRAKE_MS2;
  for (const [, { control }] of snapshot.v.data.thrusters ?? NO_THRUSTERS) {
    if (controlOf(vehicle, control ?? '') > 0) return DRIVE_MS2;
  }
  if (powerW > 0) return Math.min(DRIVE_MS2, powerW / (snapshot.obj?.totalWeight ?? 1) / Math.max(vehicle.speedMs, 1));
  return -ROLLING_MS2 - BRAKE_MS2 * (vehicle.hasFreezeFlag ? 1 : controlOf(vehicle, 'brake'));
}

/** The driver floors the pedal and holds the rocket button. */
function runControllers(vehicle: Vehicle, snapshot: Snapshot): void {
  const { values, throttle } = vehicle;
  [values.freezeState, values.airspeed] = [vehicle.hasFreezeFlag, vehicle.speedMs];
  [values.clutchRatio, values.brake, values.throttle] = [1, 0, throttle];
  for (const engine of vehicle.engines)
    values[(engine.electricsThrottleName as string | undefined) ?? 'throttle'] = throttle;
  for (const [, { control }] of snapshot.v.data.thrusters ?? NO_THRUSTERS) {
    if (control?.startsWith('jato') === true) values[control] = throttle;
  }
}

function applyBrakes(vehicle: Vehicle, { wheels }: Snapshot): void {
  const pedal = vehicle.hasFreezeFlag ? 1 : vehicle.truth.ignoresControls ? 0 : controlOf(vehicle, 'brake');
  for (const [, wheel] of (wheels.wheels as LuaTable<number, Record<string, number | undefined>>) ?? NO_WHEELS)
    wheel.desiredMainBrakingTorque = pedal * (wheel.brakeTorque ?? 0);
}

function runHook(vehicle: Vehicle, machine: Machine, snapshot: Snapshot, dtS: number): void {
  (machine.env.powertrain as Table).currentGravity = -vehicle.truth.gravityMs2;
  runControllers(vehicle, snapshot);
  if (vehicle.truth.restoresTorque === 'before') restoreTorque(vehicle);
  hook(machine, 'updateGFX', dtS);
  if (vehicle.truth.restoresTorque === 'after') restoreTorque(vehicle);
  vehicle.isFrozen = vehicle.hasFreezeFlag || vehicle.values.clutchRatio === 0;
  vehicle.timeS += dtS;
}

/** One frame, in the game's order: commands, controllers, extensions, powertrain. */
export function stepVehicle(vehicle: Vehicle, dtS: number): void {
  const { machine, snapshot } = vehicle;
  if (machine === undefined || snapshot === undefined) return;
  runQueue(machine);
  if (dtS === 0) return;
  snapshot.wheels.wheelPower ??= 0;
  runHook(vehicle, machine, snapshot, dtS);
  applyBrakes(vehicle, snapshot);
  const powerW = wheelPowerW(vehicle, snapshot);
  snapshot.wheels.wheelPower = powerW;
  // Above its top speed, which only a boost brings, the air slows it.
  const ceilingMs = Math.max(TOP_SPEED_MS, vehicle.speedMs - DRIVE_MS2 * dtS);
  const speedMs = Math.min(Math.max(vehicle.speedMs + accelerationMs2(vehicle, snapshot, powerW) * dtS, 0), ceilingMs);
  vehicle.distanceM += ((vehicle.speedMs + speedMs) / 2) * dtS;
  vehicle.speedMs = speedMs;
}

/** Gives the vehicle's Lua the frames of a recorded drive, in place of the sandbox's own. */
export function replayDrive(vehicle: Vehicle, frames: [dtS: number, speedMs: number, wheelPowerW: number][]): void {
  const { machine, snapshot } = vehicle;
  if (machine === undefined || snapshot === undefined) return;
  for (const [dtS, speedMs, powerW] of frames) {
    [vehicle.speedMs, snapshot.wheels.wheelPower] = [speedMs, powerW];
    runHook(vehicle, machine, snapshot, dtS);
  }
  [vehicle.speedMs, snapshot.wheels.wheelPower] = [0, 0];
}
