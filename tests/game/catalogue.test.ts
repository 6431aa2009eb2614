import { describe, expect, it } from 'vitest';
import { infoFile, madeUpVehicles } from '../../scripts/simulation/installed';
import { completeSpec } from '../../src/core/assume';
import { specOfInfo } from '../../src/core/info-file';
import { PRESETS } from '../../src/core/rating/formula';
import { rate, raterFor } from '../../src/core/rating/rate';
import { restricted } from '../../src/core/restrictor';
import { buildVehicle, SAMPLES } from '../../src/sandbox/sample-vehicles';
import { arrive, newWorld, send, spawn, verdictOf } from '../support/world';

const installed = {
  coupe: {
    info: { Brand: 'Aurel', Name: 'Coupe' },
    configs: {
      eco: infoFile('Eco', 90, 1420, { 'Induction Type': 'NA' }),
      sport: infoFile('Sport', 170, 1420, { 'Induction Type': 'Turbo + N2O', Drivetrain: '4WD' }),
      gt: infoFile('GT', 390, 1420, { 'Induction Type': 'SC' }),
      monster: infoFile('Monster', 1500, 900),
      mine: {},
      traffic: infoFile('Traffic', 100, 1420, { isAuxiliary: true }),
      odd: { Configuration: 5, Power: 'lots', Weight: {}, 'Induction Type': true },
    },
  },
  hatch: { info: { Name: 'Hatch' }, configs: { ev: infoFile('EV', 80, 1100, { Propulsion: 'Electric' }) } },
  trailer: { info: { Name: 'Trailer' }, configs: { box: { Weight: 600 } } },
  broken: { info: {}, configs: {}, isBroken: true },
};

const coupe = (config, powerKw) => buildVehicle({ model: 'coupe', config, massKg: 1420, powerKw });
const estimate = (info) => completeSpec((specOfInfo(info) as { value }).value);
const piOf = (spec, formula = PRESETS.circuit) => rate(spec, raterFor(formula)).pi;

function listOf(player, seconds = 2) {
  player.world.run(seconds);
  const { legal, restricted } = player.game.app.cars;
  return { legal: Object.values(legal), restricted: Object.values(restricted) } as Record<
    string,
    Record<string, never>[]
  >;
}

const keysOf = (player) => Object.values(listOf(player)).map((cars) => cars.map(({ key }) => key));
const rowOf = (player, key) =>
  Object.values(listOf(player))
    .flat()
    .find((car) => car.key === key);

function browsing(config = {}, options = {}, worldOptions = {}) {
  const world = newWorld({ config, ...worldOptions });
  const ann = arrive(world, 'Ann', { installed, ...options });
  ann.game.runLua('scrutineer.setPanel("cars")');
  return { world, ann };
}

describe('the cars that fit', () => {
  it('are the 20 fastest legal ones, and then the three that need the least restriction', () => {
    const many = madeUpVehicles(20, 12);
    const { ann } = browsing({}, { installed: many });
    const specs = new Map<string, ReturnType<typeof estimate>>(
      Object.entries(many).flatMap(([model, { configs }]) =>
        Object.entries(configs).map(([config, info]) => [`${model}/${config}`, estimate(info)] as const),
      ),
    );
    const pis = [...specs.values()].map((spec) => piOf(spec)).sort((a, b) => b - a);
    const list = listOf(ann, 8);
    expect(list.legal.map(({ pi }) => pi)).toEqual(pis.filter((pi) => pi <= 199).slice(0, 20));
    expect(list.restricted.map(({ pi }) => pi)).toEqual(
      pis
        .filter((pi) => pi > 199)
        .reverse()
        .slice(0, 3),
    );
    for (const { key, powerPercent, isEstimate } of list.restricted) {
      const piAt = (percent) => piOf(restricted(specs.get(key), percent));
      expect([isEstimate, piAt(powerPercent) <= 199, piAt(powerPercent + 1) > 199]).toEqual([true, true, true]);
    }
  });

  it('leave out what has no figures, is hidden, or is too fast for any restrictor', () => {
    expect(keysOf(browsing().ann)).toEqual([['coupe/sport', 'hatch/ev', 'coupe/eco'], ['coupe/gt']]);
  });

  it('cost nothing until the tab is opened, load a model a frame, and fall silent', () => {
    const world = newWorld();
    const ann = arrive(world, 'Ann', { installed });
    const use = (name) => ann.game.runLua(`return core_vehicles.sandboxUse.${name}`);
    expect([ann.game.app.tabs.includes('cars'), ann.game.app.cars, use('isParsed')]).toEqual([true, undefined, false]);
    ann.game.runLua('scrutineer.setPanel("cars")');
    for (let frame = 0, before = 0; frame < 20; frame++, before = use('loads')) {
      world.step(1 / 60);
      expect(use('loads') - before).toBeLessThanOrEqual(1);
    }
    expect(use('loads')).toBe(3);
    world.run(2);
    const traffic = { ...world.traffic };
    world.run(30);
    expect(world.traffic).toEqual(traffic);
    expect(arrive(world, 'Ann again', { installed, userFiles: ann.game.call('userFiles') }).game.app.panel).toBe(
      'none',
    );
  });

  it('follow the limit, the formula, adjustments and the restrictor settings', () => {
    const { world, ann } = browsing();
    const { eco, gt } = installed.coupe.configs;
    world.server.console(`pi limit ${piOf(estimate(gt))}`);
    expect(keysOf(ann)[0][0]).toBe('coupe/gt');
    world.server.console('pi formula drag');
    expect(rowOf(ann, 'coupe/eco').pi).toBe(piOf(estimate(eco), PRESETS.drag));
    world.server.console('pi adjust COUPE 7');
    expect(rowOf(ann, 'coupe/eco').pi).toBe(piOf(estimate(eco), PRESETS.drag) + 7);
    for (const command of ['formula circuit', 'limit 199', 'set minPowerPercent 99'])
      world.server.console(`pi ${command}`);
    expect(keysOf(ann)[1]).toEqual([]);
    for (const command of ['set minPowerPercent 50', 'set restrictor off']) world.server.console(`pi ${command}`);
    expect(keysOf(ann)[1]).toEqual([]);
    world.server.console('pi mode off');
    world.run(1);
    expect([ann.game.app.tabs.includes('cars'), ann.game.app.panel]).toEqual([false, 'none']);
  });

  it("take the server's figures for a configuration that it has seen unchanged", () => {
    const { world, ann } = browsing({ restrictor: 'auto', adjustments: { coupe: 3 } });
    const ben = arrive(world, 'Ben');
    const car = spawn(ben, coupe('gt', 370));
    const { unrestrictedPi, powerPercent } = verdictOf(car);
    car.rebuild(coupe('gt', 100));
    expect(rowOf(ann, 'coupe/gt')).toMatchObject({ pi: unrestrictedPi, powerPercent, isEstimate: false });
    const { pi } = verdictOf(spawn(ben, coupe('mine', 120)));
    spawn(ben, coupe('eco', 2000));
    expect([rowOf(ann, 'coupe/mine').pi, rowOf(ann, 'coupe/eco')]).toEqual([pi, undefined]);
    world.server.runPlugin();
    world.server.console('pi adjust coupe 0');
    expect(rowOf(ann, 'coupe/mine').pi).toBe(pi - 3);
  });

  it('take the fastest build from a garage of release 1.0, through many pages', () => {
    const specAt = (powerKw) => completeSpec({ massKg: 1420, powerKw, drivetrain: 'RWD' });
    const line = (config, powerKw) =>
      `${JSON.stringify({ version: 1, model: 'coupe', config, spec: specAt(powerKw) })}\n`;
    const others = Array.from({ length: 60 }, (_, i) => line(`other${i}`, 100 + i));
    const files = { 'data/garage.jsonl': [...others, line('eco', 70), line('eco', 110), line('eco', 80)].join('') };
    expect(rowOf(browsing({}, {}, { files }).ann, 'coupe/eco')).toMatchObject({
      pi: piOf(specAt(110)),
      isEstimate: false,
    });
  });

  it.each([
    [{ models: ['hat*'] }, ['hatch/ev']],
    [{ bannedModels: ['hatch'], drivetrains: ['AWD'] }, ['coupe/sport']],
    [{ inductions: ['electric', 'supercharger'] }, ['hatch/ev', 'coupe/gt']],
    [{ maxPowerKw: 100, minMassKg: 1200 }, ['coupe/eco', 'coupe/sport']],
    [{ minMassKg: 1200, minPi: 190 }, ['coupe/gt']],
    [{ bannedParts: ['*nitrous*'], drivetrains: ['AWD'] }, []],
    [{ bannedParts: ['*slick*'], drivetrains: ['AWD'] }, ['coupe/sport']],
  ])('obey the regulations %j', (regulations, keys) => {
    const pc = JSON.stringify({ licenseName: 'slick', parts: { wing: '', n2o: 'coupe_nitrous_50' } }, null, 2);
    const { ann } = browsing({ regulations }, { userFiles: { '/vehicles/coupe/sport.pc': pc } });
    expect(keysOf(ann).flat()).toEqual(keys);
  });

  it('obey the regulations for a build of the garage too', () => {
    const { world, ann } = browsing({ regulations: { drivetrains: ['RWD'] } });
    expect(rowOf(ann, 'coupe/eco').isEstimate).toBe(true);
    spawn(
      arrive(world, 'Ben'),
      buildVehicle({ model: 'coupe', config: 'eco', massKg: 1420, powerKw: 90, drivetrain: 'FWD' }),
    );
    expect(rowOf(ann, 'coupe/eco')).toBeUndefined();
  });

  it("swap the player's own car, whatever is in view", () => {
    const { world, ann } = browsing();
    const spawns = [];
    ann.game.onUi = (name, value) => name === 'spawn' && spawns.push(value);
    const click = (key) => ann.game.runLua(`scrutineer.actInTab("swap", "${key}")`);
    world.run(2);
    click('coupe/eco');
    spawn(ann, SAMPLES.trailer);
    const [first, second] = [spawn(ann, SAMPLES.hatch), spawn(ann, SAMPLES.hatch)];
    click('coupe/eco');
    ann.watch(spawn(arrive(world, 'Ben'), SAMPLES.hatch));
    for (const key of ['coupe/eco', 'coupe/missing', 'nonsense']) click(key);
    expect(spawns).toEqual(
      [undefined, second.gameId, first.gameId].map((gameId) => ({ model: 'coupe', config: 'eco', gameId })),
    );
  });

  it('cost the server one page a tick, however often a client asks', () => {
    const world = newWorld();
    const ann = arrive(world, 'Ann');
    const before = world.traffic.down;
    for (let from = 0; from < 200; from++) send(ann, { type: 'garage', edition: 0, from });
    world.run(2);
    expect(world.traffic.down - before).toBe(1);
  });
});
