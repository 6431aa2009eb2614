import type { GameEffect, ServerEffect, Timing } from '../effects';

export type Table = Record<string, unknown>;

/** Any Lua function. It has no `self`, wherever it is stored. */
export type Call = (this: void, ...values: never[]) => unknown;
export type Loose = (this: void, ...values: unknown[]) => unknown;

export const realGlobals = globalThis as unknown as Table;

let effects: (ServerEffect | GameEffect)[] = [];

export function emit(effect: ServerEffect | GameEffect): void {
  effects.push(effect);
}

export function takeEffects(): (ServerEffect | GameEffect)[] {
  const taken = effects;
  effects = [];
  return taken;
}

export function fault(text: string): void {
  emit({ kind: 'fault', text });
}

/** Recorded as well as thrown, since the code under test may swallow the error. */
export function refuse(text: string): never {
  fault(text);
  error(text, 3);
}

/** Reading anything that the real table does not have throws, except the keys in `absent`. */
export function strict(name: string, members: Record<string, unknown>, absent: readonly string[] = []): Table {
  const onMissing = (_: unknown, key: string): undefined =>
    absent.includes(key) ? undefined : refuse(`${name}.${tostring(key)} does not exist`);
  return setmetatable(members, { __index: onMissing } as never);
}

/** A table of functions that are called with a dot. */
export function functions(members: Record<string, Call>): Table {
  return members;
}

/** The server's bindings mix up their stacks when a coroutine calls them. */
export function onMainThreadOnly(name: string, members: Table): Table {
  for (const [key, member] of Object.entries(members)) {
    const guarded = (...values: unknown[]): LuaMultiReturn<unknown[]> => {
      if (!coroutine.running()[1]) fault(`${name}.${key} was called from a coroutine`);
      return (member as (this: void, ...values: unknown[]) => LuaMultiReturn<unknown[]>)(...values);
    };
    Object.assign(members, functions({ [key]: guarded }));
  }
  return members;
}

export function expectType(value: unknown, wanted: string, where: string): void {
  if (type(value) !== wanted) refuse(`${where}: expected ${wanted}, got ${type(value)}`);
}

const STANDARD_GLOBALS =
  'assert error getmetatable ipairs next pairs pcall rawequal rawget rawset select setmetatable tonumber tostring ' +
  'type xpcall string table math coroutine debug _VERSION';

/** What the mod gets in place of the standard globals of the same names. */
export const replacedGlobals: Table = {};

export function standardGlobals(extra: readonly string[]): Table {
  const env: Table = {};
  for (const name of STANDARD_GLOBALS.split(' ').concat(extra)) env[name] = replacedGlobals[name] ?? realGlobals[name];
  env._G = env;
  return env;
}

type Loader = (this: void, ...values: unknown[]) => LuaMultiReturn<[Loose | undefined, string]>;

export function compile(source: string, name: string, env: Table): Loose {
  const setEnv = realGlobals.setfenv as Loose | undefined;
  const load = (setEnv === undefined ? realGlobals.load : realGlobals.loadstring) as Loader;
  const [chunk, problem] = setEnv === undefined ? load(source, name, 'bt', env) : load(source, name);
  if (chunk === undefined) error(problem);
  setEnv?.(chunk, env);
  return chunk;
}

/** Sources that many machines run, compiled once. */
const library = new LuaMap<string, string>();

export function define(key: string, source: string, name: string): void {
  // The game parses a vehicle's extension at every spawn, so that must show in the frame's time.
  library.set(key, name.startsWith('lua/vehicle/') ? source : string.dump(compile(source, name, {})));
}

export function runDefined(key: string, env: Table): unknown {
  return compile(library.get(key) ?? error(`nothing is defined as ${key}`), key, env)();
}

export function newTiming(): Timing {
  return { calls: 0, totalS: 0, longestS: 0 };
}

export function addTime(timing: Timing, startS: number): void {
  const tookS = os.clock() - startS;
  timing.calls++;
  timing.totalS += tookS;
  timing.longestS = Math.max(timing.longestS, tookS);
}
