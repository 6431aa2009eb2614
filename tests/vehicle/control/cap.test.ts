import { describe, expect, it } from 'vitest';
import { realVehicle, vehicleNames } from '../../../scripts/reference/data';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { HAS } from '../../support/needs';
import { rated, specOf } from '../../support/specs';
import { flagsIn, verdictOf, withCar } from '../../support/world';

const ENGINE = 'powertrain.getDevices().mainEngine';
const inVehicle = (car, lua) => car.owner.game.call('runVehicleLua', car.gameId, lua);
const stateOf = (car) => inVehicle(car, `return ${ENGINE}.outputTorqueState`);
const setState = (car, lua) => inVehicle(car, `local e = ${ENGINE} e.outputTorqueState = ${lua}`);

function restrictedCar(snapshot = SAMPLES.coupe) {
  const scene = withCar(snapshot, { restrictor: 'auto' });
  return { ...scene, share: verdictOf(scene.car).powerPercent / 100 };
}

function withEngine(changes) {
  const snapshot = structuredClone(SAMPLES.coupe);
  Object.assign(snapshot.powertrain.devices.mainEngine, changes);
  return snapshot;
}

describe('the cap', () => {
  it.skipIf(!HAS.data)('brings each real vehicle without rockets to the limit, and lets it drive unflagged', () => {
    for (const name of vehicleNames()) {
      const spec = specOf(realVehicle(name));
      if (spec === undefined || spec.thrustN > 0) continue;
      const limit = rated({ ...spec, powerKw: 0.7 * spec.powerKw }).pi;
      if (limit === rated(spec).pi) continue;
      const { world, car } = withCar(realVehicle(name), { limit, restrictor: 'auto', liveCheck: 'enforce' });
      car.drive();
      world.run(12);
      const { state, pi, powerPercent } = verdictOf(car);
      expect([state, powerPercent < 100, car.isFrozen, flagsIn(world)], name).toEqual(['legal', true, false, []]);
      expect([limit, limit - 1], name).toContain(pi);
    }
  });

  it('leaves the wanted share of the net torque, with friction allowed for', () => {
    const engine = { friction: 15, dynamicFriction: 0.024, torqueData: { maxPowerRPM: 6000 } };
    const { car, share } = restrictedCar(withEngine(engine));
    const radPerS = 200 * Math.PI;
    const [netNm, frictionNm] = [390_000 / radPerS, 15 + 0.024 * radPerS];
    expect((stateOf(car) * (netNm + frictionNm) - frictionNm) / netNm).toBeCloseTo(share, 6);
  });

  it.each([
    ['a reset', (car) => car.reset()],
    ['a restart of the engine', (car) => setState(car, '1')],
    ['a drive mode that writes the field each frame', (car) => car.setTruth({ restoresTorque: 'before' })],
    ['a reload of the car', (car) => car.rebuild(SAMPLES.coupe)],
    ['a reload of the game’s extension', (car) => car.owner.game.call('reloadExtension', 'scrutineer')],
    ['a reload of the plugin', (car) => car.owner.world.server.runPlugin()],
    [
      'a reset that builds the devices anew',
      (car) => {
        inVehicle(
          car,
          `local new = {} for k, x in pairs(${ENGINE}) do new[k] = x end new.outputTorqueState = 1 ${ENGINE} = new`,
        );
        car.reset();
      },
    ],
  ])('holds through %s', (_, happen) => {
    const { world, car, share } = restrictedCar();
    happen(car);
    for (const seconds of [0.1, 0.2, 3]) {
      world.run(seconds);
      expect(stateOf(car)).toBeCloseTo(share, 9);
    }
    expect(car.isFrozen).toBe(false);
  });

  it.each([
    ['lighter damage from before it', 0.9, 1],
    ['heavier damage from before it', 0.4, 1],
    ['damage taken under it', 1, 0.8],
    ['a dead engine', 1, 0],
  ])('neither hides nor mends %s', (_, before, under) => {
    const { world, ann, car } = withCar();
    setState(car, before);
    ann.say('/pi fit');
    const capped = Math.min(before, verdictOf(car).powerPercent / 100) * under;
    setState(car, `e.outputTorqueState * ${under}`);
    world.run(1);
    expect(stateOf(car)).toBeCloseTo(capped, 9);
    ann.say('/pi limit 999');
    world.run(1);
    expect(stateOf(car)).toBeCloseTo(before * under, 9);
  });

  it('trims a moving car by small steps when the rules tighten, and never stops it', () => {
    const { world, car, share } = restrictedCar();
    car.drive();
    world.run(5);
    world.server.console('pi limit 175');
    let last = share;
    for (let frame = 0; frame < 40; frame++) {
      world.run(0.05);
      expect([car.isFrozen, last - stateOf(car) < 0.03]).toEqual([false, true]);
      last = stateOf(car);
    }
    expect(last).toBeCloseTo(verdictOf(car).powerPercent / 100, 9);
    expect(last).toBeLessThan(share - 0.1);
  });

  it('is confirmed before a held car is released', () => {
    const { world, ann, car } = withCar();
    inVehicle(
      car,
      'local M = scrutineerVehicle local setCap = M.setCap M.setCap = function(...) local a, b = ... M.late = function() setCap(a, b) end end',
    );
    ann.say('/pi fit');
    world.run(3);
    expect([verdictOf(car).state, car.isFrozen]).toEqual(['legal', true]);
    inVehicle(car, 'scrutineerVehicle.late()');
    world.run(0.5);
    expect(car.isFrozen).toBe(false);
  });

  it('ends on leaving the server, and leaves the field to others', () => {
    const { world, ann, car } = restrictedCar();
    car.drive();
    world.run(3);
    ann.leave();
    world.run(2);
    expect(stateOf(car)).toBe(1);
    setState(car, 1.5);
    world.run(1);
    expect(stateOf(car)).toBe(1.5);
  });
});
