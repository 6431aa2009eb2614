import { describe, expect, it } from 'vitest';
import { caughtDrives } from '../../../scripts/simulation/drives';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { arrive, claim, flagsIn, logged, newWorld, send, spawn, verdictOf, withCar } from '../../support/world';

/** Mal's client reports what it likes and obeys nothing; the test moves his car. */
function rogue(spec, config = {}) {
  const world = newWorld({ config: { admins: ['Ann'], ...config } });
  const [ann, mal] = [arrive(world, 'Ann'), arrive(world, 'Mal', { hasMod: false })];
  const car = spawn(mal, SAMPLES.racer);
  claim(car, spec);
  mal.chat.length = 0;
  let distanceM = 0;
  const move = (seconds, speedAt, alongside?) => {
    for (let t = 0; t < seconds && !car.isDeleted; t += 0.1) {
      distanceM += speedAt(t) * 0.1;
      const packet = (offsetM) => ({ pos: [distanceM + offsetM, 0, 0], vel: [speedAt(t), 0, 0], tim: world.nowS });
      world.setPosition(mal.pid, car.vid, packet(0));
      if (alongside) world.setPosition(alongside.owner.pid, alongside.vid, packet(-5));
      world.step(0.1);
    }
  };
  return { world, ann, mal, car, move, teleport: (metres) => (distanceM += metres) };
}

describe('a frozen car', () => {
  const OVER = { powerKw: 900, grip: 1.5 };

  it('is removed if it travels on', () => {
    const { mal, car, move } = rogue(OVER);
    move(12, () => 20);
    expect(car.isDeleted).toBe(true);
    expect(mal.chat.at(-1)).toBe('Your racer was removed because it kept driving while frozen.');
  });

  it.each([
    ['braking hard from 300 km/h', ({ move }) => move(20, (t) => Math.max(0, 83 - 8 * t))],
    ['coasting with no brakes', ({ move }) => move(100, (t) => Math.max(0, 40 - 0.4 * t))],
    ['teleported about', ({ move, teleport }) => Array.from({ length: 20 }, () => [teleport(80), move(1, () => 0)])],
    [
      'pushed a little, again and again',
      ({ move }) => Array.from({ length: 10 }, () => [move(3, () => 4), move(10, () => 0)]),
    ],
    ["pushed far by another player's car", ({ move, ann }) => move(30, () => 8, spawn(ann, SAMPLES.hatch))],
  ])('stays while %s', (_, happen) => {
    const scene = rogue(OVER);
    happen(scene);
    expect(scene.car.isDeleted).toBe(false);
  });
});

describe('the power check', () => {
  const sprint = (t) => Math.sqrt(100 + 2 * 160 * t);

  it('tells admins and the log, once, and by default does no more', () => {
    const { world, ann, mal, car, move } = rogue({ powerKw: 100 });
    move(20, sprint);
    expect(ann.chat).toEqual(["Flag: Mal's racer keeps accelerating harder than its reported power allows."]);
    expect([logged(world, /Flag/).length, mal.chat, car.isDeleted]).toEqual([1, [], false]);
    expect(world.server.read('data/log.jsonl')).toContain('"kind":"flag"');
  });

  it.each([
    ['remove', true, 1],
    ['off', false, 0],
  ])('can be set to %s', (powerCheck, isDeleted, flags) => {
    const { world, car, move } = rogue({ powerKw: 100 }, { powerCheck });
    move(20, sprint);
    expect([car.isDeleted, logged(world, /Flag/).length]).toEqual([isDeleted, flags]);
  });

  it('catches a car that claims to be a trailer', () => {
    const { world, mal, car, move } = rogue({});
    send(mal, { type: 'report', vid: car.vid, seq: 2, measure: { status: 'exempt' } });
    move(20, sprint);
    expect(logged(world, /Flag/)).toHaveLength(1);
  });

  it('allows for a declared rocket', () => {
    const { world, move } = rogue({ powerKw: 50, thrustN: 14_000 }, { limit: 999 });
    move(12, (t) => 9 * t);
    expect(logged(world, /Flag/)).toEqual([]);
  });

  it('takes junk positions for no evidence', () => {
    const { world, mal, car } = rogue({ powerKw: 100 });
    for (const junk of [
      {},
      { pos: 'x' },
      { pos: [1, 2] },
      { pos: [1e308, -1e308, 2 ** 52], vel: [1e308, {}, 1], tim: [] },
      { pos: [2 ** 52, 0, 0], vel: [2 ** 52, 0, 0] },
    ]) {
      world.setPosition(mal.pid, car.vid, junk);
      world.run(3, 0.1);
    }
    expect([logged(world, /Flag/), car.isDeleted]).toEqual([[], false]);
  });

  it('flags none of 1,000 honest drives of two minutes', () => {
    expect(caughtDrives(1, 1000, {}, 120)).toBe(0);
  });

  it('flags 95% of cars with twice their declared power within a minute', () => {
    expect(caughtDrives(2, 400, { declaredShare: 0.5 }, 60)).toBeGreaterThanOrEqual(380);
  });
});

describe("the game's Boost", () => {
  function boosting(snapshot, config = {}, isInCompany = false) {
    const { world, ann, car } = withCar(snapshot, config);
    const other = spawn(ann, SAMPLES.trailer);
    car.drive();
    world.run(4);
    for (let i = 0; i < 250 && !car.isDeleted; i++) {
      if (i % 40 === 0) car.boost();
      if (isInCompany)
        world.setPosition(0, other.vid, { pos: [world.server.call('positionOf', 0, 0).pos[0], 5, 0], tim: i });
      world.step(0.1);
    }
    return { world, car };
  }

  it('is flagged in a legal car, which is removed if powerCheck says so', () => {
    const { world, car } = boosting(SAMPLES.hatch);
    expect([flagsIn(world).map(({ reason }) => reason), car.isDeleted]).toEqual([['jumps in speed'], false]);
    expect(boosting(SAMPLES.hatch, { powerCheck: 'remove' }).car.isDeleted).toBe(true);
  });

  it('gets a held car removed, whatever powerCheck says', () => {
    expect(boosting(SAMPLES.racer, { powerCheck: 'off' }).car.isDeleted).toBe(true);
  });

  it('is not told from a hit while another vehicle is near', () => {
    expect(flagsIn(boosting(SAMPLES.hatch, {}, true).world)).toEqual([]);
  });

  it('is not what a player who pauses again and again has used', () => {
    const { world, ann, car } = withCar(SAMPLES.hotHatch);
    car.drive();
    for (let i = 0; i < 40; i++) {
      ann.game.call('setPaused', i % 2 === 1);
      world.run(i === 0 ? 10 : 0.3 + (i % 7) / 2);
    }
    expect(flagsIn(world)).toEqual([]);
  });

  it('is caught in most simulated drives, and no honest held car is removed', () => {
    expect(caughtDrives(3, 100, { boostEveryS: 5 }, 60)).toBeGreaterThanOrEqual(75);
    expect(caughtDrives(4, 100, { boostEveryS: 5, isHeld: true }, 60)).toBeGreaterThanOrEqual(80);
    expect(caughtDrives(5, 200, { isHeld: true }, 120)).toBe(0);
  });
});

describe('what the server can no longer see', () => {
  it('is said once when no position can be read for 30 s, and again when one can', () => {
    const { world, car } = withCar(SAMPLES.hatch);
    world.run(60, 0.5);
    world.setPosition(0, 0, { pos: 'binary' });
    world.run(25, 0.5);
    expect(logged(world, /position/)).toEqual([]);
    world.run(60, 0.5);
    expect(logged(world, /These checks are blind: powerCheck/)).toHaveLength(1);
    expect(world.server.console('pi status')).toContain('These checks are blind');
    car.drive();
    world.run(6);
    expect([world.server.console('pi status'), world.server.log.at(-1)]).toEqual([
      expect.not.stringContaining('blind'),
      '[Scrutineer] Positions can be read again.',
    ]);
  });

  it('includes a car that went with no event, as on server 3.4.1', () => {
    const { world, ann, car } = withCar();
    const kept = spawn(ann, SAMPLES.hatch);
    world.server.call('setVehicle', ann.pid, car.vid);
    world.run(6);
    expect([verdictOf(car), verdictOf(kept).state]).toEqual([{ error: 'no such vehicle' }, 'legal']);
  });
});
