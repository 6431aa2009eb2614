import { isFiniteNumber } from '../../core/data/numbers';
import { plainLine } from '../../core/data/text';
import { TO_GAME_EVENT } from '../../protocol/envelope';

// The only file that calls MP. A direct send blocks on a player who has stopped reading; a broadcast does not.
export const EVERYONE = -1;

export function logLine(text: string): void {
  print(`[Scrutineer] ${plainLine(text, 600)}`);
}

export function sendPayload(pid: number, payload: string): void {
  MP.TriggerClientEvent(pid, TO_GAME_EVENT, payload);
}

export function sendChat(pid: number, text: string): void {
  MP.SendChatMessage(pid, plainLine(text, 480));
}

export function tellPlugins(event: string, ...texts: string[]): void {
  MP.TriggerGlobalEvent(event, ...texts);
}

export function removeVehicle(pid: number, vid: number): void {
  MP.RemoveVehicle(pid, vid);
}

/** Includes players who are still loading. */
export function playerNames(): LuaTable<number, string> {
  return MP.GetPlayers() ?? new LuaTable();
}

export function hasFinishedLoading(pid: number): boolean {
  return MP.IsPlayerConnected(pid);
}

export interface Identity {
  name: string;
  isGuest: boolean;
  accountId?: string;
}

export function identityOf(pid: number): Identity | undefined {
  const name = MP.GetPlayerName(pid);
  if (name === '') return undefined;
  const isGuest = MP.IsPlayerGuest(pid);
  return { name, isGuest, accountId: isGuest ? undefined : MP.GetPlayerIdentifiers(pid)?.beammp };
}

/** Each vehicle's spawn data, by vid. */
export function vehiclesOf(pid: number): LuaTable<number, string> {
  return MP.GetPlayerVehicles(pid) ?? new LuaTable();
}

/** Such as "/levels/utah/info.json". A server before 3.6.0 does not say. */
export function levelPath(): string | undefined {
  const [isRead, path] = pcall(() => MP.Get?.(MP.Settings.Map));
  return isRead && typeof path === 'string' ? path : undefined;
}

export type Triple = [number, number, number];

export interface Position {
  positionM: Triple;
  velocityMs: Triple;
  /** By the client's clock. */
  timeS: number;
}

function isTriple(value: unknown): value is Triple {
  return Array.isArray(value) && isFiniteNumber(value[0]) && isFiniteNumber(value[1]) && isFiniteNumber(value[2]);
}

/** Floats throughout: integers from a client could overflow when squared. */
function floats([x, y, z]: Triple): Triple {
  return [x / 1, y / 1, z / 1];
}

function lastPacket(pid: number, vid: number): ReturnType<typeof MP.GetPositionRaw>[0] | 'garbled' {
  const [raw, cause] = MP.GetPositionRaw(pid, vid);
  return raw === undefined && cause.includes('decode') ? 'garbled' : raw;
}

/** The server logs a `garbled` packet in full, each time that it is asked for. */
export function positionOf(pid: number, vid: number): Position | 'garbled' | undefined {
  const [isRead, raw] = pcall(lastPacket, pid, vid);
  if (!isRead || raw === 'garbled') return 'garbled';
  if (raw === undefined || !isTriple(raw.pos)) return undefined;
  return {
    positionM: floats(raw.pos),
    velocityMs: isTriple(raw.vel) ? floats(raw.vel) : [0, 0, 0],
    timeS: isFiniteNumber(raw.tim) ? raw.tim / 1 : 0,
  };
}

export function startStopwatch(): ServerStopwatch {
  return MP.CreateTimer();
}

/** Cancels first, because a hot reload would otherwise add a second timer. */
export function startTimer(event: string, intervalMs: number): void {
  MP.CancelEventTimer(event);
  MP.CreateEventTimer(event, intervalMs);
}

export function stopTimer(event: string): void {
  MP.CancelEventTimer(event);
}

/** The server finds handlers by the name of a plain global. */
export function listen(event: string, handler: (...values: unknown[]) => unknown): void {
  const name = `Scrutineer_${event}`;
  (globalThis as unknown as Record<string, unknown>)[name] = handler;
  MP.RegisterEvent(event, name);
}
