import type { Timing } from '../effects';
import {
  addTime,
  compile,
  emit,
  fault,
  functions,
  refuse,
  runDefined,
  standardGlobals,
  strict,
  type Loose,
  type Table,
} from './host';

/** One of the game's Lua VMs. */
export interface Machine {
  env: Table;
  /** Replaced and never changed, as in the game: a hook that loads an extension does not disturb its own round. */
  loaded: readonly [name: string, exported: Table][];
  queue: string[];
  timing: Timing;
}

/** The mod's files: each path with the key of its compiled source. */
export type ModFiles = Record<string, string | undefined>;

const OBSOLETE_HOOKS = ['init', 'onLoad', 'onUnload', 'activated'];

/** Keeps ten significant digits, like the game's. */
export function serialize(value: unknown): string {
  if (typeof value === 'string') return string.format('%q', value);
  if (typeof value === 'number') return string.format('%.10g', value);
  if (typeof value !== 'object') return tostring(value);
  const parts: string[] = [];
  for (const [key, item] of pairs(value as Table)) parts.push(`[${serialize(key)}]=${serialize(item)}`);
  return `{${parts.join(',')}}`;
}

/** Hooks are not protected in the game: an error in one skips every later extension. */
export function hook(machine: Machine, name: string, a?: unknown, b?: unknown, c?: unknown): void {
  for (const [extension, exported] of machine.loaded) {
    const handler = exported[name] as Loose | undefined;
    if (handler === undefined) continue;
    const startS = os.clock();
    const [succeeded, problem] = pcall(handler, a, b, c);
    addTime(machine.timing, startS);
    if (!succeeded) fault(`Lua error in ${extension}.${name}: ${tostring(problem)}`);
  }
}

export function runText(machine: Machine, source: string): unknown {
  const startS = os.clock();
  const [succeeded, outcome] = pcall(() => compile(source, 'command', machine.env)());
  addTime(machine.timing, startS);
  if (!succeeded) fault(`Lua error in a queued command: ${tostring(outcome)}`);
  return succeeded ? outcome : undefined;
}

export function runQueue(machine: Machine): void {
  if (machine.queue.length === 0) return;
  const sources = machine.queue;
  machine.queue = [];
  for (const source of sources) runText(machine, source);
}

export function loadExtension(machine: Machine, files: ModFiles, folder: string, name: string): void {
  if (machine.loaded.some(([other]) => other === name)) return;
  const key = files[`${folder}/${name.split('_').join('/')}.lua`];
  const exported = key === undefined ? undefined : runDefined(key, machine.env);
  if (typeof exported !== 'object') return fault(`extension ${name} is missing or returns no table`);
  const table = exported as Table;
  for (const obsolete of OBSOLETE_HOOKS)
    if (table[obsolete] !== undefined) fault(`${name} exports the obsolete hook ${obsolete}`);
  machine.loaded = [...machine.loaded, [name, table]];
  rawset(machine.env, name, table);
  rawset(machine.env.extensions as Table, name, table);
  (table.onExtensionLoaded as Loose | undefined)?.();
}

export function unloadExtension(machine: Machine, name: string): void {
  const exported = machine.loaded.find(([other]) => other === name)?.[1];
  (exported?.onExtensionUnloaded as Loose | undefined)?.();
  machine.loaded = machine.loaded.filter(([other]) => other !== name);
  rawset(machine.env, name, undefined);
  rawset(machine.env.extensions as Table, name, undefined);
}

export interface MachineSetup {
  game: number;
  files: ModFiles;
  folder: string;
  timing: Timing;
  /** Globals that may be read while they are nil. Reading any other, or creating one, is a fault. */
  mayBeAbsent: readonly string[];
}

export function newMachine({ game, files, folder, timing, mayBeAbsent }: MachineSetup): Machine {
  const machine: Machine = { env: standardGlobals(['unpack', 'jit']), loaded: [], queue: [], timing };
  Object.assign(
    machine.env,
    functions({
      serialize,
      require: (name: string) => refuse(`require('${name}'): the module cache is shared with every other mod`),
      log: (level: string, _tag: string, text: string) => emit({ kind: 'log', game, level, text }),
      print: (text: unknown) => emit({ kind: 'log', game, level: 'A', text: tostring(text) }),
    }),
    {
      extensions: strict(
        'extensions',
        functions({ load: (name: string) => loadExtension(machine, files, folder, name) }),
      ),
    },
  );
  const absent = new LuaSet<string>();
  for (const name of mayBeAbsent) absent.add(name);
  const guards = functions({
    __index: (_: Table, name: string) => {
      if (!absent.has(name) && files[`${folder}/${name}.lua`] === undefined) fault(`unknown global ${name}`);
    },
    __newindex: (env: Table, name: string, value: unknown) => {
      fault(`the global ${name} was created`);
      rawset(env, name, value);
    },
  });
  setmetatable(machine.env, guards as never);
  return machine;
}

export function addGlobals(machine: Machine, globals: Table): void {
  for (const [name, value] of pairs(globals)) rawset(machine.env, name, value);
}
