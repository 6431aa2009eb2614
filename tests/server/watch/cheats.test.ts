import { describe, expect, it } from 'vitest';
import { flaggedDrives } from '../../../scripts/simulation/drives';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { arrive, claim, logged, newWorld, send, spawn } from '../../support/world';

/** Mal's client reports what it likes and obeys nothing; the test moves his car. */
function rogue(spec, config = {}) {
  const world = newWorld({ config: { admins: ['Ann'], ...config } });
  const [ann, mal] = [arrive(world, 'Ann'), arrive(world, 'Mal', { hasMod: false })];
  const car = spawn(mal, SAMPLES.racer);
  claim(car, spec);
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
    expect(flaggedDrives(1, 1000, 1, 120)).toBe(0);
  });

  it('flags 95% of cars with twice their declared power within a minute', () => {
    expect(flaggedDrives(2, 400, 0.5, 60)).toBeGreaterThanOrEqual(380);
  });
});
