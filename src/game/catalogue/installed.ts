import { completeSpec } from '../../core/assume';
import { specOfInfo } from '../../core/info-file';
import type { Rater } from '../../core/rating/rate';
import type { Induction, Spec } from '../../core/spec';
import { keysInOrder } from '../../lua/in-order';
import { buildKey } from '../../protocol/garage';
import { configName, installedModel, modelName } from '../names';

/** One configuration in the player's game. */
export interface Installed {
  key: string;
  model: string;
  config: string;
  modelName: string;
  configName: string;
  /** Names and keys, with ASCII in lower case. */
  searchText: string;
  /** From its info file, if that has the figures. */
  estimate?: Spec;
  /** The estimate's, before any adjustment. */
  rated?: { rater: Rater; pi: number };
}

/** Its "Induction Type" is like "NA" or "Turbo + SC + N2O". */
function inductionOf(info: InstalledConfig): Induction | undefined {
  if (info.Propulsion === 'Electric') return 'electric';
  const label = info['Induction Type'];
  if (typeof label !== 'string') return undefined;
  if (label.includes('Turbo')) return label.includes('SC') ? 'twincharger' : 'turbo';
  return label.includes('SC') ? 'supercharger' : 'natural';
}

/** Those that the game's own selector offers, in a fixed order. */
export function configsOf(model: string): string[] {
  const { model: info, configs } = installedModel(model);
  if (info?.isAuxiliary === true || typeof configs !== 'object') return [];
  return keysInOrder(configs as unknown as LuaTable<string>).filter((key) => configs[key]?.isAuxiliary !== true);
}

export function readInstalled(model: string, config: string): Installed {
  const info = installedModel(model).configs?.[config] ?? {};
  const figures = specOfInfo(info);
  const names = { modelName: modelName(model), configName: configName(model, config) };
  return {
    ...names,
    key: buildKey(model, config),
    model,
    config,
    searchText: `${names.modelName} ${names.configName} ${model} ${config}`.toLowerCase(),
    estimate: figures.ok ? completeSpec({ ...figures.value, induction: inductionOf(info) }) : undefined,
  };
}

/** The parts that a configuration's file names. A slot that it leaves out gets a default, which is not known here. */
export function partsOf({ model, config }: Installed): string[] {
  const file = readFile?.(`/vehicles/${model}/${config}.pc`) ?? '';
  const parts: string[] = [];
  for (const [slots] of string.gmatch(file, '"parts"%s*:%s*(%b{})')) {
    for (const [part] of string.gmatch(slots, ':%s*"([^"]+)"')) parts.push(part);
  }
  return parts;
}
