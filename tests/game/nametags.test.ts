import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { arrive, spawn, verdictOf, withCar } from '../support/world';

const label = (car) => `[${verdictOf(car).class} ${verdictOf(car).pi}]`;

describe('nametags', () => {
  it('show class and PI, to a late joiner too, and follow a part change', () => {
    const { world, car } = withCar();
    const ben = arrive(world, 'Ben');
    expect(ben.nametagOf(car)).toBe(`Ann ${label(car)}`);
    car.rebuild(SAMPLES.detunedCoupe);
    world.run(1);
    expect(ben.nametagOf(car)).toMatch(/^Ann \[C \d+\]$/);
  });

  it("are right for each of a player's vehicles, and leave trailers and walkers bare", () => {
    const { world, ann, car } = withCar();
    const ben = arrive(world, 'Ben');
    const [hatch, trailer, walker] = [SAMPLES.hatch, SAMPLES.trailer, SAMPLES.walker].map((snapshot) =>
      spawn(ann, snapshot),
    );
    expect([car, hatch, trailer, walker].map((it) => ben.nametagOf(it))).toEqual([
      `Ann ${label(car)}`,
      `Ann ${label(hatch)}`,
      'Ann',
      'Ann',
    ]);
    for (const other of [car, trailer, walker]) other.remove();
    world.run(1);
    expect(ben.nametagOf(hatch)).toBe(`Ann ${label(hatch)}`);
  });

  it("keep a staff badge and another mod's suffix", () => {
    const { world, ann } = withCar();
    const mod = arrive(world, 'Mo', { badge: 'Moderator' });
    const first = spawn(mod, SAMPLES.hatch);
    ann.game.runLua('MPVehicleGE.setPlayerNickSuffix("Mo", "other", "(P1)")');
    expect(ann.nametagOf(first)).toBe(`Mo ${label(first)}(P1) [Moderator]`);
    const second = spawn(mod, SAMPLES.racer);
    expect([first, second].map((car) => ann.nametagOf(car))).toEqual(
      [first, second].map((car) => `Mo(P1) [Moderator] ${label(car)}`),
    );
  });

  it("leave another plugin's role on a car alone", () => {
    const { world, ann, car } = withCar();
    const ben = arrive(world, 'Ben');
    ben.game.runLua(`MPVehicleGE.setVehicleRole("${car.id}", "Police", "P", 0, 0, 255)`);
    spawn(ann, SAMPLES.hatch);
    ben.leave();
    expect(ben.nametagOf(car)).toBe('Ann [Police]');
  });

  it('come back for a player who rejoins', () => {
    const { world, ann } = withCar();
    const ben = arrive(world, 'Ben');
    ann.leave('crash');
    const car = spawn(arrive(world, 'Ann'), SAMPLES.coupe);
    expect(ben.nametagOf(car)).toBe(`Ann ${label(car)}`);
  });

  it('can be turned off by the server', () => {
    const { world, car } = withCar();
    const ben = arrive(world, 'Ben');
    world.saveConfig({ nametags: false });
    world.run(3);
    expect(ben.nametagOf(car)).toBe('Ann');
  });
});
