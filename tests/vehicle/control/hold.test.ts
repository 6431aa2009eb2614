import { describe, expect, it } from 'vitest';
import { realVehicle } from '../../../scripts/reference/data';
import { buildVehicle, SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { HAS } from '../../support/needs';
import { arrive, newWorld, spawn, verdictOf, withCar } from '../../support/world';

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

  it("never touches the game's flag, so a race mod's grid freeze outlasts our release", () => {
    const { world, car } = withCar();
    car.drive();
    world.run(5);
    car.rebuild(SAMPLES.detunedCoupe);
    car.drive();
    world.run(0.1);
    car.setFreeze(true);
    world.run(3);
    expect(verdictOf(car).state).toBe('legal');
    expect(car.facts).toMatchObject({ hasFreezeFlag: true, freezeWrites: 1, speedMs: 0 });
  });

  it('takes only the drive from a car at speed, and brakes it once it is slow', () => {
    const { world, car } = withCar(SAMPLES.hotHatch, { graceS: 0 });
    car.drive();
    world.run(10);
    world.server.console('pi limit 50');
    world.run(3);
    expect(car.facts.speedMs).toSatisfy((speedMs) => speedMs > 24 && speedMs < 28);
    world.run(30);
    expect([car.isDeleted, car.facts]).toEqual([false, expect.objectContaining({ speedMs: 0, freezeWrites: 0 })]);
  });

  it('works the brakes and clutches that a vehicle names for itself, and puts them back', () => {
    const snapshot = structuredClone(SAMPLES.coupe);
    snapshot.wheels.wheelRotators.$list[0].brakeElectricsName = 'leftBrake';
    snapshot.powertrain.devices.gearbox.electricsClutchRatioName = 'ownClutch';
    const { world, ann, car } = withCar(snapshot);
    const values = () =>
      ann.game.call('runVehicleLua', car.gameId, 'return {electrics.values.leftBrake, electrics.values.ownClutch}');
    expect(values()).toEqual([1, 0]);
    world.server.console('pi limit 999');
    world.run(1);
    expect(values()).toEqual([]);
  });

  it('costs no traffic for 50 quick resets', () => {
    const { world, car } = withCar();
    const before = { ...world.traffic };
    for (let i = 0; i < 50; i++) {
      car.reset();
      world.run(0.1);
    }
    expect([world.traffic, car.isFrozen]).toEqual([before, true]);
  });
});

describe.each([false, true])('a car that moves in spite of the hold (only the bridge freezes: %s)', (needsBridge) => {
  function defiant() {
    const world = newWorld();
    const car = spawn(arrive(world, 'Ann', { needsBridge }), SAMPLES.coupe);
    car.setTruth({ ignoresControls: true });
    car.drive();
    world.run(2);
    return { world, car };
  }

  it("gets the game's flag, once, until it is released", () => {
    const { world, car } = defiant();
    world.run(20);
    expect(car.facts).toMatchObject({ hasFreezeFlag: true, freezeWrites: 1, speedMs: 0 });
    world.server.console('pi limit 999');
    world.run(1);
    expect(car.isFrozen).toBe(false);
  });

  it.each([
    ['a reset', (car) => car.reset()],
    ["another mod's release", (car) => car.setFreeze(false)],
  ])('has the flag back within 0.1 s of %s', (_, free) => {
    const { world, car } = defiant();
    free(car);
    world.run(0.1, 1 / 60);
    expect(car.facts.hasFreezeFlag).toBe(true);
  });

  it('gets it again when another mod clears it at any moment', () => {
    const { world, car } = defiant();
    for (let frames = 1; frames < 10; frames++) {
      car.setFreeze(false);
      world.run(frames / 60, 1 / 60);
      car.setFreeze(false);
      world.run(1);
      expect(car.facts.hasFreezeFlag).toBe(true);
    }
  });

  it('is freed of a flag that the VM before a respawn asked for', () => {
    for (let frames = 1; frames < 8; frames++) {
      const { world, car } = defiant();
      car.reset();
      world.run(frames / 60, 1 / 60);
      car.rebuild(SAMPLES.detunedCoupe);
      world.run(2);
      expect(car.isFrozen).toBe(false);
    }
  });
});

describe("a race countdown's freeze", () => {
  it('on a legal car is left alone', () => {
    const { world, ann, car } = withCar(SAMPLES.hatch);
    car.setFreeze(true);
    world.server.console('pi limit 500');
    ann.game.call('reloadExtension', 'scrutineer');
    world.run(3);
    ann.leave();
    world.run(1);
    expect(car.facts).toMatchObject({ isFrozen: true, freezeWrites: 1 });
  });

  it('is not lifted with a hold that came after it', () => {
    const { world, car } = withCar(SAMPLES.hotHatch);
    car.setFreeze(true);
    for (const limit of [10, 999]) {
      world.server.console(`pi limit ${limit}`);
      world.run(1);
    }
    expect(car.facts).toMatchObject({ isFrozen: true, freezeWrites: 1 });
  });
});
