import { writeJson } from '../../core/data/json-write';
import type { GameOptions, Timing } from '../effects';
import { actionFilterApi, type ActionFilter } from './action-filter';
import { clientGlobals, type Client } from './beammp-client';
import { catalogueApi } from './catalogue';
import { addGlobals, newMachine, type Machine, type ModFiles } from './extensions';
import { emit, expectType, fault, functions, strict, type Table } from './host';
import { interfaceGlobals } from './interface';
import { setFreeze, type Vehicle } from './vehicle';
import { vehicleData } from './vehicle-data';

export interface Game {
  id: number;
  options: GameOptions;
  files: ModFiles;
  client: Client;
  engine?: Machine;
  vehicles: LuaMap<number, Vehicle>;
  handles: LuaMap<number, Table>;
  /** What arrives a frame late: freezes through the bridge, and the reset hook. */
  later: ((this: void) => void)[];
  viewId?: number;
  isPaused: boolean;
  userFiles: Record<string, string | undefined>;
  layout: { filename: string; type: string; apps: { appName: string }[]; isReadOnly?: boolean };
  filter: ActionFilter;
  engineTiming: Timing;
  vehicleTiming: Timing;
}

export const ENGINE_FOLDER = 'lua/ge/extensions';

const DEFAULT_SETTINGS: Record<string, string | undefined> = { uiUnitLength: 'metric' };

const MAY_BE_ABSENT =
  'MPCoreNetwork MPGameNetwork MPVehicleGE AddEventHandler RemoveEventHandler TriggerServerEvent getObjectByID ui_appLayouts core_input_actionFilter UI';

function touched(game: Game, gameId: number): Vehicle | undefined {
  const vehicle = game.vehicles.get(gameId);
  if (vehicle !== undefined && vehicle.snapshot === undefined) fault(`another player's ${vehicle.model} was touched`);
  if (vehicle !== undefined) vehicle.commands++;
  return vehicle;
}

export function handleFor(game: Game, gameId: number, partConfig: string): Table {
  const method = (result: () => unknown) => (self: unknown) => {
    expectType(self, 'table', 'a vehicle method');
    return result();
  };
  return strict('vehicle', {
    partConfig,
    ...functions({
      getId: method(() => gameId),
      getID: method(() => gameId),
      getJBeamFilename: method(() => game.vehicles.get(gameId)?.model),
      queueLuaCommand: (_: Table, source: string) => {
        expectType(source, 'string', 'queueLuaCommand');
        touched(game, gameId)?.machine?.queue.push(source);
      },
    }),
  });
}

function executeAction(game: Game, handle: Table, action: string, frozen: unknown): void {
  if (action !== 'setFreeze') fault(`unknown bridge action ${action}`);
  expectType(frozen, 'boolean', 'the bridge action setFreeze');
  const vehicle = touched(game, (handle.getId as (this: void, self: Table) => number)(handle));
  if (vehicle !== undefined) game.later.push(() => setFreeze(vehicle, frozen === true ? 1 : 0));
}

function layoutApi(game: Game): Table {
  return functions({
    getCurrentLayout: () => game.layout,
    addApp: (_filename: string, appName: string) =>
      game.layout.isReadOnly !== true && game.layout.apps.push({ appName }) > 0,
    setCurrentLayout: (filename: string) =>
      emit({ kind: 'ui', game: game.id, name: 'layout', json: writeJson(filename) }),
  });
}

export function newEngine(game: Game, onUnloadMode: (name: string) => void): Machine {
  const { id, files, options } = game;
  const mayBeAbsent = MAY_BE_ABSENT.split(' ');
  const machine = newMachine({ game: id, files, folder: ENGINE_FOLDER, timing: game.engineTiming, mayBeAbsent });
  const inView = (): Table | undefined => game.handles.get(game.viewId ?? -1);
  const trigger = (name: string, value: unknown): void => emit({ kind: 'ui', game: id, name, json: writeJson(value) });
  addGlobals(machine, {
    ...functions({
      setExtensionUnloadMode: (name: string) => onUnloadMode(name),
      // In a modScript this is Lua's own compiler, and loads no extension.
      load: () => undefined,
      getPlayerVehicle: inView,
      readFile: (path: string) => game.userFiles[path],
      writeFile: (path: string, content: string) => {
        game.userFiles[path] = content;
        return true;
      },
    }),
    beamng_versionb: options.isOldGame === true ? '0.33.3.0' : '0.40.5.0',
    be: strict(
      'be',
      functions({ getPlayerVehicle: inView, getObjectByID: (_: Table, gameId: number) => game.handles.get(gameId) }),
    ),
    core_input_actionFilter: actionFilterApi(game.filter),
    core_vehicles: catalogueApi(id, options),
    ...interfaceGlobals(id, options.hasBeamMp !== false),
    guihooks: strict('guihooks', functions({ trigger })),
    settings: strict(
      'settings',
      functions({ getValue: (key: string) => game.options.settings?.[key] ?? DEFAULT_SETTINGS[key] }),
    ),
    core_vehicleBridge: strict(
      'core_vehicleBridge',
      functions({
        executeAction: (handle: Table, action: string, frozen: unknown) => executeAction(game, handle, action, frozen),
      }),
    ),
    core_vehicle_manager: strict(
      'core_vehicle_manager',
      functions({
        getVehicleData: (gameId: number) => vehicleData(game.vehicles.get(gameId), options.isOldGame === true),
      }),
    ),
  });
  if (options.isOldGame !== true) {
    addGlobals(machine, functions({ getObjectByID: (gameId: number) => game.handles.get(gameId) }));
    addGlobals(machine, { ui_appLayouts: strict('ui_appLayouts', layoutApi(game)) });
  }
  if (options.hasBeamMp !== false) addGlobals(machine, clientGlobals(game.client, id));
  return machine;
}
