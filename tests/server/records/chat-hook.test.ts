import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { arrive, newWorld, spawn, withCar } from '../../support/world';

const posted = (world) => world.server.scriptMessages.map(({ text }) => text);

describe('the chat hook', () => {
  it('is silent by default', () => {
    const { world } = withCar(SAMPLES.racer, { mode: 'remove' });
    world.server.console('pi limit 100');
    world.run(1);
    expect(posted(world)).toEqual([]);
  });

  it('passes on rule changes, events, removals and flags', () => {
    const schedule = [{ name: 'Cup', when: 'daily 20:00-21:00', regulations: { models: ['c*'] } }];
    const config = { chatHook: true, schedule, mode: 'remove', powerCheck: 'off' };
    const { world, ann } = withCar(SAMPLES.hatch, config, { startsAt: new Date(2027, 0, 8, 19, 59, 55) });
    world.run(3);
    world.server.console('pi limit 200');
    const car = spawn(ann, SAMPLES.detunedCoupe);
    car.setTruth({ powerShare: 2 });
    car.drive();
    world.run(20, 0.05);
    expect(posted(world)).toEqual([
      'Cup is on until 21\\:00: Allowed models: c\\*.',
      'Regulations: Allowed models: c\\*',
      "Removed Ann's hatch: in breach of the regulations. Model not allowed: hatch.",
      'Rules: limit 200, formula circuit, mode remove, event "Cup" (console).',
      expect.stringMatching(/^Flag: Ann's coupe measured PI \d+ while driving/),
    ]);
    expect(new Set(world.server.scriptMessages.map(({ sender }) => sender))).toEqual(new Set(['Scrutineer']));
  });

  it.each([
    ['@everyone', '＠everyone'],
    ['<@&1><#2>', '\\<＠&1\\>\\<\\#2\\>'],
    ['**a**_b_~~`||', '\\*\\*a\\*\\*\\_b\\_\\~\\~\\`\\|\\|'],
    ['[a](https://b.test)', '\\[a\\](https\\:∕∕b.test)'],
    ['\\*^x*:x:', '\\\\\\*＾x\\*\\:x\\:'],
    ['a\n# b', 'a \\# b'],
  ])('keeps the name %j from mentioning or marking up', (name, shown) => {
    const world = newWorld({ config: { chatHook: true, mode: 'remove', restrictor: 'off' } });
    spawn(arrive(world, name), SAMPLES.racer);
    expect(posted(world)).toEqual([`Removed ${shown}'s racer: over the limit.`]);
  });

  it('keeps to its rate in a flood, says what it left out, and ends on the latest rules', () => {
    const world = newWorld({ config: { chatHook: true } });
    for (let limit = 1; limit <= 60; limit++) world.server.console(`pi limit ${limit}`);
    world.run(11);
    expect(posted(world)).toHaveLength(7);
    expect(posted(world)[0]).toContain('(40 earlier lines were left out.)');
    world.run(70, 1);
    expect(posted(world).at(-1)).toContain('limit 60,');
  });
});
