import { describe, expect, it } from 'vitest';
import { realVehicle } from '../../../scripts/reference/data';
import { buildVehicle, SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { HAS } from '../../support/needs';
import { arrive, newWorld, spawn, withCar } from '../../support/world';

function expectHeldThenFree(snapshot) {
  const { world, car } = withCar(snapshot, { limit: 10 });
  car.drive();
  world.run(3);
  expect(car.facts).toMatchObject({ isFrozen: true, speedMs: 0 });
  world.server.console('pi limit 999');
  world.run(2);
  expect(car.facts).toMatchObject({ isFrozen: false, ignitionLevel: 2 });
  expect(car.facts.speedMs).toBeGreaterThan(5);
}

describe('the hold', () => {
  it.each([
    ['petrol', SAMPLES.coupe],
    ['electric', SAMPLES.electric],
    ['rocket', buildVehicle({ model: 'jet', massKg: 1200, powerKw: 100, rocketN: 40_000 })],
  ])('stops a %s car, which drives off once released', (_, snapshot) => expectHeldThenFree(snapshot));

  it
    .skipIf(!HAS.data)
    .each(['legocar--electric', 'legocar--jato', 'ucdfs--dual_motor', 'monster_supercar--config', 'citaro--ecolife'])(
    'stops %s',
    (name) => expectHeldThenFree(realVehicle(name)),
  );

  it("is needed: the game's freeze alone does not stop an electric car", () => {
    const { world, car } = withCar(SAMPLES.electric, { limit: 999 });
    car.setFreeze(true);
    car.drive();
    world.run(2);
    expect(car.facts.speedMs).toBeGreaterThan(5);
  });

  it.each([
    ['a reset, which a recovery and a teleport are too', (car) => car.reset()],
    ["another mod's release", (car) => car.setFreeze(false)],
    ['a reload of the vehicle', (car) => car.rebuild(car.snapshot)],
  ])('is back within 0.1 s of %s', (_, free) => {
    const { world, car } = withCar();
    free(car);
    expect(car.isFrozen).toBe(false);
    for (let i = 0; i < 20; i++) {
      world.run(0.1, 1 / 60);
      expect(car.isFrozen).toBe(true);
    }
  });

  it('writes the freeze only when it differs', () => {
    const { world, car } = withCar();
    world.run(20);
    expect(car.facts.freezeWrites).toBe(1);
  });

  it('releases a freeze that the VM before a respawn asked the bridge for', () => {
    for (let frames = 1; frames < 8; frames++) {
      const world = newWorld();
      const car = spawn(arrive(world, 'Ann', { needsBridge: true }), SAMPLES.coupe);
      car.reset();
      world.run(frames / 60, 1 / 60);
      car.rebuild(SAMPLES.detunedCoupe);
      world.run(2);
      expect(car.isFrozen).toBe(false);
    }
  });

  it('goes through the bridge where only that works, within 0.1 s of a reset too', () => {
    const world = newWorld();
    const car = spawn(arrive(world, 'Ann', { needsBridge: true }), SAMPLES.coupe);
    expect(car.isFrozen).toBe(true);
    car.reset();
    world.run(0.1, 1 / 60);
    expect(car.isFrozen).toBe(true);
    world.server.console('pi limit 999');
    world.run(1);
    expect(car.isFrozen).toBe(false);
  });

  it("leaves a race countdown's freeze on a legal car alone", () => {
    const { world, ann, car } = withCar(SAMPLES.hatch);
    car.setFreeze(true);
    world.server.console('pi limit 500');
    ann.game.call('reloadExtension', 'scrutineer');
    world.run(3);
    ann.leave();
    world.run(1);
    expect(car.facts).toMatchObject({ isFrozen: true, freezeWrites: 1 });
  });

  it('does not lift a freeze that it found in place', () => {
    const { world, car } = withCar(SAMPLES.hotHatch);
    car.setFreeze(true);
    for (const limit of [10, 999]) {
      world.server.console(`pi limit ${limit}`);
      world.run(1);
    }
    expect(car.facts).toMatchObject({ isFrozen: true, freezeWrites: 1 });
  });

  it('costs no traffic and one freeze each for 50 quick resets', () => {
    const { world, car } = withCar();
    const before = { ...world.traffic };
    for (let i = 0; i < 50; i++) {
      car.reset();
      world.run(0.1);
    }
    expect(world.traffic).toEqual(before);
    expect(car.facts.freezeWrites).toBe(51);
  });
});
