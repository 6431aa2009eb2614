import { describe, expect, it } from 'vitest';
import { featureOf, GAME_CALLS, optionalCalls, SERVER_CALLS, VEHICLE_CALLS } from '../../../src/protocol/host-calls';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { LOSSES } from '../../../src/server/selftest/meanings';
import { breakage, installedHatch, RUN_ON } from '../../support/breakage';
import { arrive, newWorld, send, spawn, withCar } from '../../support/world';

const missingIn = (world) =>
  world.server
    .console('pi status')
    .split('\n')
    .filter((line) => line.startsWith('Missing'));

/** A visit by Ben, whose host lacks that call from the start. Returns the features that did not work for him. */
function visit(host?, call?) {
  const world = newWorld({ frameS: 0.1 });
  const breakOn = (wanted, car?) => host === wanted && RUN_ON[host]({ world, car }, breakage(call));
  breakOn('server');
  world.server.runPlugin();
  const ben = world.join('Ben', { installed: installedHatch(), settings: { uiUnitPower: 'bhp' } });
  breakOn('game', { owner: ben });
  const [cy, di] = ['Cy', 'Di'].map((name) => world.join(name));
  world.run(1);
  const others = [cy, di, di].map((owner) => owner.spawn(SAMPLES.hatch));
  const car = ben.spawn(SAMPLES.coupe);
  breakOn('vehicle', car);
  world.run(2);
  car.drive();
  world.run(1);
  expect(car.facts, 'the limit holds a car').toMatchObject({ isFrozen: true, speedMs: 0 });

  ben.say('/pi fit');
  world.run(1);
  const isRestricted = !car.isFrozen;
  car.rebuild(SAMPLES.hatch);
  breakOn('vehicle', car);
  car.drive();
  world.run(7);
  expect([car.isFrozen, car.facts.speedMs > 0], 'the limit frees a car').toEqual([false, true]);

  ben.game.runLua('scrutineer.setPanel("roster")');
  world.run(1);
  const isLive = (name) => !ben.game.logs.some(({ text }) => text.includes(`live check of ${name} is off`));
  const works = {
    restrictor: isRestricted,
    blocks: ben.game.call('blockedActions').length > 0,
    nametags: ben.nametagOf(others[0]) !== 'Cy',
    carNametags: ben.nametagOf(others[1]) !== 'Di',
    addApp: ben.game.call('layoutApps').length > 0,
    locale: ben.game.app.locale.units.power === 'bhp',
    names: JSON.stringify(ben.game.app).includes('Hatchback'),
    app: ben.game.app.car.state === 'legal',
    livePower: isLive('power'),
    liveAero: isLive('aero'),
    liveMass: isLive('mass'),
    liveGravity: isLive('gravity'),
  };
  return { world, ben, works, off: Object.keys(works).filter((feature) => !works[feature]) };
}

describe('in ordinary play', () => {
  it('a game that lacks nothing has every feature, and is not in the status', () => {
    const { world, off } = visit();
    expect([off, missingIn(world)]).toEqual([[], []]);
  });

  it.each([
    ...optionalCalls(SERVER_CALLS).map((call) => ['server', call]),
    ...optionalCalls(GAME_CALLS).map((call) => ['game', call]),
    ...optionalCalls(VEHICLE_CALLS).map((call) => ['vehicle', call]),
  ])('a %s without %s loses no other feature, keeps the limit, and is in the status', (host, call) => {
    const { world, off } = visit(host, call);
    const feature = featureOf(call);
    // The app is added once ever, which needs the preferences.
    expect(off.filter((lost) => lost !== (feature === 'userFiles' ? 'addApp' : feature))).toEqual([]);
    const who = host === 'server' ? 'on the server' : 'for Ben';
    expect(missingIn(world)).toEqual([`Missing ${who}: ${call}. Turns off: ${LOSSES[feature]}.`]);
  });

  it('the status keeps a missing call through a hot reload, and drops it when the player leaves', () => {
    const { world, ben } = visit('game', 'readFile');
    world.server.runPlugin();
    expect(missingIn(world)).toHaveLength(1);
    ben.leave();
    expect(missingIn(world)).toEqual([]);
  });

  it('the status counts a crowd, and shows no text that a client made up', () => {
    const { world } = withCar();
    for (let i = 1; i <= 7; i++) send(arrive(world, `P${i}`), { type: 'lacks', calls: ['setCEFTyping', 'pi limit 9'] });
    spawn(world.players.get(0), SAMPLES.trailer);
    expect(missingIn(world)).toEqual([
      `Missing for P1, P2, P3, P4, P5 and 2 more: setCEFTyping. Turns off: ${LOSSES.typing}.`,
    ]);
  });
});
