import type { Seen } from '../core/live/seen';
import type { PartialSpec } from '../core/spec';
import type { CheckName, Finding } from './finding';

// The game and vehicle VMs talk by queueing Lua text, so each needs the other's global name and functions.
export const GAME_EXTENSION = 'scrutineer';
export const VEHICLE_EXTENSION = 'scrutineerVehicle';

/** By folder. Each is an extension, since the game would take too long to parse all of a vehicle's Lua in one frame. */
export const VEHICLE_PARTS = {
  live: 'scrutineerLive',
  probe: 'scrutineerProbe',
  'running-gear': 'scrutineerRunningGear',
  selftest: 'scrutineerSelftest',
};

export const MAX_REASON_LENGTH = 160;

/** The game checks it. Every spawn loads the vehicle's Lua anew, so that is kept small. */
export type UncheckedMeasure =
  | { status: 'rated'; spec: PartialSpec; canCap: boolean }
  | { status: 'exempt' }
  | { status: 'unrated'; reason: string };

export interface VehicleCalls {
  measure: (request: number) => void;
  setHold: (held: boolean) => void;
  /** 100 lifts the restrictor. It is answered by `confirmCap`, once it is in force. */
  setCap: (request: number, powerPercent: number) => void;
  /** The game has frozen it through the bridge, perhaps at the request of the VM before a respawn. */
  noteBridgeFreeze: () => void;
  /** It is answered by one `takeFinding` for each of the vehicle's checks. */
  selftest: (run: number) => void;
}

export interface CallsFromVehicle {
  takeMeasure: (gameId: number, request: number, measure: UncheckedMeasure) => void;
  /** All that it has seen since the build that `request` names was spawned. */
  takeSeen: (gameId: number, request: number, seen: Seen) => void;
  confirmCap: (gameId: number, request: number, powerPercent: number) => void;
  /** Asks for the freeze through the game's vehicle bridge, where the controller's own call had no effect. */
  bridgeFreeze: (gameId: number, frozen: boolean) => void;
  takeFinding: (run: number, check: CheckName, finding: Finding) => void;
  /** The optional calls that this vehicle lacks, if any. */
  takeMissing: (calls: string[]) => void;
}

/** Lua text for a call that does nothing if the extension is gone. `toLua` is the host's own way to quote a value. */
export function callText(
  extension: string,
  name: string,
  values: readonly unknown[],
  toLua: (this: void, value: unknown) => string,
): string {
  return `if ${extension} then ${extension}.${name}(${values.map((value) => toLua(value)).join(',')}) end`;
}
