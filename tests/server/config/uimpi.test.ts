import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { World } from '../../../src/sandbox/world';
import { FUZZ, mangled } from '../../support/mangle';
import { logged, newWorld } from '../../support/world';

const SCRIPT = `print("limiter -- starting")
local ADMIN_NAMES = {
    ["Ann"] = true, -- the owner
    ['Zoë'] = true;
    Bob = true,
    ["Fired"] = false,
    ["PlayerName"] = true
    -- ["Mallory"] = true,
}
ADMIN_NAMES["Cy"] = true
--[==[
local MAX_PERFORMANCE_RATING = 300 ]]
]==]
local MAX_PERFORMANCE_RATING = 165
-- local MAX_PERFORMANCE_RATING = 90
local help = "local MAX_PERFORMANCE_RATING = 1 \\" end"
local voteOptions = {90, 165, --[[200,]] 240}
local VOTE_DURATION = 35
local function setLimit(n)
    if n == nil then MAX_PERFORMANCE_RATING = 5 end
    for _ = 1, 2 do ADMIN_NAMES["Eve"] = true end
    MAX_PERFORMANCE_RATING = n
end
`;
const started = (script, files = {}, options = {}) =>
  newWorld({ files: { '../UIMPI/main.lua': script, ...files }, ...options });
const configOf = (world) => JSON.parse(world.server.read('config/config.json'));

describe("UIMPI's main.lua", () => {
  it.each([
    ['as it is', SCRIPT],
    ['from Windows', `\ufeff${SCRIPT.replaceAll('\n', '\r\n')}`],
  ])('gives its settings, without what is commented out, %s', (_, script) => {
    const world = started(script);
    expect(configOf(world)).toMatchObject({
      limit: 165,
      formula: 'uimpi',
      admins: ['Ann', 'Zoë', 'Bob', 'Cy'],
      voteEnabled: true,
      voteDurationS: 35,
      voteOptions: [90, 165, 240],
    });
    expect(logged(world, /Imported from .*main.lua: limit 165, admins \["Ann",.*formula uimpi/)).toHaveLength(1);
  });

  it('is never run', () => {
    const world = started('print("it ran")\nlocal MAX_PERFORMANCE_RATING <const> = 133');
    expect([configOf(world).limit, logged(world, /it ran/)]).toEqual([133, []]);
  });

  it('gives way to config.json, and fills what that leaves out', () => {
    const world = started(SCRIPT, { '../UIMPI/config.json': '{"max_performance_rating": 111, "admins": []}' });
    expect(configOf(world)).toMatchObject({ limit: 111, admins: [], voteDurationS: 35 });
  });

  it.each(['PlayerName', 'YourPlayerName', 'Player_name', 'PlayerName2'])('makes no admin of %s', (name) => {
    const worlds = [
      started(`local ADMIN_NAMES = {["${name}"] = true}`),
      started('', { '../UIMPI/config.json': JSON.stringify({ admins: [name] }) }),
      started('', { '../UIMPI/config.json': JSON.stringify({ admins: name }) }),
    ];
    for (const world of worlds)
      expect([configOf(world).admins, logged(world, /is a placeholder|No admin was/).length]).toEqual([[], 2]);
  });

  it.each([
    ['-- local MAX_PERFORMANCE_RATING = 90', /Nothing was imported/],
    ['local MAX_PERFORMANCE_RATING = 100 + 20', /MAX_PERFORMANCE_RATING is not written as a plain value/],
    ['local MAX_PERFORMANCE_RATING = 5000', /MAX_PERFORMANCE_RATING must be/],
    [' '.repeat(70_000), /main.lua: it is larger than 64 kB/],
  ])('says that nothing was imported, and why (%#)', (script, cause) => {
    const world = started(script);
    expect(configOf(world)).toMatchObject({ limit: 199, formula: 'circuit' });
    expect([logged(world, cause).length, logged(world, /Nothing was imported/).length]).toEqual([1, 1]);
  });

  it('is only quoted when a config of ours exists', () => {
    const world = started(SCRIPT, {}, { config: {} });
    expect(logged(world, /Nothing was imported .* exists\. UIMPI has limit 165/)).toHaveLength(1);
  });

  it('never stops the start, however it is damaged', () => {
    fc.assert(
      fc.property(mangled([SCRIPT]), (script) => {
        const world = new World({ files: { '../UIMPI/main.lua': script } });
        expect([world.faults, logged(world, /Imported from|Nothing was imported/).length]).toEqual([[], 1]);
        expect(logged(world, /last good rules/)).toEqual([]);
      }),
      { numRuns: FUZZ.numRuns / 50 },
    );
  });
});
