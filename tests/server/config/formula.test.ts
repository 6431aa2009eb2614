import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { rated, specOf } from '../../support/specs';
import { logged, rulesOf, spawn, verdictOf, withCar } from '../../support/world';

describe("the server's formula", () => {
  it('re-rates every car when it changes, and reaches the clients', () => {
    const { world, ann, car: hatch } = withCar(SAMPLES.hatch);
    const racer = spawn(ann, SAMPLES.racer);
    const before = ann.game.app.car.details.subScores.cornering;
    world.saveConfig({ formula: 'Rally', limit: 250 });
    world.run(5);
    expect([hatch, racer].map((car) => verdictOf(car).pi)).toEqual(
      [hatch, racer].map((car) => rated(specOf(car.snapshot), 'rally').pi),
    );
    expect(racer.isFrozen).toBe(false);
    expect(ann.game.app.car.details.subScores.cornering).toBeLessThan(before - 30);
  });

  it('can be a file, whose edits apply, and whose last good version outlives a mistake and a restart', () => {
    const files = { 'config/league.json': '{"name": "league", "scale": {"referencePi": 228}}' };
    const { world, car } = withCar(SAMPLES.hotHatch, { formula: 'league.json' }, { files });
    const { pi } = rated(specOf(SAMPLES.hotHatch));
    expect(verdictOf(car).pi).toBe(pi + 100);
    world.server.write('config/league.json', '{"name": "league", "scale": {"referencePi": 138}}');
    world.run(3);
    expect([verdictOf(car).pi, car.isFrozen]).toEqual([pi + 10, false]);
    world.server.write('config/league.json', '{\n"factors": {\n"grip": 9}}');
    world.run(7);
    expect(logged(world, /league.json/)).toEqual([
      expect.stringContaining('line 3: factors.grip must be a number from 0 to 3, not 9'),
    ]);
    expect(verdictOf(car).pi).toBe(pi + 10);
    world.restart();
    expect(rulesOf(world).formula).toBe('league');
  });

  it('waits for a file that is uploaded after the config that names it', () => {
    const { world } = withCar();
    world.saveConfig({ formula: 'league', limit: 50 });
    world.run(3);
    expect(rulesOf(world)).toMatchObject({ formula: 'circuit', limit: 199 });
    expect(logged(world, /"league" is neither a preset/)).toHaveLength(1);
    world.server.write('config/league.json', '{"name": "league"}');
    world.run(3);
    expect(rulesOf(world)).toMatchObject({ formula: 'league', limit: 50 });
  });

  it('is never read from outside the config folder', () => {
    const { world } = withCar(SAMPLES.hatch, {}, { files: { 'config/../secret.json': '{"name": "secret"}' } });
    expect(world.server.console('pi formula ../secret.json')).toContain('neither a preset');
  });
});
