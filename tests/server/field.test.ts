import { describe, expect, it } from 'vitest';
import { buildVehicle, SAMPLES } from '../../src/sandbox/sample-vehicles';
import { arrive, logged, newWorld, rulesOf, spawn, verdictOf, withCar } from '../support/world';

describe('what servers meet in the field', () => {
  it('holds a legal car that is swapped for a fast one', () => {
    const { world, car } = withCar(SAMPLES.hatch);
    car.rebuild(SAMPLES.racer);
    world.run(1.5);
    expect([car.isFrozen, verdictOf(car).model]).toEqual([true, 'racer']);
  });

  it('holds a model with "traffic" in its name', () => {
    expect(withCar(buildVehicle({ model: 'simple_traffic', massKg: 1200, powerKw: 500 })).car.isFrozen).toBe(true);
  });

  it('runs a server of 13 guests with two traffic cars each, who vote', () => {
    const world = newWorld({ frameS: 0.05 });
    const guests = Array.from({ length: 13 }, (_, i) => arrive(world, `guest${i}`, { isGuest: true }));
    const cars = guests.map((guest) =>
      [SAMPLES.hotHatch, SAMPLES.hatch, SAMPLES.hatch].map((vehicle, i) => guest.spawn(vehicle, { isInView: i === 0 })),
    );
    world.run(3);
    expect(guests.flatMap(({ chat }) => chat)).toEqual([]);
    world.server.console('pi vote start');
    guests[4].say('/pi vote 99');
    world.server.console('pi vote end');
    world.run(2);
    expect(cars.map((own) => own.map((car) => car.isFrozen))).toEqual(guests.map(() => [true, false, false]));
    expect(cars[1].map((car) => /\[(\w)/.exec(guests[0].nametagOf(car))[1])).toEqual(['C', 'D', 'D']);
  });

  it('reports only the last of 50 quick part changes', () => {
    const { world, car } = withCar();
    const before = world.traffic.up;
    for (let i = 1; i <= 50; i++) {
      car.rebuild(i % 2 ? SAMPLES.coupe : SAMPLES.detunedCoupe);
      world.run(0.06);
    }
    world.run(2);
    expect([car.isFrozen, world.traffic.up - before]).toEqual([false, 1]);
  });

  it('takes a part change whose report reuses a number, after a reload of the extension', () => {
    const { world, ann, car } = withCar(SAMPLES.detunedCoupe);
    const ben = arrive(world, 'Ben');
    car.rebuild(SAMPLES.coupe, { tellsServer: false });
    ann.game.call('reloadExtension', 'scrutineer');
    // New rules overtake the roster, from which the client would have learnt its last number.
    ann.lanes.direct.send(world.nowS + 2, () => {});
    world.server.console('pi limit 198');
    world.run(5);
    expect([car.isFrozen, ben.nametagOf(car)]).toEqual([true, expect.stringContaining('[B ')]);
  });

  it.each([
    ['spares a car whose hold is held up by lag', 4, false],
    ['removes it if the hold never comes', 60, true],
  ])('%s', (_, lagS, isRemoved) => {
    const { world, ann, car } = withCar(SAMPLES.hotHatch, { graceS: 0 });
    car.drive();
    world.run(6);
    for (const lane of [ann.lanes.direct, ann.lanes.broadcast]) lane.send(world.nowS + lagS, () => {});
    world.server.console('pi limit 50');
    world.run(20);
    expect(logged(world, /Removed/).length > 0).toBe(isRemoved);
  });

  it('broadcasts a verdict that was given just before a hot reload', () => {
    const { world, ann } = withCar();
    const ben = arrive(world, 'Ben', { hasMod: false });
    const car = spawn(ben, SAMPLES.hatch);
    const measure = { status: 'rated', spec: { massKg: 1000, powerKw: 50, drivetrain: 'FWD' } };
    world.server.fire('ScrutineerToServer', ben.pid, JSON.stringify({ type: 'report', vid: car.vid, seq: 1, measure }));
    world.server.runPlugin();
    world.run(1);
    expect(ann.nametagOf(car)).toMatch(/^Ben \[D \d+\]$/);
  });

  it('writes nothing beside main.lua, and nothing in answer to its own writes', () => {
    const { world } = withCar();
    world.saveConfig({ limit: 100 });
    world.server.console('pi mode warn');
    world.run(5);
    const contents = () => world.server.files().map((file) => [file, world.server.read(file)]);
    const before = contents();
    for (const [file] of before) world.server.fire('onFileChanged', `${world.server.folder}/${file}`);
    world.run(10);
    expect([contents(), world.server.files().filter((file) => !file.includes('/'))]).toEqual([before, ['main.lua']]);
  });

  it('lets a command beat an edit that was saved just before it', () => {
    const world = newWorld();
    world.run(0.5);
    world.saveConfig({ limit: 100 });
    world.server.console('pi limit 150');
    world.run(5);
    expect(rulesOf(world).limit).toBe(150);
  });

  it('adds to a list as it was saved just before the command', () => {
    const world = newWorld();
    world.run(0.5);
    world.saveConfig({ exemptModels: ['bus'] });
    world.server.console('pi exempt model van');
    world.run(5);
    expect(world.server.console('pi get exemptModels')).toBe('exemptModels is ["bus","van"].');
  });

  it('asks ever less often for a position that the server logs as garbled', () => {
    const { world, ann, car } = withCar();
    world.setPosition(ann.pid, car.vid, { isGarbled: true });
    world.run(600, 0.5);
    expect(logged(world, /JsonDecode/).length).toSatisfy((lines) => lines > 1 && lines < 12);
  });

  it('tags a car whose spawn is queued, and keeps the tag through a local delete', () => {
    const { world, ann, car } = withCar();
    spawn(ann, SAMPLES.hatch);
    const ben = arrive(world, 'Ben');
    const [tag, gameId] = [ben.nametagOf(car), ben.remoteCars.get(car.id)];
    ben.game.call('destroyVehicle', gameId);
    world.run(1);
    expect([tag, ben.nametagOf(car)]).toEqual([expect.stringMatching(/^Ann \[B \d+\]$/), tag]);
    // A queued spawn is a new record with no vehicle, and no hook announces it.
    ben.game.call('dropRecord', car.id);
    world.server.console('pi limit 198');
    world.run(1);
    ben.game.call('addRecord', { serverVehicleString: car.id, ownerID: ann.pid, ownerName: 'Ann', isLocal: false });
    world.run(1.5);
    expect(ben.nametagOf(car)).toBe(tag);
  });

  it('rates a car whose optional figures are text, as the game runs it', () => {
    const snapshot = structuredClone(SAMPLES.racer);
    snapshot.v.data.triangles.$list[1].stallAngle = 'wide';
    snapshot.v.data.wheels.$list[0].frictionCoef = 'high';
    const usualPi = verdictOf(withCar(SAMPLES.racer).car).pi;
    expect(verdictOf(withCar(snapshot).car).pi).toBe(usualPi);
  });
});
