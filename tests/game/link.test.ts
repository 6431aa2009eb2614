import { describe, expect, it } from 'vitest';
import { seatCar } from '../../scripts/simulation/seats';
import { builtMod } from '../../src/sandbox/built';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { car as carSpec, rated } from '../support/specs';
import { arrive, logged, newWorld, spawn, verdictOf, withCar } from '../support/world';

describe('the game extension', () => {
  it('loads with no map, no vehicle and no BeamMP, and rates locally', () => {
    const world = newWorld();
    const game = world.arcade.open(builtMod().client, { hasBeamMp: false });
    world.run(2);
    expect(game.app.car).toEqual({ state: 'noCar' });
    const gameId = game.spawn(SAMPLES.racer);
    game.view(gameId);
    world.run(1);
    expect(game.app.car).toMatchObject({ state: 'local', class: 'A' });
    expect(game.facts(gameId).isFrozen).toBe(false);
    expect(game.logs).toEqual([]);
  });

  it('holds a car whose parts change faster than verdicts come back', () => {
    const world = newWorld({ delayS: () => 0.6 });
    const ann = world.join('Ann');
    world.run(5);
    const car = ann.spawn(SAMPLES.coupe);
    for (let i = 0; i < 8; i++) {
      world.run(1);
      car.rebuild(SAMPLES.coupe);
    }
    world.run(0.2);
    expect(car.isFrozen).toBe(true);
  });

  it('reads a long roster over several frames, and then has every car and tag', () => {
    const world = newWorld();
    const pids = Array.from({ length: 60 }, (_, i) => i + 1);
    for (const pid of pids) seatCar(world, pid, 0, { status: 'rated', spec: carSpec({ powerKw: 60 + 5 * pid }) });
    const ann = world.join('Ann');
    for (const pid of pids)
      ann.game.call('addRecord', {
        serverVehicleString: `${pid}-0`,
        ownerID: pid,
        ownerName: `P${pid}`,
        isLocal: false,
      });
    ann.game.runLua('scrutineer.setPanel("roster")');
    world.run(3);
    expect(ann.game.app.roster).toMatchObject({ pages: 2, rows: { 0: { owner: 'P60' }, 29: { owner: 'P31' } } });
    for (const pid of [1, 60]) {
      const { pi, class: carClass } = rated(carSpec({ powerKw: 60 + 5 * pid }));
      expect(ann.game.call('nametag', `${pid}-0`)).toBe(`P${pid} [${carClass} ${pi}]`);
    }
  });

  it('reads long rules over several frames, and lets no older ones undo those that overtook them', () => {
    const tracks = [{ stepM: 10, curvaturesPerKm: Array.from({ length: 600 }, (_, i) => 0.25 + (i % 20)) }];
    const files = { 'config/long.json': JSON.stringify({ name: 'long', tracks }) };
    const { world, ann, car } = withCar(SAMPLES.coupe, { limit: 999 }, { files });
    world.server.console('pi formula long');
    world.run(0.2);
    world.server.console('pi formula circuit');
    world.server.console('pi limit 50');
    world.run(2);
    expect([ann.game.app.car.limit, car.isFrozen]).toEqual([50, true]);
    world.server.console('pi formula long');
    world.server.console('pi limit 998');
    world.run(0.2);
    expect(ann.game.app.car.limit).toBe(50);
    world.run(2);
    expect([ann.game.app.car.limit, car.isFrozen]).toEqual([998, false]);
  });

  it('hears of its hold, as the last of 400, within the 3 s that the server allows for it', () => {
    const world = newWorld({ config: { limit: 999 }, clockStepS: 0.0001 });
    const others = Array.from({ length: 100 }, (_, pid) => pid);
    // Cars are judged in the order of their owners' ids, and a newcomer gets the first that is free.
    for (const pid of others) world.players.set(pid, undefined);
    const ann = world.join('Ann', { isLoading: true });
    for (const pid of others) world.players.delete(pid);
    ann.finishLoading();
    for (let i = 0; i < 400; i++) {
      const [pid, vid] = [Math.floor(i / 4), i % 4];
      seatCar(world, pid, vid, { status: 'rated', spec: carSpec({}) });
      ann.game.call('addRecord', { serverVehicleString: `${pid}-${vid}`, ownerID: pid, ownerName: `P${pid}` });
    }
    const car = spawn(ann, SAMPLES.coupe);
    world.run(10);
    world.server.console('pi limit 0');
    while (!verdictOf(car).hold) world.run(0.1);
    world.run(3);
    expect([car.id, car.isFrozen]).toEqual(['100-0', true]);
  });

  it('works in a game that lacks the newer calls', () => {
    const world = newWorld();
    expect(spawn(arrive(world, 'Ann', { isOldGame: true }), SAMPLES.coupe).isFrozen).toBe(true);
  });

  it.each(['onBeamMPServerLeave', 'onServerLeave'])('releases everything and clears its tags on %s', (hook) => {
    const { world, ann, car } = withCar();
    const [ben, cy] = [arrive(world, 'Ben'), arrive(world, 'Cy')];
    const others = [spawn(ben, SAMPLES.hatch), spawn(cy, SAMPLES.hatch), spawn(cy, SAMPLES.coupe)];
    expect(others.map((other) => ann.nametagOf(other))).toEqual(
      others.map(() => expect.stringMatching(/\[[BD] \d+\]/)),
    );
    ann.leave(hook);
    car.drive();
    world.run(2);
    expect(car.facts.speedMs).toBeGreaterThan(5);
    expect(others.map((other) => ann.nametagOf(other))).toEqual(['Ben', 'Cy', 'Cy']);
    expect(ann.game.app.car.state).toBe('local');
  });

  it('releases a car even if no leave hook fires', () => {
    const { world, ann, car } = withCar();
    ann.game.call('setLink', false, false);
    world.run(8);
    expect(car.isFrozen).toBe(false);
  });

  it('leaves and joins again at each Ctrl+L, with no car left, and holds the next one', () => {
    const { world, ann, car } = withCar();
    const other = spawn(arrive(world, 'Ben'), SAMPLES.hatch);
    let again = ann;
    for (let i = 0; i < 3; i++) {
      again = again.reloadLua();
      world.run(2);
    }
    expect([car.isDeleted, verdictOf(car), other.owner.nametagOf(car)]).toEqual([
      true,
      { error: 'no such vehicle' },
      undefined,
    ]);
    expect([again.game, again.game.call('handlerCount')]).toEqual([ann.game, 1]);
    expect(again.nametagOf(other)).toMatch(/^Ben \[D \d+\]$/);
    expect(spawn(again, SAMPLES.coupe).isFrozen).toBe(true);
  });

  it('keeps its verdict and one handler through reloads of the extension', () => {
    const { world, ann, car } = withCar();
    for (let i = 0; i < 3; i++) {
      ann.game.call('reloadExtension', 'scrutineer');
      world.run(2);
    }
    expect(car.facts).toMatchObject({ isFrozen: true, freezeWrites: 0 });
    expect(ann.game.call('handlerCount')).toBe(1);
    expect(ann.game.app.car.state).toBe('over');
    world.server.console('pi limit 999');
    world.run(1);
    expect(car.isFrozen).toBe(false);
  });

  it('releases a car when the player leaves right after a reload of the extension', () => {
    const { world, ann, car } = withCar();
    ann.game.call('reloadExtension', 'scrutineer');
    ann.leave();
    world.run(1);
    expect(car.isFrozen).toBe(false);
  });

  it('ignores junk sent in the name of the server', () => {
    const { world, ann, car } = withCar();
    for (const junk of [
      '',
      'null',
      '['.repeat(40_000),
      '{"type":"state"}',
      '{"type":"state","cars":[{"id":1}]}',
      '{"type":7}',
    ]) {
      ann.game.call('deliver', 'ScrutineerToGame', junk);
    }
    world.run(1);
    expect(car.isFrozen).toBe(true);
  });

  it('takes no answer to a request that is not open', () => {
    const { world, ann, car } = withCar(SAMPLES.racer);
    for (const request of [0, 1, 2, 'nil'])
      ann.game.runLua(`scrutineer.takeMeasure(${car.gameId}, ${request}, {status="exempt"})`);
    world.run(2);
    expect([verdictOf(car).state, car.isFrozen]).toEqual(['over', true]);
  });

  it('calls a prop that runs no Lua exempt', () => {
    const prop = { meta: { model: 'cone' }, v: { data: { information: { simpleObject: true } } } };
    const { world, ann, car } = withCar(prop);
    world.run(8);
    expect(verdictOf(car).state).toBe('exempt');
    expect(ann.chat).toEqual([]);
  });

  it('waits for a paused vehicle, and does not call it unrated', () => {
    const world = newWorld();
    const ann = arrive(world, 'Ann');
    ann.game.call('setPaused', true);
    const car = spawn(ann, SAMPLES.hatch);
    world.run(15);
    ann.game.call('setPaused', false);
    world.run(1);
    expect(verdictOf(car).state).toBe('legal');
    expect(logged(world, /unrated/)).toEqual([]);
  });

  it('tells the player and the admins when client and server differ in version', () => {
    const { world, ann } = withCar(SAMPLES.hatch);
    const path = 'lua/ge/extensions/scrutineer.lua';
    const client = {
      ...builtMod().client,
      [path]: builtMod().client[path].replace(/VERSION = "[\d.]+"/, 'VERSION = "0.0.1"'),
    };
    const ben = world.join('Ben', { client });
    world.run(3);
    expect(ben.chat).toContainEqual(expect.stringContaining('Your Scrutineer is version 0.0.1'));
    expect(ann.chat).toContainEqual(expect.stringContaining("Ben's Scrutineer is version 0.0.1"));
    expect(logged(world, /Ben's Scrutineer is version 0.0.1/)).toHaveLength(1);
    expect(world.server.console('pi status')).toContain('Another version: Ben (0.0.1).');
  });
});

it('rates with the delivery factor of the server, which sends its formula as release 1.0 reads it', () => {
  const files = { 'config/own.json': '{"factors": {"delivery": 0}}' };
  const sent = [];
  const world = newWorld({ config: { formula: 'own', limit: 999 }, files });
  world.server.guest.onEffects = (effects) => sent.push(...effects.filter(({ data }) => data?.includes('"rules"')));
  const ann = arrive(world, 'Ann');
  world.server.guest.onEffects = undefined;
  const { formula, deliveryFactor } = JSON.parse(sent.at(-1).data).rules;
  expect([formula.version, formula.factors.delivery, deliveryFactor]).toEqual([1, undefined, 0]);

  const peaky = structuredClone(SAMPLES.electric);
  peaky.powertrain.devices.mainEngine.torqueData = {
    curves: [{ power: Array.from({ length: 101 }, (_, i) => 8 * i) }],
  };
  const car = spawn(ann, peaky);
  world.server.console(`pi limit ${verdictOf(car).pi - 1}`);
  world.run(3);
  expect([ann.game.app.car.details.deliveryShare < 0.7, ann.game.app.car.advice.isLegal]).toEqual([true, false]);
});
