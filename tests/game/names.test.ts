import { describe, expect, it } from 'vitest';
import { infoFile } from '../../scripts/simulation/installed';
import { VERSION } from '../../src/protocol/version';
import { buildVehicle, SAMPLES } from '../../src/sandbox/sample-vehicles';
import { arrive, logged, newWorld, send, spawn, verdictOf } from '../support/world';

const installed = {
  coupe: {
    info: { Brand: 'Aurel', Name: { en: 'Coupe', de_DE: 'Sportwagen' } },
    configs: { gt: infoFile({ en: 'GT (manual)', de_DE: 'GT (Schalter)' }, 390, 1420), eco: infoFile('Eco', 90, 1420) },
  },
  hatch: { info: {}, configs: {}, isBroken: true },
};
const coupe = (config, powerKw = 390) => buildVehicle({ model: 'coupe', config, massKg: 1420, powerKw });

function rosterOf(player) {
  player.game.runLua('scrutineer.setPanel("roster")');
  player.world.run(1);
  return player.game.app.roster.rows.map(({ model }) => model);
}

describe("a car's name", () => {
  it.each([false, true])("is the game's own in the app, the toast and chat (old game: %s)", (isOldGame) => {
    const world = newWorld();
    const ann = arrive(world, 'Ann', { installed: { coupe: installed.coupe }, isOldGame });
    const car = spawn(ann, coupe('gt'));
    const name = 'Aurel Coupe GT (manual)';
    expect([ann.game.app.car.name, ...rosterOf(ann)]).toEqual([name, name]);
    for (const line of [ann.chat[0], ann.game.toasts[0].msg, ann.say('/pi')[0]]) expect(line).toContain(`Your ${name}`);
    expect(verdictOf(car).model).toBe('coupe');
    expect(world.server.console('pi list')).toContain('Ann: coupe, B');
    expect(world.server.read('data/log.jsonl')).not.toContain('Aurel');
  });

  it("is in each reader's language, and is the folder's for a game that lacks the model or fails on it", () => {
    const world = newWorld();
    const [ann, ben] = [arrive(world, 'Ann', { installed }), arrive(world, 'Ben')];
    spawn(ben, coupe('gt'));
    spawn(ben, SAMPLES.hatch);
    expect([rosterOf(ann), rosterOf(ben)]).toEqual([
      ['Aurel Coupe GT (manual)', 'hatch'],
      ['coupe', 'hatch'],
    ]);
    ann.game.call('setSetting', 'userLanguage', 'de_DE');
    expect(rosterOf(ann)[0]).toBe('Aurel Sportwagen GT (Schalter)');
    expect(ann.say('/pi list')[0]).toContain('Ben: Aurel Sportwagen GT (Schalter), B');
    expect(ben.say('/pi list')[0]).toContain('Ben: coupe, B');
  });

  it('comes as a plain line to a client that cannot fill it in', () => {
    const world = newWorld();
    spawn(arrive(world, 'Ann'), coupe('eco', 90));
    const [old, bare] = [arrive(world, 'Old', { hasMod: false }), arrive(world, 'Bare', { hasMod: false })];
    send(old, { type: 'hello', version: VERSION, language: 'en' });
    for (const player of [old, bare]) expect(player.say('/pi cars').at(-1)).toMatch(/^. \d+ {2}coupe eco$/);
  });

  it('follows a swap of configuration at once, and stays through a part change', () => {
    const world = newWorld();
    const ann = arrive(world, 'Ann', { installed });
    const car = spawn(ann, coupe('gt'));
    for (const powerKw of [90, 80]) {
      car.rebuild(coupe('eco', powerKw));
      expect([...rosterOf(ann), ann.game.app.car.name]).toEqual(['Aurel Coupe Eco', 'Aurel Coupe Eco']);
    }
    const lines = world.server.read('data/garage.jsonl').trim().split('\n').map(JSON.parse);
    expect(lines.map(({ config, stock }) => [config, stock])).toEqual([
      ['gt', true],
      ['eco', true],
      ['eco', false],
    ]);
  });

  it('keeps configurations outside ASCII apart, over a restart too', () => {
    const world = newWorld();
    const ann = arrive(world, 'Ann', { installed });
    const configs = ['ドリフト', 'グリップ', 'Straße (2) + "Zp"', 'ж'.repeat(100)];
    configs.forEach((config, i) => spawn(ann, coupe(config, 100 - 10 * i)));
    const listed = (player) => player.say('/pi cars').map((line) => line.split('  Aurel Coupe ')[1]);
    expect(listed(ann).slice(1)).toEqual(configs);
    world.restart();
    expect(listed(arrive(world, 'Ben', { installed })).slice(1)).toEqual(configs);
    expect(logged(world, /garage/)).toEqual([]);
  });

  it("cannot bring markup into BeamMP's chat", () => {
    const world = newWorld();
    const [ann, bare] = [arrive(world, 'Ann', { installed }), arrive(world, 'Bare', { hasMod: false })];
    spawn(ann, coupe('<img src=x>^4', 90));
    for (const player of [ann, bare]) expect(player.say('/pi cars').at(-1)).toMatch(/ ‹img src=x›ˆ4$/);
  });

  it('is loaded for one model a frame in a long roster', () => {
    const models = ['a', 'b', 'c', 'd', 'e'];
    const many = Object.fromEntries(models.map((key) => [key, { info: { Name: key.toUpperCase() }, configs: {} }]));
    const world = newWorld();
    const [ann, ben] = [arrive(world, 'Ann', { installed: many }), arrive(world, 'Ben')];
    for (const model of models) spawn(ben, buildVehicle({ model, massKg: 1000, powerKw: 50 }));
    ann.game.runLua('scrutineer.setPanel("roster")');
    expect(ann.game.runLua('return core_vehicles.sandboxUse.loads')).toBeLessThanOrEqual(1);
    expect(rosterOf(ann)).toEqual(models.map((key) => `${key.toUpperCase()} base`));
  });
});
