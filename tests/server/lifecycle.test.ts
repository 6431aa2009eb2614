import { describe, expect, it } from 'vitest';
import { builtMod } from '../../src/sandbox/built';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { arrive, logged, newWorld, rulesOf, spawn, verdictOf, withCar } from '../support/world';

describe('the plugin', () => {
  it('writes its config on first start, in a subfolder, with a limit of 199', () => {
    const world = newWorld();
    expect(JSON.parse(world.server.read('config/config.json'))).toMatchObject({
      version: 1,
      limit: 199,
      admins: [],
      adjustments: {},
    });
    expect(world.server.files().filter((file) => !file.includes('/'))).toEqual(['main.lua']);
    expect(rulesOf(world).limit).toBe(199);
    expect(world.server.log).toHaveLength(1);
  });

  it.each([
    ['chat', ({ ann }) => ann.say('/pi limit 120')],
    ['the console', ({ world }) => world.server.console('pi limit 120')],
  ])('takes a limit from %s at once, and keeps it through a kill', (_, setLimit) => {
    const scene = withCar(SAMPLES.hotHatch);
    const other = spawn(arrive(scene.world, 'Ben'), SAMPLES.hotHatch);
    setLimit(scene);
    scene.world.run(0.3);
    expect([scene.car.isFrozen, other.isFrozen]).toEqual([true, true]);
    scene.world.restart();
    expect(rulesOf(scene.world).limit).toBe(120);
  });

  it('loses no verdict and doubles no timer or handler in three hot reloads', () => {
    const { world, ann, car } = withCar();
    const before = verdictOf(car);
    for (let i = 0; i < 3; i++) {
      world.server.runPlugin();
      expect(verdictOf(car)).toEqual(before);
      world.run(1);
    }
    expect(world.server.call('timerNames')).toEqual(['ScrutineerTick']);
    expect(world.server.call('handlerNames', 'onChatMessage')).toHaveLength(1);
    expect(car.facts).toMatchObject({ isFrozen: true, freezeWrites: 0 });
    expect(ann.say('/pi limit')).toHaveLength(1);
    ann.say('/pi limit 999');
    expect(car.isFrozen).toBe(false);
  });

  it('rebuilds its verdicts when another version is loaded over it', () => {
    const { world, car } = withCar();
    world.server.write('main.lua', builtMod().plugin.replace(/VERSION = "[\d.]+"/, 'VERSION = "9.9.9"'));
    world.server.runPlugin();
    world.run(4);
    expect(verdictOf(car).state).toBe('over');
    expect(car.facts).toMatchObject({ isFrozen: true, freezeWrites: 0 });
  });

  it('still enforces in a read-only folder, and says so once', () => {
    const world = newWorld({ isReadOnly: true });
    const car = spawn(arrive(world, 'Ann'), SAMPLES.coupe);
    expect(car.isFrozen).toBe(true);
    expect(world.server.console('pi limit 999')).toContain('could not be saved');
    world.run(5);
    expect(car.isFrozen).toBe(false);
    expect(logged(world, /Cannot write|config\.json/)).toHaveLength(1);
  });

  it('stays silent on input that is not its own', () => {
    const { world, ann } = withCar();
    for (const line of ['', 'help', 'list', 'ping', 'pizza limit 5', 'say pi'])
      expect(world.server.console(line)).toBeUndefined();
    for (const line of ['hello', '/pit', '/pi2', 'pi limit 5', '/vote kick Ben', 'try /pi'])
      expect(ann.say(line)).toEqual([`Ann: ${line}`]);
  });
});
