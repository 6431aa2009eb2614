import { describe, expect, it } from 'vitest';
import { builtMod } from '../../src/sandbox/built';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { OLD } from '../support/release';
import { checksThat, selftest } from '../support/selftest';
import { arrive, newWorld, spawn, verdictOf } from '../support/world';

const { client } = OLD.mod;

/** Ann still has the client mod of 1.0, and Ben has this one. */
function mixed(config = {}, files = {}) {
  const world = newWorld({ config: { admins: ['Ann'], ...config }, files });
  const [ann, ben] = [arrive(world, 'Ann', { client }), arrive(world, 'Ben')];
  const command = (line) => (world.server.console(`pi ${line}`), world.run(1));
  return { world, ann, ben, command };
}

describe('the client mod of 1.0', () => {
  it('plays on through a hot upgrade of the plugin, and its player gets the new mod at the next join', () => {
    const world = newWorld({ mod: OLD.mod });
    const [ann, ben] = ['Ann', 'Ben'].map((name) => arrive(world, name));
    const [fast, slow] = [spawn(ann, SAMPLES.coupe), spawn(ben, SAMPLES.hatch)];
    const before = [fast, slow].map((car) => verdictOf(car));
    world.server.write('main.lua', builtMod().plugin);
    world.server.runPlugin();
    for (const car of [fast, slow]) car.drive();
    for (let i = 0; i < 50; i++) {
      world.run(0.5, 0.1);
      expect([fast.facts.speedMs, slow.isFrozen, slow.isDeleted]).toEqual([0, false, false]);
    }
    expect([fast, slow].map((car) => verdictOf(car))).toMatchObject(before);
    expect(ann.nametagOf(slow)).toBe(`Ben [D ${before[1].pi}]`);
    expect(world.server.console('pi status')).toContain('Another version: Ann (1.0.0), Ben (1.0.0).');

    const userFiles = ann.game.call('userFiles');
    ann.leave();
    world.run(0.1);
    expect(fast.isFrozen).toBe(false);
    const again = arrive(world, 'Ann', { client: builtMod().client, userFiles });
    expect(spawn(again, SAMPLES.coupe).isFrozen).toBe(true);
    expect(world.server.console('pi status')).toContain('Another version: Ben (1.0.0).');
  });

  it('is held and freed, follows each formula, and votes', () => {
    const { world, ann, command } = mixed({}, { 'config/harbour.json': OLD.server['config/harbour.json'] });
    const car = spawn(ann, SAMPLES.coupe);
    expect([car.isFrozen, ann.game.toasts.length]).toEqual([true, 1]);
    expect(ann.chat.join()).toMatch(/Your coupe .*frozen/);
    car.rebuild(SAMPLES.hatch);
    for (const [i, formula] of ['drag', 'wet', 'rally', 'uimpi', 'harbour.json'].entries()) {
      command(`formula ${formula}`);
      command(`limit ${400 + i}`);
      expect([car.isFrozen, ann.game.app.car]).toMatchObject([false, { pi: verdictOf(car).pi, limit: 400 + i }]);
    }
    command('vote start');
    ann.game.runLua('scrutineer.castVote(149)');
    world.run(1);
    command('vote end');
    expect(ann.game.app.car.limit).toBe(149);
  });

  it('stays held where a newer one gets a restrictor, and is offered none', () => {
    const { ann, ben } = mixed({ restrictor: 'auto' });
    const [old, restricted] = [ann, ben].map((player) => spawn(player, SAMPLES.coupe));
    expect(ann.chat.join()).not.toContain('/pi fit');
    ann.say('/pi fit');
    expect([old.isFrozen, restricted.isFrozen]).toEqual([true, false]);
    expect(ann.nametagOf(restricted)).toBe(`Ben [C ${verdictOf(restricted).pi}]`);
  });

  it('is held for a breach of the regulations, and told why', () => {
    const { ann, command } = mixed({ regulations: { drivetrains: ['RWD'] } });
    const car = spawn(ann, SAMPLES.hatch);
    expect([car.isFrozen, ann.chat.join()]).toEqual([true, expect.stringContaining('RWD')]);
    command('rules clear');
    expect(car.isFrozen).toBe(false);
  });

  it("shows a newer player's car, in the roster and in detail, and is shown to them", () => {
    const { world, ann, ben } = mixed();
    const [old, current] = [ann, ben].map((player) => spawn(player, SAMPLES.hotHatch));
    ann.watch(current);
    ben.watch(old);
    ann.game.runLua('scrutineer.setPanel("roster")');
    world.run(2);
    expect(ann.game.app.roster.map(({ owner, pi }) => [owner, pi]).sort()).toEqual([
      ['Ann', verdictOf(old).pi],
      ['Ben', verdictOf(current).pi],
    ]);
    for (const { game } of [ann, ben]) expect(game.app.car.details?.spec).toMatchObject({ powerKw: 160, massKg: 1240 });
  });

  it('is the one thing that fails the self-test', () => {
    const { ann } = mixed();
    spawn(ann, SAMPLES.hatch);
    expect(checksThat('fail', selftest(ann))).toEqual(['clientMod']);
  });
});
