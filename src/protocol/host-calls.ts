// Every call that the mod makes to a host, with the feature that goes when the call does. The self-test and
// `pi status` work from these lists, and a test compares them with the declarations in src/types.
// "vehicle", "timer" and "engine" stand for one of that kind.

/** Nothing works without a `core` call. A `spare` one has a stand-in, or serves the self-test alone. */
export type Feature =
  | 'core'
  | 'spare'
  | 'positions'
  | 'trackFiles'
  | 'trackMaps'
  | 'app'
  | 'addApp'
  | 'typing'
  | 'locale'
  | 'userFiles'
  | 'blocks'
  | 'nametags'
  | 'carNametags'
  | 'vehicleData'
  | 'freezeFlag'
  | 'restrictor'
  | 'names'
  | 'chatNames'
  | 'swap'
  | 'livePower'
  | 'liveAero'
  | 'liveMass'
  | 'liveGravity';

type Calls = Record<string, Feature>;

export const SERVER_CALLS = {
  'MP.RegisterEvent': 'core',
  'MP.CreateEventTimer': 'core',
  'MP.CancelEventTimer': 'core',
  'MP.CreateTimer': 'core',
  'timer:GetCurrent': 'core',
  'timer:Start': 'core',
  'MP.TriggerGlobalEvent': 'core',
  'MP.TriggerClientEvent': 'core',
  'MP.SendChatMessage': 'core',
  'MP.RemoveVehicle': 'core',
  'MP.GetPlayers': 'core',
  'MP.GetPlayerName': 'core',
  'MP.IsPlayerGuest': 'core',
  'MP.IsPlayerConnected': 'core',
  'MP.GetPlayerIdentifiers': 'core',
  'MP.GetPlayerVehicles': 'core',
  'FS.CreateDirectory': 'core',
  'FS.Rename': 'core',
  'MP.GetPositionRaw': 'positions',
  'FS.ListFiles': 'trackFiles',
  'MP.Get': 'trackMaps',
  'MP.Settings': 'trackMaps',
  'MP.GetServerVersion': 'spare',
} satisfies Calls;

export const GAME_CALLS = {
  log: 'core',
  serialize: 'core',
  getPlayerVehicle: 'core',
  'be:getObjectByID': 'core',
  'vehicle:getId': 'core',
  'vehicle:getJBeamFilename': 'core',
  'vehicle:queueLuaCommand': 'core',
  'guihooks.trigger': 'core',
  AddEventHandler: 'core',
  TriggerServerEvent: 'core',
  'MPCoreNetwork.isMPSession': 'core',
  'MPVehicleGE.getVehicleByGameID': 'core',
  'MPVehicleGE.getVehicles': 'core',
  getObjectByID: 'spare',
  RemoveEventHandler: 'spare',
  beamng_versionb: 'spare',
  'MPCoreNetwork.getLauncherVersion': 'spare',
  'MPGameNetwork.launcherConnected': 'spare',
  'core_input_actionFilter.isActionBlocked': 'spare',
  'core_vehicles.getModelsData': 'spare',
  'core_vehicles.getModelList': 'spare',
  'settings.getValue': 'locale',
  readFile: 'userFiles',
  writeFile: 'userFiles',
  'core_vehicleBridge.executeAction': 'freezeFlag',
  'core_input_actionFilter.setGroup': 'blocks',
  'core_input_actionFilter.addAction': 'blocks',
  'core_vehicle_manager.getVehicleData': 'vehicleData',
  'ui_appLayouts.getCurrentLayout': 'addApp',
  'ui_appLayouts.addApp': 'addApp',
  'ui_appLayouts.setCurrentLayout': 'addApp',
  'MPVehicleGE.setPlayerNickSuffix': 'nametags',
  'MPVehicleGE.getPlayers': 'carNametags',
  'MPVehicleGE.setVehicleRole': 'carNametags',
  'MPVehicleGE.clearVehicleRole': 'carNametags',
  'core_vehicles.getModel': 'names',
  'core_vehicles.replaceVehicle': 'swap',
  'core_vehicles.spawnNewVehicle': 'swap',
  'UI.chatMessage': 'chatNames',
  setCEFTyping: 'typing',
} satisfies Calls;

export const VEHICLE_CALLS = {
  log: 'core',
  serialize: 'core',
  'extensions.load': 'core',
  'obj:getId': 'core',
  'obj:queueGameEngineLua': 'core',
  'v.data': 'core',
  'wheels.wheels': 'core',
  'electrics.values': 'core',
  'powertrain.getDevices': 'core',
  'powertrain.getChildWheels': 'core',
  'energyStorage.getStorages': 'core',
  'controller.setFreeze': 'freezeFlag',
  'engine.outputTorqueState': 'restrictor',
  'wheels.wheelPower': 'livePower',
  'obj:getRelativeAirDensity': 'livePower',
  'obj:calcTotalAeroForces': 'liveAero',
  'obj:getVelocity': 'liveAero',
  'obj:getDirectionVector': 'liveAero',
  'obj:getDirectionVectorUp': 'liveAero',
  'obj:getAirflowSpeed': 'liveAero',
  'obj:getAirDensity': 'liveAero',
  'obj:getNodeMass': 'liveMass',
  'obj:inSameNodeCluster': 'liveMass',
  'powertrain.currentGravity': 'liveGravity',
} satisfies Calls;

/** The app needs them all to answer the self-test, so they are tried as one. */
export const APP_CALLS = {
  'angular.module': 'app',
  'scope:$on': 'app',
  'bngApi.engineLua': 'app',
  'bngApi.serializeToLua': 'app',
} satisfies Calls;

export function featureOf(call: string): Feature | undefined {
  return (GAME_CALLS as Calls)[call] ?? (VEHICLE_CALLS as Calls)[call] ?? (SERVER_CALLS as Calls)[call];
}

export function optionalCalls(calls: Calls): string[] {
  return Object.keys(calls)
    .filter((call) => calls[call] !== 'core')
    .sort();
}
