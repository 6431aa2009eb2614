import { plainLine } from '../core/data/text';
import { MAX_CONFIG_BYTES } from '../protocol/car-names';
import { clock, wakeIn } from './clock';
import { liveEntry, session, stale } from './session';

const MAX_NAME_BYTES = 200;

let installed: Readonly<Record<string, unknown>> | undefined;
let models = new LuaMap<string, InstalledModel>();
let wasJoined = false;
let loadedAtS: number | undefined;

/** After a change of language or of mods. */
export function forgetNames(): void {
  installed = undefined;
  models = new LuaMap();
}

/** A broken mod can make the game's own call throw. */
function attempt<T>(call: () => T | undefined): T | undefined {
  const [succeeded, result] = pcall(call);
  return succeeded ? result : undefined;
}

/** By key. A new table after `forgetNames`. */
export function installedModels(): Readonly<Record<string, unknown>> {
  const isJoined = session.rules !== undefined;
  // A server brings its own mods.
  if (isJoined !== wasJoined) forgetNames();
  wasJoined = isJoined;
  installed ??= attempt(() => core_vehicles?.getModelsData?.() ?? core_vehicles?.getModelList?.().models) ?? {};
  return installed;
}

export function installedModel(key: string): InstalledModel {
  if (installedModels()[key] === undefined) return {};
  if (!models.has(key)) {
    loadedAtS = clock.nowS;
    models.set(key, attempt(() => core_vehicles?.getModel?.(key)) ?? {});
  }
  return models.get(key) ?? {};
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? plainLine(value, MAX_NAME_BYTES) : undefined;
}

/** "ETK 800-Series", or the folder's name for a model that this game lacks. */
export function modelName(key: string): string {
  const { model } = installedModel(key);
  const [brand, name] = [textOf(model?.Brand), textOf(model?.Name)];
  if (name === undefined) return key;
  return brand === undefined || name.startsWith(brand) ? name : `${brand} ${name}`;
}

/** "854t (M)", or the file's name for one that this game lacks, such as another player's own. */
export function configName(model: string, config: string): string {
  return textOf(installedModel(model).configs?.[config]?.Configuration) ?? config;
}

/** Nothing for a model that this game lacks. */
export function realName(model: string, config = ''): string | undefined {
  if (installedModel(model).model === undefined) return undefined;
  return config === '' ? modelName(model) : `${modelName(model)} ${configName(model, config)}`;
}

export function carName(model: string, config?: string): string {
  return realName(model, config) ?? model;
}

/** The configuration that a vehicle is, or "" once it has been changed: the game then holds its parts in place of a path. */
export function savedConfigOf(vehicle: GameVehicle | undefined): string {
  const path = vehicle?.partConfig;
  if (typeof path !== 'string' || !path.endsWith('.pc')) return '';
  const config = path.slice(0, -'.pc'.length).split('/').pop() ?? '';
  return config.length <= MAX_CONFIG_BYTES ? config : '';
}

export function nameOfVehicle(vehicle: GameVehicle): string {
  const [model, saved] = [vehicle.getJBeamFilename(), savedConfigOf(vehicle)];
  const entry = liveEntry(MPVehicleGE?.getVehicleByGameID(vehicle.getId())?.serverVehicleString);
  return carName(model, saved === '' && entry?.model === model ? entry.config : saved);
}

/** For lists, since loading a model is slow: one is loaded a frame, and the app is redrawn until all are. */
export function carNameSoon(model: string, config?: string): string {
  if (models.has(model) || loadedAtS !== clock.nowS || installedModels()[model] === undefined)
    return carName(model, config);
  stale.app = true;
  wakeIn(0);
  return model;
}
