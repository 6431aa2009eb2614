import { writeJson } from '../../core/data/json-write';
import type { GameOptions } from '../effects';
import { emit, expectType, fault, functions, strict, type Table } from './host';

/** What the mod has asked of the game's list of vehicles. In the game, each load can cost milliseconds. */
export interface CatalogueUse {
  /** The first use parses every info file. */
  isParsed: boolean;
  loads: number;
}

/** The game hands out its own cache. */
function cached(members: Table): Table {
  const onWrite = (_: Table, key: string): void => fault(`${key} was written into the game's vehicle cache`);
  return setmetatable(members, functions({ __newindex: onWrite }) as never);
}

/** A text that the fixture gives by language comes already translated. */
function translated(info: Table, language: string): Table {
  const copy = { ...info };
  for (const key of ['Name', 'Configuration']) {
    const text = copy[key] as Table | string | undefined;
    if (typeof text === 'object') copy[key] = text[language] ?? text.en;
  }
  return copy;
}

export function catalogueApi(game: number, setup: GameOptions): Table {
  const vehicles = setup.installed ?? {};
  const language = (): string => setup.settings?.userLanguage ?? 'en';
  const use: CatalogueUse = { isParsed: false, loads: 0 };
  const cache = new LuaMap<string, Table>();
  const modelsData = (): Table => {
    use.isParsed = true;
    const keys: Table = {};
    for (const key of Object.keys(vehicles)) keys[key] = {};
    return cached(keys);
  };
  const getModel = (key: string): Table => {
    use.isParsed = true;
    const vehicle = vehicles[key];
    if (vehicle === undefined) {
      emit({ kind: 'log', game, level: 'E', text: `Vehicle not available: ${tostring(key)}` });
      return {};
    }
    if (vehicle.isBroken === true) error(`attempt to concatenate field 'Name' of ${key} (a nil value)`);
    const known = cache.get(`${language()} ${key}`);
    if (known !== undefined) return known;
    use.loads++;
    const configs: Table = {};
    for (const [config, info] of Object.entries(vehicle.configs))
      configs[config] = cached(translated({ Configuration: config, ...info, key: config, model_key: key }, language()));
    const model = cached(translated({ Type: 'Unknown', ...vehicle.info, key }, language()));
    const loaded = cached({ model, configs: cached(configs) });
    cache.set(`${language()} ${key}`, loaded);
    return loaded;
  };
  const spawn = (model: string, options: Table, replaced?: Table): void => {
    expectType(options, 'table', 'the options of a spawn');
    if (vehicles[model] === undefined) fault(`spawned ${model}, which is not installed`);
    const gameId = (replaced?.getId as ((this: void, self: Table) => number) | undefined)?.(replaced as Table);
    emit({ kind: 'ui', game, name: 'spawn', json: writeJson({ model, config: options.config, gameId }) });
  };
  const members = functions({
    getModel,
    getModelList: () => {
      const models: Table = {};
      for (const key of Object.keys(vehicles)) models[key] = getModel(key).model;
      return { models };
    },
    replaceVehicle: (model: string, options: Table, replaced?: Table) => {
      if (replaced === undefined)
        fault("replaceVehicle without a vehicle takes the one in view, even another player's");
      spawn(model, options, replaced);
    },
    spawnNewVehicle: (model: string, options: Table) => spawn(model, options),
  });
  // Game 0.33 keeps `getModelsData` to itself.
  if (setup.isOldGame !== true) Object.assign(members, functions({ getModelsData: modelsData }));
  return strict('core_vehicles', { ...members, sandboxUse: use }, ['getModelsData']);
}
