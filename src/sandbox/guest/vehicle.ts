import type { Truth, VehicleFacts } from '../effects';
import type { Machine } from './extensions';
import type { Table } from './host';
import type { Snapshot } from './snapshot';

export interface Vehicle extends VehicleFacts {
  gameId: number;
  model: string;
  /** Absent for another player's car, whose VM the sandbox does not run. */
  snapshot?: Snapshot;
  machine?: Machine;
  values: Record<string, unknown>;
  truth: Truth;
  engines: Table[];
  throttle: number;
  distanceM: number;
  /** Simulated seconds since it was built. */
  timeS: number;
  /** What its last position packet said. */
  sentAs: 'moving' | 'parked' | 'paused';
  needsBridge: boolean;
}

export function newVehicle(gameId: number, model: string, needsBridge: boolean): Vehicle {
  const facts = { isFrozen: false, hasFreezeFlag: false, speedMs: 0, ignitionLevel: 2, freezeWrites: 0, commands: 0 };
  // By default no car is slipperier, or has more downforce, than any rating takes it to.
  const aero = { headwindMs: 0, dragAreaM2: 1.2, downforceAreaM2: -0.3 };
  const truth = {
    ...aero,
    powerShare: 1,
    gravityMs2: 9.81,
    airDensityShare: 1,
    looseNodes: [],
    ignoresControls: false,
    restoresTorque: 'never' as const,
  };
  const motion = { throttle: 0, distanceM: 0, timeS: 0, sentAs: 'parked' as const };
  return { ...facts, ...motion, gameId, model, values: {}, truth, engines: [], needsBridge };
}

/** Only the number 1 freezes; `true` releases. */
export function setFreeze(vehicle: Vehicle, mode: unknown): void {
  vehicle.hasFreezeFlag = mode === 1;
  vehicle.isFrozen = vehicle.hasFreezeFlag || vehicle.values.clutchRatio === 0;
  vehicle.freezeWrites++;
}
