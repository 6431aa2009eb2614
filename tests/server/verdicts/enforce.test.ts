import { describe, expect, it } from 'vitest';
import { realVehicle, vehicleNames } from '../../../scripts/reference/data';
import { sharedGuest } from '../../../src/sandbox/runtime/guest';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { HAS } from '../../support/needs';
import { rated, specOf } from '../../support/specs';
import { arrive, logged, newWorld, spawn, verdictOf, withCar } from '../../support/world';

const broken = () => ({ ...SAMPLES.hatch, v: { data: { ...SAMPLES.hatch.v.data, refNodes: undefined } } });

describe('enforcement', () => {
  it('freezes an over-limit car within 2 s, out of view too, and tells its owner why', () => {
    const { world, ann, car: legal } = withCar(SAMPLES.hatch);
    const car = ann.spawn(SAMPLES.coupe, { isInView: false });
    world.run(2);
    const { pi } = rated(specOf(SAMPLES.coupe));
    expect([legal.isFrozen, car.isFrozen]).toEqual([false, true]);
    expect(ann.chat).toEqual([
      `Your coupe is B ${pi}, ${pi - 199} over the limit of 199. It is frozen until you detune it.`,
      expect.stringContaining('/pi fit'),
    ]);
  });

  it('tells an owner who spawns while still joining', () => {
    const world = newWorld();
    const ann = world.join('Ann');
    const car = ann.spawn(SAMPLES.coupe);
    world.run(2);
    expect(car.isFrozen).toBe(true);
    expect(ann.chat.at(-2)).toContain('over the limit of 199');
    expect(ann.game.toasts).toEqual([expect.objectContaining({ type: 'error', msg: ann.chat.at(-2) })]);
  });

  it('allows a car exactly at the limit', () => {
    const { world, car } = withCar(SAMPLES.coupe, { limit: rated(specOf(SAMPLES.coupe)).pi });
    expect(car.isFrozen).toBe(false);
    world.server.console(`pi limit ${verdictOf(car).pi - 1}`);
    world.run(0.5);
    expect(car.isFrozen).toBe(true);
  });

  it.each([true, false])('re-rates a part change at once (the server hears of the edit: %s)', (tellsServer) => {
    const { world, ann, car } = withCar(SAMPLES.detunedCoupe);
    car.rebuild(SAMPLES.coupe, { tellsServer });
    world.run(1);
    expect(car.isFrozen).toBe(true);
    car.rebuild(SAMPLES.detunedCoupe, { tellsServer });
    car.drive();
    world.run(1);
    expect(ann.chat.at(-1)).toBe('Your coupe is free to drive.');
    world.run(45);
    expect(car.isDeleted).toBe(false);
    expect(car.facts).toMatchObject({ isFrozen: false, speedMs: 30 });
  });

  it('drops the old verdict when the model is swapped', () => {
    const { world, car } = withCar(SAMPLES.trailer);
    car.rebuild(SAMPLES.racer);
    world.run(1);
    expect(verdictOf(car)).toMatchObject({ model: 'racer', state: 'over' });
    expect(car.isFrozen).toBe(true);
    car.rebuild(SAMPLES.trailer);
    world.run(1);
    expect(car.facts.freezeWrites).toBe(0);
  });

  it('holds an unrated car, and says why at the console', () => {
    const { world, ann, car } = withCar(broken());
    expect(car.isFrozen).toBe(true);
    expect(logged(world, /unrated/)).toEqual(["[Scrutineer] Ann's hatch is unrated: the game has no v.data.refNodes."]);
    expect(ann.chat).toEqual([expect.stringContaining('could not be measured')]);
    world.server.console('pi set unrated allow');
    world.run(1);
    expect(car.isFrozen).toBe(false);
  });

  it("never touches a walker, a trailer or another player's car, and walking away releases nothing", () => {
    const { world, ann, car } = withCar(SAMPLES.coupe, { limit: 0 });
    const [walker, trailer] = [spawn(ann, SAMPLES.walker), spawn(ann, SAMPLES.trailer)];
    const ben = arrive(world, 'Ben');
    ben.watch(car);
    world.run(3);
    expect(walker.facts).toMatchObject({ commands: 0, freezeWrites: 0 });
    expect(trailer.facts.freezeWrites).toBe(0);
    expect(ben.game.facts(ben.remoteCars.get(car.id))).toMatchObject({ commands: 0, freezeWrites: 0 });
    expect(car.isFrozen).toBe(true);
  });

  it('is not moved by burnt fuel or damage', () => {
    const { world, ann, car } = withCar();
    const { pi } = verdictOf(car);
    ann.game.call('runVehicleLua', car.gameId, 'powertrain.getDevicesByCategory("engine")[1].maxPower = 10');
    car.reset();
    ann.game.call('reloadExtension', 'scrutineer');
    world.run(3);
    expect(verdictOf(car).pi).toBe(pi);
  });

  it('causes no traffic for unchanged cars, parked, frozen or driving, but for one aero result', () => {
    const { world, ann } = withCar();
    spawn(ann, SAMPLES.trailer);
    spawn(arrive(world, 'Ben'), SAMPLES.hatch).drive();
    const before = { ...world.traffic };
    world.run(120, 0.1);
    expect(world.traffic).toEqual({ ...before, up: before.up + 1 });
  });

  it('gives the next user of an id nothing, even after a hard quit', () => {
    const { world, ann, car } = withCar();
    ann.leave('crash');
    const ben = arrive(world, 'Ben');
    expect([ben.pid, verdictOf(car)]).toEqual([0, { error: 'no such vehicle' }]);
    expect(ben.say('/pi limit 5')).toEqual(['Only admins can do that.']);
    const next = spawn(ben, SAMPLES.hatch);
    expect([next.id, next.isFrozen]).toEqual(['0-0', false]);
  });

  it('judges 100 cars of one player, with a few lines of chat', () => {
    const { world, ann } = withCar(SAMPLES.hatch);
    const cars = Array.from({ length: 99 }, () => ann.spawn(SAMPLES.coupe, { isInView: false }));
    world.run(2);
    expect(cars.filter((car) => car.isFrozen)).toHaveLength(99);
    expect(ann.chat.length).toBeLessThanOrEqual(6);
  });

  it('sends nothing to a player who is still downloading', () => {
    const { world, car } = withCar();
    const ben = world.join('Ben', { isLoading: true });
    const before = world.server.console('pi limit 300');
    world.run(30, 0.1);
    expect([before, ben.chat]).toEqual([expect.stringContaining('limit 300'), []]);
    ben.finishLoading();
    world.run(3);
    expect(ben.nametagOf(car)).toMatch(/\[B \d+\]/);
  });

  it('works on Lua 5.4, as Windows servers have, and in a renamed folder', () => {
    const options = {
      serverGuest: sharedGuest('server', 'wasm5.4'),
      gameGuest: sharedGuest('game', 'wasm5.1'),
      folder: 'PI-1.0',
    };
    const { ann, car } = withCar(SAMPLES.coupe, { limit: 150 }, options);
    expect(car.isFrozen).toBe(true);
    expect(ann.say('/pi')[1]).toBe('The limit is 150 (class C), formula circuit.');
  });

  it.skipIf(!HAS.data)('freezes exactly those real vehicles that are over the limit', () => {
    const { world, ann } = withCar(SAMPLES.hatch);
    const expected = vehicleNames().map((name) => {
      const spec = specOf(realVehicle(name));
      return spec === undefined ? undefined : rated(spec).pi;
    });
    const cars = vehicleNames().map((name) => ann.spawn(realVehicle(name)));
    world.run(2);
    expect(cars.map((car) => verdictOf(car).pi)).toEqual(expected);
    expect(cars.map((car) => car.isFrozen)).toEqual(expected.map((pi) => pi > 199));
  });
});

describe('a car with no report', () => {
  const modless = (config = {}) => {
    const world = newWorld({ config });
    const ann = arrive(world, 'Ann', { hasMod: false });
    return { world, ann, car: ann.spawn(SAMPLES.racer) };
  };

  it('is removed after 20 s if it is being driven', () => {
    const { world, ann, car } = modless();
    car.drive();
    world.run(19.5);
    expect(car.isDeleted).toBe(false);
    world.run(2);
    expect(car.isDeleted).toBe(true);
    expect(ann.chat).toEqual([expect.stringContaining('your game did not report it')]);
  });

  it('is left alone while parked, even with the stale position of an earlier car', () => {
    const { world, car } = modless();
    world.setPosition(0, 0, { pos: [5, 5, 0], vel: [40, 0, 0], tim: 3 });
    world.run(120, 0.1);
    expect(car.isDeleted).toBe(false);
    car.drive();
    world.run(6);
    expect(car.isDeleted).toBe(true);
  });

  it('is not excused by a part change with the mod switched off', () => {
    const { world, ann, car } = withCar(SAMPLES.detunedCoupe);
    ann.game.runLua('scrutineer.onUpdate = nil');
    car.rebuild(SAMPLES.coupe);
    car.drive();
    world.run(38, 0.1);
    expect(car.isDeleted).toBe(true);
  });

  it.each([{ mode: 'warn' }, { exemptPlayers: ['Ann'] }])('stays with %o', (config) => {
    const { world, car } = modless(config);
    car.drive();
    world.run(30, 0.1);
    expect(car.isDeleted).toBe(false);
  });
});
