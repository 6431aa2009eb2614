// The BeamMP server's plugin API. Every id and interval must be a Lua integer: a whole float raises.

interface ServerStopwatch {
  /** Seconds, in single precision. */
  GetCurrent(): number;
  Start(): void;
}

declare const MP: {
  /** `handler` is the name of a plain global. */
  RegisterEvent: (this: void, event: string, handler: string) => void;
  CreateEventTimer: (this: void, event: string, intervalMs: number) => void;
  CancelEventTimer: (this: void, event: string) => void;
  CreateTimer: (this: void) => ServerStopwatch;
  TriggerGlobalEvent: (this: void, event: string, ...values: string[]) => void;
  /** A pid of -1 is everyone. */
  TriggerClientEvent: (this: void, pid: number, event: string, data: string) => void;
  SendChatMessage: (this: void, pid: number, text: string) => void;
  RemoveVehicle: (this: void, pid: number, vid: number) => void;
  GetServerVersion: (this: void) => LuaMultiReturn<[number, number, number]>;
  GetPlayers: (this: void) => LuaTable<number, string> | undefined;
  /** Empty for an unknown pid. */
  GetPlayerName: (this: void, pid: number) => string;
  IsPlayerGuest: (this: void, pid: number) => boolean;
  IsPlayerConnected: (this: void, pid: number) => boolean;
  GetPlayerIdentifiers: (this: void, pid: number) => { beammp?: string } | undefined;
  GetPlayerVehicles: (this: void, pid: number) => LuaTable<number, string> | undefined;
  /** Since 3.6.0. */
  Get?: (this: void, setting: number) => unknown;
  Settings: { Map: number };
  /** The client's last packet, unchecked. It outlives the vehicle. */
  GetPositionRaw: (
    this: void,
    pid: number,
    vid: number,
  ) => LuaMultiReturn<[Record<string, unknown> | undefined, string]>;
};

declare const FS: {
  CreateDirectory: (this: void, path: string) => LuaMultiReturn<[boolean, string]>;
  /** Bare names in no order, or nothing for a missing folder. */
  ListFiles: (this: void, path: string) => string[] | undefined;
  /** Replaces an existing file, on Windows too. */
  Rename: (this: void, from: string, to: string) => LuaMultiReturn<[boolean, string]>;
};
