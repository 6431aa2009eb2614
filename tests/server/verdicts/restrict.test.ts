import { describe, expect, it } from 'vitest';
import { buildVehicle, SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { arrive, claim, flagsIn, logged, send, spawn, verdictOf, withCar } from '../../support/world';

const AUTO = { restrictor: 'auto' };
const coupeWith = (changes) => buildVehicle({ model: 'coupe', massKg: 1420, powerKw: 390, ...changes });
const torqueState = (car) =>
  car.owner.game.call('runVehicleLua', car.gameId, 'return powertrain.getDevices().mainEngine.outputTorqueState');

function expectRestricted(car, limit = 199) {
  const { state, pi, powerPercent } = verdictOf(car);
  expect([state, car.isFrozen]).toEqual(['legal', false]);
  expect([limit - 1, limit]).toContain(pi);
  expect(torqueState(car)).toBeCloseTo(powerPercent / 100, 9);
}

describe('an offered restrictor', () => {
  it('is fitted by chat, shown everywhere, and taken off again', () => {
    const { world, ann, car } = withCar();
    const ben = arrive(world, 'Ben');
    const { pi, fitPercent } = verdictOf(car);
    expect([car.isFrozen, ann.chat[1]]).toEqual([
      true,
      `Type /pi fit to restrict it to ${fitPercent}% power and drive.`,
    ]);
    expect(ann.say('/pi fit')).toEqual([`Your coupe is restricted to ${fitPercent}% power: C 199.`]);
    world.run(1);
    expectRestricted(car);
    const restricted = { state: 'legal', pi: 199, powerPercent: fitPercent, unrestrictedPi: pi };
    expect(verdictOf(car)).toMatchObject(restricted);
    expect(ann.game.app.car).toMatchObject(restricted);
    expect(ann.game.app.car.details.spec.powerKw).toBeCloseTo(3.9 * fitPercent, 1);
    expect(JSON.parse(world.server.read('data/log.jsonl').trim().split('\n').at(-1))).toMatchObject(restricted);
    expect(ben.nametagOf(car)).toBe(`Ann [C 199 (${fitPercent}%)]`);
    expect(ben.say('/pi list')[0]).toContain(`C 199 (${fitPercent}%)`);

    car.drive();
    world.run(4);
    ann.say('/pi fit off');
    world.run(0.5);
    expect([verdictOf(car).state, verdictOf(car).graceS, car.isFrozen]).toEqual(['over', undefined, true]);
  });

  it('is fitted by the app to the car in view alone, and by nobody else', () => {
    const { world, ann, car } = withCar();
    const inView = spawn(ann, SAMPLES.coupe);
    send(arrive(world, 'Ben'), { type: 'fit', vid: car.vid });
    ann.game.runLua('scrutineer.fitRestrictor()');
    world.run(1);
    expectRestricted(inView);
    expect(car.isFrozen).toBe(true);
  });

  it('follows the limit, the formula and the build, and ends with the model', () => {
    const { world, ann, car } = withCar();
    ann.say('/pi fit');
    const settle = (change, limit?) => {
      change();
      world.run(2);
      expectRestricted(car, limit);
      return verdictOf(car).powerPercent;
    };
    const percents = [
      settle(() => car.rebuild(coupeWith({ powerKw: 450 }))),
      settle(() => (car.rebuild(SAMPLES.detunedCoupe), world.run(2), car.rebuild(SAMPLES.coupe))),
      settle(() => ann.say('/pi limit 180'), 180),
      settle(() => ann.say('/pi formula drag'), 180),
    ];
    expect(new Set(percents).size).toBe(4);
    car.rebuild(coupeWith({ model: 'other' }));
    world.run(2);
    expect([car.isFrozen, torqueState(car)]).toEqual([true, 1]);
  });

  it('counts the model’s adjustment', () => {
    const { ann, car } = withCar(SAMPLES.coupe, { ...AUTO, adjustments: { coupe: 10 } });
    expectRestricted(car);
    const { powerPercent } = verdictOf(car);
    ann.say('/pi adjust coupe 0');
    expect(verdictOf(car).powerPercent).toBeGreaterThan(powerPercent);
  });

  it('can be taken during the grace period, without a stop', () => {
    const { world, ann, car } = withCar(SAMPLES.detunedCoupe);
    car.drive();
    world.run(4);
    ann.say('/pi limit 170');
    expect(verdictOf(car).graceS).toBeGreaterThan(0);
    ann.say('/pi fit');
    world.run(40);
    expectRestricted(car, 170);
  });
});

describe('no restrictor', () => {
  const unknownMotor = structuredClone(SAMPLES.coupe);
  delete unknownMotor.powertrain.devices.mainEngine.outputTorqueState;

  it.each([
    ['too little power left', SAMPLES.coupe, { minPowerPercent: 80 }, /power may not go below 80%/],
    ['rockets', coupeWith({ rocketN: 500 }), {}, /cannot cap this car’s rockets or motors/],
    ['an unknown motor', unknownMotor, {}, /cannot cap this car’s rockets or motors/],
    ['a server that allows none', SAMPLES.coupe, { restrictor: 'off' }, /allows no restrictors/],
  ])('with %s: the car stays held, and is told why', (_, snapshot, config, reason) => {
    const { world, ann, car } = withCar(snapshot, { ...AUTO, ...config });
    expect(ann.say('/pi fit').at(-1)).toMatch(reason);
    world.run(1);
    expect([car.isFrozen, verdictOf(car).powerPercent]).toEqual([true, undefined]);
  });

  it('for a client that does not say that it has one', () => {
    const { world } = withCar(SAMPLES.hatch, AUTO);
    const car = spawn(arrive(world, 'Ben', { hasMod: false }), SAMPLES.coupe);
    claim(car, { powerKw: 400 });
    expect(verdictOf(car)).toMatchObject({ state: 'over', hold: true });
  });

  it('unasked while the server only warns', () => {
    const { world, ann, car } = withCar(SAMPLES.coupe, { ...AUTO, mode: 'warn' });
    expect([verdictOf(car).state, torqueState(car)]).toEqual(['over', 1]);
    ann.say('/pi fit');
    world.run(1);
    expectRestricted(car);
  });

  it('gives no more power during the grace period that follows it', () => {
    const { world, ann, car } = withCar(SAMPLES.coupe, AUTO);
    const capped = torqueState(car);
    car.drive();
    world.run(4);
    ann.say('/pi restrictor off');
    world.run(5);
    expect([verdictOf(car).state, car.isFrozen, torqueState(car)]).toEqual(['over', false, capped]);
  });
});

describe('a restricted car', () => {
  it('is spared under mode remove', () => {
    expectRestricted(withCar(SAMPLES.coupe, { ...AUTO, mode: 'remove' }).car);
  });

  it.each([90, 55, 12])('is not accused when it is driven flat out at about %i percent', (percent) => {
    const config = { ...AUTO, liveCheck: 'enforce', minPowerPercent: 10 };
    const { world, car } = withCar(coupeWith({ powerKw: 28_000 / percent }), config);
    car.drive();
    world.run(40);
    expectRestricted(car);
    expect(flagsIn(world)).toEqual([]);
  });

  it.each(['off', 'notify', 'enforce'])('loses a cap that does not bite, under liveCheck %s', (liveCheck) => {
    const { world, ann, car } = withCar(SAMPLES.coupe, { ...AUTO, liveCheck, graceS: 10 });
    car.setTruth({ restoresTorque: 'after' });
    car.drive();
    world.run(10);
    expect([verdictOf(car), car.isFrozen]).toMatchObject([{ state: 'over', noFit: 'slipped' }, false]);
    expect(ann.chat).toContain('The restrictor did not hold this car’s power down, so it was taken off.');
    world.run(10);
    expect([car.isFrozen, flagsIn(world).map(({ reason }) => reason)]).toEqual([true, ['restrictor does not hold']]);

    car.rebuild(SAMPLES.coupe);
    ann.say('/pi fit');
    world.run(2);
    expect(car.isFrozen).toBe(true);
    car.rebuild(coupeWith({ powerKw: 380 }));
    car.setTruth({ restoresTorque: 'never' });
    world.run(2);
    expectRestricted(car);
  });

  it('loses it on the evidence of positions alone, when its game keeps quiet', () => {
    const config = { ...AUTO, limit: 60, minPowerPercent: 10, graceS: 2 };
    const { world, ann, car } = withCar(SAMPLES.coupe, config);
    expectRestricted(car, 60);
    ann.game.runLua('scrutineer.takeSeen = function() end');
    car.setTruth({ restoresTorque: 'after' });
    for (let run = 0; run < 4; run++) {
      car.drive();
      world.run(6);
      car.drive(0);
      world.run(4);
    }
    expect([verdictOf(car).noFit, car.isFrozen, logged(world, /Removed/)]).toEqual(['slipped', true, []]);
  });
});

describe('under liveCheck enforce', () => {
  const boosted = (config, before = () => undefined) => {
    const scene = withCar(SAMPLES.detunedCoupe, { liveCheck: 'enforce', graceS: 2, ...config });
    before(scene.ann);
    scene.car.setTruth({ powerShare: 1.6 });
    scene.car.drive();
    scene.world.run(40);
    return scene;
  };

  it('the restrictor is the first remedy, and it stays steady', () => {
    const { ann, car } = boosted({});
    expectRestricted(car);
    expect(verdictOf(car).unrestrictedPi).toBeGreaterThan(215);
    expect(ann.chat.filter((line) => line.startsWith('Your'))).toEqual([expect.stringContaining('restricted')]);
  });

  it.each([
    ['the server allows none', { restrictor: 'off' }, undefined],
    ['the player has refused one', {}, (ann) => ann.say('/pi fit off')],
  ])('the car is held where %s', (_, config, before) => {
    expect(boosted(config, before).car.isFrozen).toBe(true);
  });
});
