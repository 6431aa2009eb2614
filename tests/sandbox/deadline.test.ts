import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Guest } from '../../src/sandbox/runtime/guest';
import { LuaProcess } from '../../src/sandbox/runtime/lua-process';
import { World } from '../../src/sandbox/world';
import { HAS, scratchFolder } from '../support/needs';

function running(command, program) {
  const path = `${scratchFolder()}/program.lua`;
  fs.writeFileSync(path, program);
  return new LuaProcess(command, path, 1);
}

describe.skipIf(!HAS.luajit || !HAS['lua5.3']).each(['luajit', 'lua5.3'])('an exchange with %s', (command) => {
  it.each([
    ['a small request', ''],
    ['one that overfills the pipe', ' '.repeat(1e6)],
  ])('ends at the deadline, and shows stderr and %s', (_, padding) => {
    const lua = running(command, 'io.stderr:write("about to spin") while true do end');
    expect(() => lua.run(`return "ping"${padding}`)).toThrow(/no answer within 1 s[^]*return "ping"[^]*about to spin/);
  });

  it('shows why the process ended', () => {
    expect(() => running(command, 'error("no such luck")').run('return 1')).toThrow(/has ended[^]*no such luck/);
  });
});

it.skipIf(!HAS['lua5.3'])('names the operation in which a plugin loops', () => {
  const options = { serverGuest: new Guest('lua5.3', 5), mod: { plugin: 'while true do end', client: {} } };
  expect(() => new World(options)).toThrow(/no answer[^]*run\.runScript/);
});
