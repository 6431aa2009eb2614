import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { logged, rulesOf, verdictOf, withCar } from '../../support/world';

describe('on a server so slow that each slice does one step', () => {
  const slow = (config = {}) => {
    const scene = withCar(SAMPLES.coupe, config, { clockStepS: 0.004 });
    scene.world.run(2);
    return scene;
  };

  it('a car gets the same restrictor, and /pi cars the same answer', () => {
    const [quick, late] = [withCar(SAMPLES.coupe, { restrictor: 'auto' }), slow({ restrictor: 'auto' })];
    expect([late.car.isFrozen, verdictOf(late.car)]).toEqual([false, verdictOf(quick.car)]);
    const [first, second] = [quick, late].map(({ world, ann }) => {
      world.server.console('pi limit 999');
      ann.say('/pi cars');
      world.run(2);
      return ann.chat.filter((line) => /^B \d+ /.test(line));
    });
    expect([first.length, second]).toEqual([1, first]);
  });

  it('commands wait behind a long formula, keep their order, and are each answered', () => {
    const { world, ann } = slow();
    const tracks = [{ stepM: 10, curvaturesPerKm: Array(600).fill(5) }];
    world.server.write('config/long.json', JSON.stringify({ name: 'long', tracks }));
    const lines = ['formula long', 'formula missing', 'limit 500', 'set formula rally', 'reload'];
    for (const line of lines) expect(world.server.console(`pi ${line}`)).toBe('');
    expect(rulesOf(world)).toMatchObject({ limit: 199, formula: 'circuit' });
    world.run(20, 0.1);
    expect(
      logged(world, /Now:|neither|formula is/).map((line) => /limit \d+, formula \w+|"\w+"/.exec(line)[0]),
    ).toEqual([
      'limit 199, formula long',
      '"missing"',
      'limit 500, formula long',
      '"rally"',
      'limit 500, formula rally',
    ]);
    ann.say('/pi formula long');
    world.run(20, 0.1);
    expect(ann.chat).toContain('Now: limit 500, formula long, mode freeze.');
  });

  it('a command that comes while a saved config is being read is not undone by it', () => {
    const { world } = slow();
    for (let waitS = 0.2; waitS < 3; waitS += 0.4) {
      const graceS = Math.round(10 * waitS);
      world.saveConfig({ limit: graceS, graceS });
      world.run(waitS, 0.1);
      world.server.console('pi limit 500');
      world.run(4, 0.1);
      expect([rulesOf(world).limit, world.server.console('pi get graceS')]).toEqual([500, `graceS is ${graceS}.`]);
    }
  });
});
