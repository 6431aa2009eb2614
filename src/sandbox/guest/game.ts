import type { GameOptions, Truth, VehicleFacts } from '../effects';
import { blockedActions, newActionFilter } from './action-filter';
import { addRecord, nametagOf, newClient, type CarRecord } from './beammp-client';
import { replayDrive, resetVehicle, stepVehicle } from './driving';
import { hook, loadExtension, runQueue, runText, unloadExtension, type Machine, type ModFiles } from './extensions';
import { measureFrames, stopCollector } from './frame-cost';
import { ENGINE_FOLDER, handleFor, newEngine, type Game } from './game-api';
import { addTime, emit, fault, functions, newTiming, runDefined, type Table } from './host';
import { newVehicle, setFreeze, type Vehicle } from './vehicle';
import { startVehicleVm } from './vehicle-api';

let games = new LuaMap<number, Game>();

function gameOf(id: number): Game {
  return games.get(id) ?? error(`no game ${id}`);
}

function engineOf(id: number): Machine {
  return gameOf(id).engine ?? error(`game ${id} has not started`);
}

function vehicleOf(id: number, gameId: number): Vehicle {
  return gameOf(id).vehicles.get(gameId) ?? error(`no vehicle ${gameId}`);
}

/** The extensions that a modScript names are loaded only after all scripts have run. */
function startEngine(game: Game): Machine {
  const wanted: string[] = [];
  const engine = newEngine(game, (name) => wanted.push(name));
  game.engine = engine;
  for (const [path, key] of Object.entries(game.files)) {
    if (path.endsWith('/modScript.lua') && key !== undefined) runDefined(key, engine.env);
  }
  for (const name of wanted) loadExtension(engine, game.files, ENGINE_FOLDER, name);
  return engine;
}

/** A new VM, in which BeamMP has forgotten its vehicles and is not connected. The vehicles' own VMs run on. */
function reloadLua(id: number): void {
  const game = gameOf(id);
  game.client = { ...newClient(), isSession: game.client.isSession };
  startEngine(game);
}

/** A part change or a swap is a new VM under the same id. No snapshot means another player's car. */
function spawnVehicle(id: number, gameId: number, model: string, snapshotKey?: string, partConfig = '{}'): void {
  const game = gameOf(id);
  const vehicle = newVehicle(gameId, model, game.options.needsBridge === true);
  const earlier = game.vehicles.get(gameId);
  [vehicle.distanceM, vehicle.sentAs] = [earlier?.distanceM ?? 0, earlier?.sentAs ?? 'parked'];
  game.vehicles.set(gameId, vehicle);
  game.handles.set(gameId, handleFor(game, gameId, partConfig));
  if (snapshotKey !== undefined) {
    const setup = {
      game: id,
      files: game.files,
      folder: 'lua/vehicle/extensions',
      timing: game.vehicleTiming,
      mayBeAbsent: [],
    };
    startVehicleVm(vehicle, snapshotKey, setup, (source) => game.engine?.queue.push(source));
  }
  hook(engineOf(id), 'onVehicleSpawned', gameId, game.handles.get(gameId));
}

function destroyVehicle(id: number, gameId: number): void {
  const game = gameOf(id);
  if (!game.vehicles.delete(gameId)) return;
  game.handles.delete(gameId);
  hook(engineOf(id), 'onVehicleDestroyed', gameId);
}

function deliver(id: number, event: string, data: string): void {
  const game = gameOf(id);
  for (const { event: name, run } of game.client.handlers.slice()) {
    if (name !== event) continue;
    const startS = os.clock();
    const [succeeded, problem] = pcall(run, data);
    addTime(game.engineTiming, startS);
    if (!succeeded) fault(`Lua error in the handler of ${event}: ${tostring(problem)}`);
  }
}

/** A real game never stops sending. For speed, a parked car sends one packet that the server keeps up to date. */
function sendPosition(game: Game, vehicle: Vehicle): void {
  const { gameId, distanceM, timeS } = vehicle;
  const state = game.isPaused ? 'paused' : vehicle.speedMs > 0 ? 'moving' : 'parked';
  if (state !== 'moving' && state === vehicle.sentAs) return;
  vehicle.sentAs = state;
  const speedMs = state === 'moving' ? vehicle.speedMs : 0;
  emit({ kind: 'position', game: game.id, gameId, distanceM, speedMs, timeS, isParked: state === 'parked' });
}

function stepGame(game: Game, dtS: number): void {
  const engine = engineOf(game.id);
  const dtSimS = game.isPaused ? 0 : dtS;
  if (game.later.length > 0) for (const action of game.later.splice(0)) action();
  runQueue(engine);
  hook(engine, 'onUpdate', dtS, dtSimS, dtS);
  for (const [, vehicle] of game.vehicles) {
    stepVehicle(vehicle, dtSimS);
    if (vehicle.machine !== undefined) sendPosition(game, vehicle);
  }
}

export const GAME_OPERATIONS = functions({
  clearGames: () => {
    games = new LuaMap();
  },
  createGame: (id: number, options: GameOptions, files: ModFiles, userFiles: Record<string, string>) => {
    const layout = { filename: '/settings/ui_apps/layouts/beammp.uilayout.json', type: 'beammp', apps: [] };
    const empty = {
      vehicles: new LuaMap<number, Vehicle>(),
      handles: new LuaMap<number, Table>(),
      later: [],
      filter: newActionFilter(),
      isPaused: false,
    };
    const timings = { engineTiming: newTiming(), vehicleTiming: newTiming() };
    games.set(id, { ...empty, ...timings, id, options, files, userFiles, layout, client: newClient() });
    startEngine(gameOf(id));
  },
  closeGame: (id: number) => games.delete(id),
  stepGames: (dtS: number) => {
    for (const [, game] of games) stepGame(game, dtS);
  },
  reloadLua,
  reloadExtension: (id: number, name: string) => {
    unloadExtension(engineOf(id), name);
    loadExtension(engineOf(id), gameOf(id).files, ENGINE_FOLDER, name);
  },
  runLua: (id: number, source: string) => runText(engineOf(id), source),
  runVehicleLua: (id: number, gameId: number, source: string) =>
    runText(vehicleOf(id, gameId).machine ?? error('no VM'), source),
  hook: (id: number, name: string) => hook(engineOf(id), name),
  setSetting: (id: number, key: string, value: string) => {
    gameOf(id).options.settings = { ...(gameOf(id).options.settings ?? {}), [key]: value };
    hook(engineOf(id), 'onSettingsChanged');
  },
  setPaused: (id: number, isPaused: boolean) => (gameOf(id).isPaused = isPaused),
  setLink: (id: number, isSession: boolean, isConnected: boolean) => {
    [gameOf(id).client.isSession, gameOf(id).client.isConnected] = [isSession, isConnected];
  },
  deliver,
  spawnVehicle,
  destroyVehicle,
  view: (id: number, gameId: number) => {
    gameOf(id).viewId = gameId;
    hook(engineOf(id), 'onVehicleSwitched', -1, gameId, 0);
  },
  resetVehicle: (id: number, gameId: number) => {
    resetVehicle(vehicleOf(id, gameId));
    gameOf(id).later.push(() => hook(engineOf(id), 'onVehicleResetted', gameId));
  },
  setThrottle: (id: number, gameId: number, throttle: number) => (vehicleOf(id, gameId).throttle = throttle),
  setTruth: (id: number, gameId: number, changes: Partial<Truth>) => {
    Object.assign(vehicleOf(id, gameId).truth, changes);
  },
  boost: (id: number, gameId: number) => (vehicleOf(id, gameId).speedMs += 25),
  replayDrive: (id: number, gameId: number, frames: Parameters<typeof replayDrive>[1]) =>
    replayDrive(vehicleOf(id, gameId), frames),
  blockedActions: (id: number) => blockedActions(gameOf(id).filter),
  setLayout: (id: number, changes: Partial<Game['layout']>) => {
    Object.assign(gameOf(id).layout, changes);
  },
  setFreeze: (id: number, gameId: number, isFrozen: boolean) => setFreeze(vehicleOf(id, gameId), isFrozen ? 1 : 0),
  vehicleFacts: (id: number, gameId: number): VehicleFacts => {
    const { isFrozen, hasFreezeFlag, speedMs, ignitionLevel, freezeWrites, commands } = vehicleOf(id, gameId);
    return { isFrozen, hasFreezeFlag, speedMs, ignitionLevel, freezeWrites, commands };
  },
  addRecord: (id: number, record: CarRecord, badge?: string) => addRecord(gameOf(id).client, record, badge),
  recordOwner: (id: number, serverId: string) => gameOf(id).client.records.get(serverId)?.gameVehicleID,
  dropRecord: (id: number, serverId: string) => gameOf(id).client.records.delete(serverId),
  dropPerson: (id: number, pid: number) => gameOf(id).client.people.delete(pid),
  nametag: (id: number, serverId: string) => nametagOf(gameOf(id).client, serverId),
  handlerCount: (id: number) => gameOf(id).client.handlers.length,
  userFiles: (id: number) => gameOf(id).userFiles,
  layoutApps: (id: number) => gameOf(id).layout.apps.map(({ appName }) => appName),
  takeGameTimings: (id: number) => {
    const { engineTiming, vehicleTiming } = gameOf(id);
    const taken = { engine: { ...engineTiming }, vehicle: { ...vehicleTiming } };
    for (const timing of [engineTiming, vehicleTiming]) Object.assign(timing, newTiming());
    return taken;
  },
  stopCollector,
  measureFrames: (id: number, frames: number) => measureFrames(gameOf(id), frames),
});
