import type { Spec } from '../core/spec';
import type { Measure } from './measure';

// The game and vehicle VMs talk by queueing Lua text, so each needs the other's global name and functions.
export const GAME_EXTENSION = 'scrutineer';
export const VEHICLE_EXTENSION = 'scrutineerVehicle';

export const MAX_REASON_LENGTH = 160;

/** The game checks it. Every spawn loads the vehicle's Lua anew, so that is kept small. */
export type UncheckedMeasure = Exclude<Measure, { status: 'rated' }> | { status: 'rated'; spec: Partial<Spec> };

export interface VehicleCalls {
  measure: (request: number) => void;
  setHold: (held: boolean) => void;
  /** The game has frozen it through the bridge, perhaps at the request of the VM before a respawn. */
  noteBridgeFreeze: () => void;
}

export interface CallsFromVehicle {
  takeMeasure: (gameId: number, request: number, measure: UncheckedMeasure) => void;
  /** Asks for the freeze through the game's vehicle bridge, where the controller's own call had no effect. */
  bridgeFreeze: (gameId: number, frozen: boolean) => void;
}

/** Lua text for a call that does nothing if the extension is gone. Each argument is Lua text already. */
export function callText(extension: string, name: string, luaArguments: readonly string[]): string {
  return `if ${extension} then ${extension}.${name}(${luaArguments.join(',')}) end`;
}
