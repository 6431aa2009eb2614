import type { Timing } from '../effects';
import type { Disk } from './disk';
import { emit, expectType, fault, functions, refuse, strict, type Table } from './host';

export interface Seat {
  name: string;
  isGuest: boolean;
  accountId?: string;
  isLoaded: boolean;
  vehicles: LuaMap<number, string>;
  /** Kept after the vehicle is deleted, as on the real server. */
  positions: LuaMap<number, Table>;
}

export interface Server {
  env: Table;
  disk: Disk;
  seats: LuaMap<number, Seat>;
  handlers: LuaMap<string, string[]>;
  timers: { name: string; intervalS: number; dueS: number }[];
  /** Fired once the running handler has ended. */
  deferred: [string, ...unknown[]][];
  nowS: number;
  wallS: number;
  timing: Timing;
  level: string;
  /** Certain only once a player has connected. */
  hasNetwork?: boolean;
}

export const MAP_SETTING = 4;

function integer(value: number, where: string): number {
  if (math.type(value) !== 'integer') refuse(`MP.${where}: expected an integer, got ${tostring(value)}`);
  return value;
}

function text(value: string, where: string): string {
  expectType(value, 'string', `MP.${where}`);
  return value;
}

function recipient(server: Server, pid: number, where: string): number {
  if (integer(pid, where) !== -1 && !server.seats.has(pid)) fault(`MP.${where}: no player ${pid}`);
  if (server.hasNetwork !== true) fault(`MP.${where}: a send before the network is up crashes the server`);
  return pid;
}

function stopwatch(server: Server): Table {
  let startS = server.nowS;
  const single = (value: number): number => string.unpack('f', string.pack('f', value))[0] as number;
  return strict(
    'timer',
    functions({
      GetCurrent: () => single(server.nowS - startS),
      Start: () => {
        startS = server.nowS;
      },
    }),
  );
}

function removeVehicle(server: Server, pid: number, vid: number): LuaMultiReturn<[boolean, string]> {
  if (server.seats.get(integer(pid, 'RemoveVehicle'))?.vehicles.delete(integer(vid, 'RemoveVehicle')) !== true) {
    return $multi(false, 'Vehicle does not exist');
  }
  emit({ kind: 'removed', pid, vid });
  server.deferred.push(['onVehicleDeleted', pid, vid]);
  return $multi(true, '');
}

function positionRaw(server: Server, pid: number, vid: number): LuaMultiReturn<[Table | undefined, string]> {
  const position = server.seats.get(integer(pid, 'GetPositionRaw'))?.positions.get(integer(vid, 'GetPositionRaw'));
  if (position?.isGarbled === true) {
    emit({ kind: 'log', text: 'string given to JsonDecode is not valid json' });
    return $multi(undefined, 'Packet decode failed');
  }
  if (position?.parkedAtS !== undefined) {
    const tim = (position.tim as number) + server.nowS - (position.parkedAtS as number);
    return $multi({ pos: position.pos, vel: position.vel, tim }, '');
  }
  return $multi(position, position === undefined ? 'Vehicle not found' : '');
}

function copyOrNil<V>(map: LuaMap<number, V> | undefined, valueOf: (value: V) => string): unknown {
  const copy = new LuaMap<number, string>();
  for (const [key, value] of map ?? new LuaMap<number, V>()) copy.set(key, valueOf(value));
  return copy.isEmpty() ? undefined : copy;
}

/** The server's MP table. It coerces nothing, and `Util` is left out on purpose: its JSON decoder can crash a server. */
export function mpApi(server: Server): Table {
  const seat = (pid: number, where: string): Seat | undefined => server.seats.get(integer(pid, where));
  return strict(
    'MP',
    functions({
      RegisterEvent: (event: string, handler: string) => {
        const names = server.handlers.get(text(event, 'RegisterEvent')) ?? [];
        if (!names.includes(text(handler, 'RegisterEvent'))) names.push(handler);
        server.handlers.set(event, names.sort());
      },
      CreateEventTimer: (name: string, intervalMs: number) => {
        const intervalS = integer(intervalMs, 'CreateEventTimer') / 1000;
        if (intervalMs < 25) fault('MP.CreateEventTimer: the server warns of a timer under 25 ms');
        server.timers.push({ name: text(name, 'CreateEventTimer'), intervalS, dueS: server.nowS + intervalS });
      },
      CancelEventTimer: (name: string) => {
        server.timers = server.timers.filter((timer) => timer.name !== text(name, 'CancelEventTimer'));
      },
      CreateTimer: () => stopwatch(server),
      TriggerGlobalEvent: (name: string, data: string, sender?: string) =>
        emit({ kind: 'plugins', name: text(name, 'TriggerGlobalEvent'), data, sender }),
      TriggerClientEvent: (pid: number, name: string, data: string) => {
        const where = 'TriggerClientEvent';
        emit({ kind: 'event', pid: recipient(server, pid, where), name: text(name, where), data: text(data, where) });
      },
      SendChatMessage: (pid: number, message: string) =>
        emit({ kind: 'chat', pid: recipient(server, pid, 'SendChatMessage'), text: text(message, 'SendChatMessage') }),
      RemoveVehicle: (pid: number, vid: number) => removeVehicle(server, pid, vid),
      GetServerVersion: (): LuaMultiReturn<number[]> => $multi(3, 6, 0),
      GetPlayers: () => copyOrNil(server.seats, ({ name }) => name) ?? {},
      GetPlayerName: (pid: number) => seat(pid, 'GetPlayerName')?.name ?? '',
      IsPlayerGuest: (pid: number) => seat(pid, 'IsPlayerGuest')?.isGuest ?? false,
      IsPlayerConnected: (pid: number) => seat(pid, 'IsPlayerConnected')?.isLoaded ?? false,
      GetPlayerIdentifiers: (pid: number) => {
        const found = seat(pid, 'GetPlayerIdentifiers');
        return found === undefined ? undefined : { ip: '127.0.0.1', beammp: found.accountId };
      },
      GetPlayerVehicles: (pid: number) => copyOrNil(seat(pid, 'GetPlayerVehicles')?.vehicles, (data) => data),
      Get: (setting: number) => (integer(setting, 'Get') === MAP_SETTING ? server.level : 0),
      GetPositionRaw: (pid: number, vid: number) => positionRaw(server, pid, vid),
    }),
  );
}
