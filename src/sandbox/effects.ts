// What the Lua side of the sandbox tells the Node side. Both compile this file.

/** A call that the real host would refuse, or would answer with a logged error. */
export type Fault = { kind: 'fault'; text: string };

export type ServerEffect =
  | Fault
  | { kind: 'log'; text: string }
  | { kind: 'event'; pid: number; name: string; data: string }
  | { kind: 'chat'; pid: number; text: string }
  | { kind: 'removed'; pid: number; vid: number }
  | { kind: 'plugins'; name: string; data: string; sender?: string };

export type GameEffect =
  | Fault
  | { kind: 'log'; game: number; level: string; text: string }
  | { kind: 'event'; game: number; name: string; data: string }
  | { kind: 'ui'; game: number; name: string; json: string }
  | {
      kind: 'position';
      game: number;
      gameId: number;
      distanceM: number;
      speedMs: number;
      timeS: number;
      isParked: boolean;
    };

export interface Reply<E> {
  result?: unknown;
  effects: E[];
}

export interface VehicleFacts {
  /** Kept from driving, by the game's flag or by its controls. */
  isFrozen: boolean;
  hasFreezeFlag: boolean;
  speedMs: number;
  ignitionLevel: number;
  freezeWrites: number;
  /** Lua commands that the game has queued for it. */
  commands: number;
}

/** How a vehicle truly behaves, whatever its tables say. */
export interface Truth {
  /** Over the power that its tables give. */
  powerShare: number;
  gravityMs2: number;
  airDensityShare: number;
  headwindMs: number;
  dragAreaM2: number;
  downforceAreaM2: number;
  /** Until a reset. */
  looseNodes: number[];
  /** A script of its own works the throttle after us, so only the freeze flag stops it. */
  ignoresControls: boolean;
  /** A script of its own sets `outputTorqueState` each frame, before our hook or after it. */
  restoresTorque: 'never' | 'before' | 'after';
}

/** By model: its info file, and those of its configurations. A name may be a table of texts by language. */
export type InstalledVehicles = Record<
  string,
  { info: Record<string, unknown>; configs: Record<string, Record<string, unknown>>; isBroken?: boolean } | undefined
>;

/** How one simulated game differs from the current one with BeamMP. */
export interface GameOptions {
  hasBeamMp?: boolean;
  /** Game 0.33: no `getObjectByID` and no `ui_appLayouts`. */
  isOldGame?: boolean;
  /** Only a freeze through the vehicle bridge takes effect, as one report about 0.39 has it. */
  needsBridge?: boolean;
  settings?: Record<string, string>;
  installed?: InstalledVehicles;
}

export interface Timing {
  calls: number;
  totalS: number;
  longestS: number;
}

export type TableOrder = 'rising' | 'falling';
