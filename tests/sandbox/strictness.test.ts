import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { World } from '../../src/sandbox/world';

// The other suites trust the sandbox to object, so this one checks that it does.
describe('the sandbox', () => {
  it.each([
    ['MP.GetPlayerName(2 / 2)', 'expected an integer'],
    ['MP:GetPlayerName(1)', 'expected an integer'],
    ['MP.TriggerClientEvent(-1, "e", {})', 'expected string'],
    ['MP.FreezeVehicle(0, 0)', 'MP.FreezeVehicle does not exist'],
    ['print(1)', 'mangles numbers'],
    ['Util.JsonDecode("{}")', 'Util'],
    ['unpack({})', 'unpack'],
  ])('refuses %s on the server', (plugin, cause) => {
    expect(() => new World({ mod: { plugin, client: {} } })).toThrow(cause);
  });

  it.each([
    ['rising', 'abc'],
    ['falling', 'cba'],
  ])('walks tables in %s order, and objects to a key added meanwhile', (tableOrder, seen) => {
    const plugin = 'local t, s = {b=1, a=1, c=1}, "" for k in pairs(t) do s = s .. k t.z = 1 end print(s)';
    const { server, faults } = new World({ tableOrder, mod: { plugin, client: {} } });
    expect([server.log, faults]).toEqual([[seen], [expect.stringContaining('key z was added')]]);
  });

  it('doubles a timer that a reload creates again', () => {
    const world = new World({ mod: { plugin: 'MP.CreateEventTimer("t", 100)', client: {} } });
    world.server.runPlugin();
    expect(world.server.call('timerNames')).toEqual(['t', 't']);
  });

  it.each([
    ['stray = 1', 'the global stray was created'],
    ['return utf8', 'unknown global utf8'],
    ['MPVehicleGE.setVehicleTag()', 'does not exist'],
    ['TriggerServerEvent("e")', 'expected string'],
    ['TriggerServerEvent("e", string.rep("Zp", 300))', 'launcher aborts'],
    ['core_vehicleBridge.executeAction(getPlayerVehicle(0), "setFreeze", 1)', 'expected boolean'],
    ['getPlayerVehicle(0):queueLuaCommand("")', "another player's hatch was touched"],
  ])('objects to %s in the game', (source, cause) => {
    const world = new World();
    const [ann, ben] = [world.join('Ann'), world.join('Ben')];
    const car = ben.spawn(SAMPLES.hatch);
    world.run(1);
    ann.watch(car);
    ann.game.runLua(source);
    expect(world.faults.join()).toContain(cause);
  });
});
