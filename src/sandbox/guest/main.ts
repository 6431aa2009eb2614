import { writeJson } from '../../core/data/json-write';
import { CORE_OPERATIONS } from './core';
import { GAME_OPERATIONS } from './game';
import { compile, define, functions, realGlobals, takeEffects, type Loose, type Table } from './host';
import { SERVER_OPERATIONS } from './server';
import { setTableOrder } from './table-order';

const OPERATIONS: Table = {
  ...CORE_OPERATIONS,
  ...SERVER_OPERATIONS,
  ...GAME_OPERATIONS,
  ...functions({ define, setTableOrder }),
};

/** Node sends the text `return sandbox(function(run) return run.name(arguments) end)` and gets JSON back. */
function sandbox(call: (operations: Table) => unknown): string {
  const [succeeded, result] = pcall(call, OPERATIONS);
  return writeJson(succeeded ? { result, effects: takeEffects() } : { error: tostring(result) });
}

/** In a process of its own, each request is a line with a length and then that many bytes. */
function serve(): void {
  for (let length = io.stdin.read('*l' as 'l'); length !== undefined; length = io.stdin.read('*l' as 'l')) {
    const request: Loose = compile(io.stdin.read(Number(length)) ?? '', 'request', realGlobals);
    io.stdout.write(request() as string, '\n');
    io.stdout.flush();
  }
}

Object.assign(realGlobals, functions({ sandbox, serve }));
