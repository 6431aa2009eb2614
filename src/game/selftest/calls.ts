import { isRecord } from '../../core/data/readers';
import { tryCalls, type Trial } from '../../lua/try-calls';
import type { Finding } from '../../protocol/finding';
import type { GAME_CALLS } from '../../protocol/host-calls';
import { installedModels } from '../names';
import type { OwnCar } from '../own-cars';
import { PREFERENCES_PATH, savePreferences } from '../preferences';

function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}

function isRecordOf(car: OwnCar, record: MultiplayerVehicle | undefined): boolean {
  if (record?.gameVehicleID !== car.gameId || record.serverVehicleString !== car.serverId) return false;
  return record.isLocal === true && typeof record.ownerID === 'number' && isText(record.ownerName);
}

/** Without a car, the calls that ask about one are checked for presence. */
export function tryGameCalls(car: OwnCar | undefined): Finding {
  const vehicle = car === undefined ? undefined : getPlayerVehicle(0);
  const ofCar = (trial: (own: OwnCar) => boolean): Trial => (car === undefined ? 'presence' : () => trial(car));
  const ofVehicle = (trial: Trial): Trial | undefined => (vehicle === undefined ? undefined : trial);
  const trials: Record<keyof typeof GAME_CALLS, Trial | undefined> = {
    log: 'presence',
    serialize: () => serialize('a"b').includes('a\\"b') || serialize('a"b').includes(`'a"b'`),
    getPlayerVehicle: ofCar(() => vehicle !== undefined),
    getObjectByID: ofCar(({ gameId }) => getObjectByID?.(gameId)?.getId() === gameId),
    'be:getObjectByID': ofCar(({ gameId }) => be.getObjectByID(gameId)?.getId() === gameId),
    'vehicle:getId': ofVehicle(() => typeof vehicle?.getId() === 'number'),
    'vehicle:getJBeamFilename': ofVehicle(() => isText(vehicle?.getJBeamFilename())),
    'vehicle:queueLuaCommand': ofVehicle('presence'),
    'guihooks.trigger': 'presence',
    AddEventHandler: 'presence',
    RemoveEventHandler: 'presence',
    TriggerServerEvent: 'presence',
    beamng_versionb: () => isText(beamng_versionb),
    'MPCoreNetwork.isMPSession': () => MPCoreNetwork?.isMPSession() === true,
    'MPCoreNetwork.getLauncherVersion': () => typeof MPCoreNetwork?.getLauncherVersion?.() === 'string',
    'MPGameNetwork.launcherConnected': () => MPGameNetwork?.launcherConnected?.() === true,
    'MPVehicleGE.getVehicleByGameID': ofCar((own) => isRecordOf(own, MPVehicleGE?.getVehicleByGameID(own.gameId))),
    'MPVehicleGE.getVehicles': ofCar((own) => isRecordOf(own, MPVehicleGE?.getVehicles().get(own.serverId ?? ''))),
    'MPVehicleGE.getPlayers': ofCar(({ serverId }) =>
      isRecord(MPVehicleGE?.getPlayers?.().get(Number(serverId?.split('-')[0]))?.role),
    ),
    'MPVehicleGE.setPlayerNickSuffix': 'presence',
    'MPVehicleGE.setVehicleRole': 'presence',
    'MPVehicleGE.clearVehicleRole': 'presence',
    'settings.getValue': () => isText(settings?.getValue?.('uiUnitLength')),
    // Saving the preferences as they are changes nothing.
    writeFile: () => savePreferences({}),
    readFile: () => !savePreferences({}) || isText(readFile?.(PREFERENCES_PATH)),
    'core_vehicleBridge.executeAction': 'presence',
    'core_input_actionFilter.setGroup': 'presence',
    'core_input_actionFilter.addAction': 'presence',
    'core_input_actionFilter.isActionBlocked': 'presence',
    'core_vehicle_manager.getVehicleData': ofCar(({ gameId }) =>
      isRecord(core_vehicle_manager?.getVehicleData?.(gameId)?.vdata),
    ),
    'ui_appLayouts.getCurrentLayout': () => {
      const layout = ui_appLayouts?.getCurrentLayout?.();
      return layout === undefined || (isText(layout.filename) && isText(layout.type));
    },
    'ui_appLayouts.addApp': 'presence',
    'ui_appLayouts.setCurrentLayout': 'presence',
    'core_vehicles.getModelsData': () => isRecord(core_vehicles?.getModelsData?.()),
    // It loads every model, which can take the game seconds.
    'core_vehicles.getModelList': 'presence',
    'core_vehicles.getModel': ofCar(
      ({ model }) => installedModels()[model] === undefined || isRecord(core_vehicles?.getModel?.(model).configs),
    ),
    'core_vehicles.replaceVehicle': 'presence',
    'core_vehicles.spawnNewVehicle': 'presence',
    'UI.chatMessage': 'presence',
    setCEFTyping: 'presence',
  };
  return tryCalls(trials, { vehicle });
}
