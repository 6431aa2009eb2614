import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { rated, specOf } from '../../support/specs';
import { verdictOf, withCar } from '../../support/world';

describe('another plugin', () => {
  it('reads a rating, hears of verdicts and sets the limit', () => {
    const { world, car } = withCar();
    const facts = { pid: 0, vid: 0, player: 'Ann', model: 'coupe', pi: rated(specOf(SAMPLES.coupe)).pi, class: 'B' };
    expect(verdictOf(car)).toEqual({ ...facts, state: 'over', hold: true, fitPercent: expect.any(Number), limit: 199 });
    expect(JSON.parse(world.server.fire('ScrutineerSetLimit', 'B')[0])).toMatchObject({
      limit: 299,
      mode: 'freeze',
      formula: 'circuit',
    });
    expect(verdictOf(car).state).toBe('legal');
    world.run(0.5);
    expect(car.isFrozen).toBe(false);
    expect(world.server.pluginEvents).toEqual([
      {
        name: 'onScrutineerVerdict',
        data: { ...facts, state: 'over', hold: true, fitPercent: expect.any(Number), limit: 199 },
      },
      { name: 'onScrutineerVerdict', data: { ...facts, state: 'legal', hold: false, limit: 299 } },
    ]);
  });

  it.each([[[]], [[5000]], [[{ a: 1 }]]])('is told why %j is no limit', (values) => {
    expect(JSON.parse(withCar().world.server.fire('ScrutineerSetLimit', ...values)[0]).error).toContain(
      'limit must be',
    );
  });
});
