import { describe, expect, it } from 'vitest';
import { CIRCUIT_M } from '../../../scripts/simulation/laps/circuit';
import { playLapEvening } from '../../../scripts/simulation/laps/evening';
import { badLink } from '../../../scripts/simulation/laps/lapper';
import { readLap } from '../../../src/core/laps/lap';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { lapFile, CLIP, onTrack } from '../../support/laps';
import { rated } from '../../support/specs';
import { flagsIn, verdictOf } from '../../support/world';

describe('a lap', () => {
  it('is timed over a bad network, stored, and told to the driver and to other plugins', () => {
    const { world, ann, car, session, lapper, finishLap } = onTrack();
    lapper.link = badLink(lapper.random);
    finishLap(2);
    const { stored } = session;
    expect(stored).toHaveLength(2);
    stored.forEach(({ timeS }, i) => expect(Math.abs(timeS - lapper.lapsS[i])).toBeLessThan(0.005));
    const { pi } = verdictOf(car);
    expect(stored[0]).toMatchObject({
      version: 1,
      track: 'Clip',
      map: 'gridmap_v2',
      player: 'Ann',
      model: 'hatch',
      pi,
    });
    expect(stored[0].time).toMatch(/^2027-01-04T\d\d:\d\d:\d\dZ$/);
    expect(rated(readLap(stored[0], '').value.spec).pi).toBe(pi);
    expect(ann.chat[0]).toMatch(/^Lap: 0:3\d\.\d{3}\. Your best: 0:3\d\.\d{3}, place 1\.$/);
    const events = world.server.pluginEvents.filter(({ name }) => name === 'onScrutineerLap');
    expect(events.map(({ data }) => data)).toEqual(stored.map((lap) => ({ ...lap, pid: 0, vid: 0 })));
  });

  it('carries the restrictor in its spec', () => {
    const { car, session, finishLap } = onTrack({ track: 'Clip', restrictor: 'auto', limit: 32 });
    finishLap(1);
    expect(verdictOf(car).powerPercent).toBeLessThan(100);
    expect(rated(session.stored[0].spec).pi).toBe(verdictOf(car).pi);
  });

  it.each([-9, 9])('counts on a line %i m from the recorded one', (leftM) => {
    const { session, lapper, finishLap } = onTrack();
    [lapper.leftM, lapper.meanSpeedMs] = [leftM, 20];
    finishLap(1);
    expect(session.stored).toHaveLength(1);
  });

  const lasting = (key, value, seconds) => (scene) => {
    const before = scene.lapper[key];
    scene.lapper[key] = value;
    scene.session.run(seconds);
    scene.lapper[key] = before;
  };
  const drift = ({ lapper, session }, leftM) => {
    for (let i = 0; i < 20; i++) {
      lapper.leftM += leftM / 20;
      session.run(0.1);
    }
  };

  it.each([
    ['a gate was missed', ({ lapper }) => lapper.cut(450)],
    ['the track was cut', (scene) => (drift(scene, 14), scene.to(220), drift(scene, -14))],
    ['the car was reset', ({ world }) => world.server.fire('onVehicleReset', 0, 0, '{}')],
    ['the car was reset', ({ lapper }) => (lapper.timeS = 0)],
    ['the car was teleported', ({ lapper }) => (lapper.alongM += 60)],
    ['the car was changed', ({ car }) => car.sendEdit()],
    ['the car was changed', ({ car }) => car.rebuild(SAMPLES.hotHatch, { tellsServer: false })],
    ['pause or slow motion', lasting('rate', 0, 1)],
    ['pause or slow motion', lasting('rate', 0.5, 4)],
    ['pause or slow motion', lasting('rate', 0.95, 20)],
    ['the connection dropped out', lasting('link', { lossShare: 1 }, 6)],
    [
      'the car was frozen',
      ({ world, session }) => (
        world.server.console('pi limit 1'),
        session.run(0.2),
        world.server.console('pi limit 999')
      ),
    ],
  ])('is void when %s (%#), and the next one counts', (reason, act) => {
    const scene = onTrack({ track: 'Clip', limit: 999, graceS: 0 });
    scene.to(60);
    act(scene);
    scene.finishLap(1);
    expect([scene.voids(), scene.session.stored]).toEqual([[`Lap void: ${reason}.`], []]);
    scene.finishLap(2);
    expect(scene.session.stored.map(({ timeS }) => timeS)).toEqual([expect.closeTo(scene.lapper.lapsS[1], 2)]);
  });

  it('is void after each flag, also one that comes too soon to be told again', () => {
    const { world, session, lapper, finishLap, voids } = onTrack({ track: 'Clip', powerCheck: 'notify' });
    lapper.meanSpeedMs = 70;
    finishLap(6);
    expect(voids().length).toBeGreaterThan(flagsIn(world).length);
    expect(new Set(voids())).toEqual(new Set(['Lap void: a check flagged the car.']));
    expect(session.stored).toHaveLength(6 - voids().length);
  });

  it('survives lag across the line, and a stall of the server', () => {
    const { world, session, lapper, to, finishLap } = onTrack();
    to(500);
    for (let i = 0; i < 20; i++) lapper.frame(world.nowS, 0.05);
    world.server.call('stall', 1);
    to(CIRCUIT_M - 60);
    lasting('link', { lossShare: 0, delayS: () => 0.8 }, 3)({ lapper, session });
    finishLap(1);
    session.run(2);
    expect(session.stored.map(({ timeS }) => timeS)).toEqual([expect.closeTo(lapper.lapsS[0], 1)]);
  });

  it('survives several seconds of lag, which a pause differs from only by lasting', () => {
    const scene = onTrack();
    scene.to(200);
    lasting('link', { lossShare: 0, delayS: () => 0.8 }, 7)(scene);
    scene.finishLap(1);
    expect([scene.voids(), scene.session.stored.length]).toEqual([[], 1]);
  });

  it('is flagged when it is far quicker than the field, but stands, and so does the next', () => {
    const field = lapFile([1, 2, 3, 4, 5].map((i) => ({ player: `P${i}`, timeS: 50 + i / 4 })));
    const { world, session, finishLap, voids } = onTrack({ track: 'Clip' }, { ...CLIP, 'data/laps.jsonl': field });
    finishLap(2);
    expect(flagsIn(world)).toEqual([expect.objectContaining({ reason: 'a lap too quick for its PI', player: 'Ann' })]);
    expect([voids(), session.stored.map(({ isSuspect }) => isSuspect)]).toEqual([[], [true, true]]);
    expect(world.server.console('pi fairness')).toContain('Drivers: 5.');
  });
});

it('neither loses nor invents a lap in evenings of faults', () => {
  const evenings = [1, 4].map((seed) => playLapEvening(seed));
  expect(evenings.flatMap(({ problems }) => problems)).toEqual([]);
  expect(evenings.reduce((sum, { laps }) => sum + laps, 0)).toBeGreaterThan(25);
});
