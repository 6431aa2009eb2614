import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { LauxLib, Lua, LuaLib } from 'lua-wasm-bindings/dist/lua';
import { luaLiteral } from './lua-literal';
import { LuaProcess } from './lua-process';

/** The "wasm" ones come from npm; the others are programs on the PATH. */
export type Runtime = 'wasm5.1' | 'wasm5.3' | 'wasm5.4' | 'luajit' | 'lua5.3';

/** Runs Lua text and returns the string that it returns. Synchronous, so tests read as plain scripts. */
export interface Transport {
  run(source: string): string;
  close(): void;
}

export function isAvailable(runtime: Runtime): boolean {
  if (runtime.startsWith('wasm')) return true;
  return process.platform !== 'win32' && spawnSync(runtime, ['-v']).status === 0;
}

/** The bindings copy a source onto a stack of a few megabytes. */
const MAX_WASM_PIECE = 100_000;

function wasmTransport(runtime: Runtime, programPath: string): Transport {
  const bindings = `lua-wasm-bindings/dist/lua.${runtime.replace(/\D/g, '')}`;
  const { lua, lauxlib, lualib } = createRequire(import.meta.url)(bindings) as {
    lua: Lua;
    lauxlib: LauxLib;
    lualib: LuaLib;
  };
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  const runWhole = (source: string): string => {
    const status = lauxlib.luaL_dostring(state, source);
    const text = lua.lua_gettop(state) > 0 ? lua.lua_tostring(state, -1) : '';
    lua.lua_settop(state, 0);
    if (status !== 0) throw new Error(text);
    return text;
  };
  const run = (source: string): string => {
    if (source.length <= MAX_WASM_PIECE) return runWhole(source);
    const bytes = Buffer.from(source);
    runWhole('pieces = {}');
    for (let at = 0; at < bytes.length; at += MAX_WASM_PIECE) {
      runWhole(`table.insert(pieces, ${luaLiteral(bytes.subarray(at, at + MAX_WASM_PIECE))})`);
    }
    return runWhole('local source = table.concat(pieces) pieces = nil return assert((loadstring or load)(source))()');
  };
  run(fs.readFileSync(programPath, 'utf8'));
  return { run, close: () => lua.lua_close(state) };
}

/** Only a process can be given a deadline: WebAssembly runs on this very thread. */
export function openTransport(runtime: Runtime, programPath: string, deadlineS: number): Transport {
  return runtime.startsWith('wasm')
    ? wasmTransport(runtime, programPath)
    : new LuaProcess(runtime, programPath, deadlineS);
}
