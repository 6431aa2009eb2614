import type { Measure } from './measure';

// The game and vehicle VMs talk by queueing Lua text, so each needs the other's global name and functions.
export const GAME_EXTENSION = 'scrutineer';
export const VEHICLE_EXTENSION = 'scrutineerVehicle';

export interface VehicleCalls {
  measure: (request: number) => void;
  setHold: (held: boolean) => void;
}

export interface CallsFromVehicle {
  takeMeasure: (gameId: number, request: number, measure: Measure) => void;
  /** Asks for the freeze through the game's vehicle bridge, where the controller's own call had no effect. */
  bridgeFreeze: (gameId: number, frozen: boolean) => void;
}

/** Lua text for a call that does nothing if the extension is gone. Each argument is Lua text already. */
export function callText(extension: string, name: string, luaArguments: readonly string[]): string {
  return `if ${extension} then ${extension}.${name}(${luaArguments.join(',')}) end`;
}
