import { describe, expect, it } from 'vitest';
import { readFormula } from '../../../src/core/rating/formula-read';
import { courseOfTrack } from '../../../src/core/rating/rate';
import { CLIP, onTrack } from '../../support/laps';
import { beamJoyRace, gameRace, phoenixLayout } from '../../support/race-files';
import { arrive, logged, newWorld, rulesOf } from '../../support/world';

/** Stands on the line, gives the command, and drives off. */
function recording(name) {
  const scene = onTrack({}, {}, 0);
  scene.lapper.meanSpeedMs = 0;
  scene.session.run(1);
  expect(scene.ann.say(`/pi track record ${name}`)[0]).toContain('Recording');
  scene.lapper.meanSpeedMs = 25;
  return scene;
}

const formulaIn = (world, name) => readFormula(JSON.parse(world.server.read(`config/${name}.json`))).value;

describe('recording', () => {
  it('closes a lap by itself, times it, keeps it through a restart, and rates cars on it', () => {
    const { world, ann, session, lapper, to, finishLap } = recording('Le Trombone');
    to(900);
    // It comes back beside where it started.
    for (let i = 0; i < 60; i++) {
      lapper.leftM += 0.1;
      session.run(0.05);
    }
    finishLap(3);
    expect(ann.chat.join('\n')).toMatch(/Recorded and now timing "Le Trombone", a lap of 10[4-8]\d m/);
    expect(session.stored.at(-1).timeS).toBeCloseTo(lapper.lapsS.at(-1), 2);
    world.restart();
    world.run(1);
    expect(world.server.console('pi track list')).toContain(
      'in config/tracks/gridmap_v2/track-le-trombone.json (in use)',
    );
    expect(world.server.console('pi laps')).toMatch(/^Le Trombone \(1\/1\)\n1\. 0:4\d\.\d+ {2}Ann, D \d+, hatch$/);

    expect(world.server.console('pi track rate le trombone')).toContain('To use it: pi formula track-le-trombone');
    expect(rulesOf(world).formula).toBe('circuit');
    const { courses, tracks } = formulaIn(world, 'track-le-trombone');
    const [{ curvaturesPerKm, stepM, isStage }] = tracks;
    expect([courses, isStage]).toEqual([{ tight: 0, fast: 0, start: 0 }, undefined]);
    expect(Math.max(...curvaturesPerKm) / (1000 / 15)).toBeCloseTo(1, 1);
    expect(Math.max(...curvaturesPerKm.slice(0, 140 / stepM), ...curvaturesPerKm.slice(-3))).toBeLessThan(4);
    world.server.console('pi formula track-le-trombone');
    expect(rulesOf(world).formula).toBe('track-le-trombone');

    world.server.call('setLevel', '/levels/utah/info.json');
    world.run(3);
    expect(world.server.console('pi laps')).toBe('No track is being timed.');
    expect(logged(world, /no track "Le Trombone"/)).toHaveLength(1);
  });

  it('ends a stage on command, times it from a standstill on the line, and rates it from rest', () => {
    const { world, ann, session, lapper, to } = recording('峠');
    expect(ann.say('/pi track finish')[0]).toContain('Drive on');
    to(600);
    const finishM = lapper.alongM;
    expect(ann.say('/pi track finish').join()).toMatch(/"峠", a stage of (59\d|60[0-2]) m/);
    [lapper.alongM, lapper.meanSpeedMs] = [0.5, 0];
    session.run(20);
    const startS = lapper.timeS;
    for (let i = 0; i < 80; i++) {
      lapper.meanSpeedMs += 0.25;
      session.run(0.05);
    }
    to(finishM);
    const trueS = lapper.timeS - startS;
    session.run(1);
    expect(session.stored.map(({ timeS }) => Math.abs(timeS - trueS) < 0.2)).toEqual([true]);
    const [name] = /track-\d+/.exec(world.server.console('pi track rate 峠'));
    expect(courseOfTrack(formulaIn(world, name).tracks[0]).startSpeedMs).toBe(0);
    const payloads = [];
    world.server.guest.onEffects = (effects) => payloads.push(...effects.map(({ data }) => data ?? ''));
    world.server.console(`pi formula ${name}`);
    world.run(1);
    world.server.guest.onEffects = undefined;
    // A client of release 1.0 refuses a formula with a key that it does not know.
    expect(payloads.join()).toContain('"stages":[true]');
    expect(payloads.join()).not.toContain('isStage');
  });

  it.each([
    ['reset', ({ world }) => world.server.fire('onVehicleReset', 0, 0, '{}')],
    ['jumped', ({ lapper }) => (lapper.alongM += 300)],
    ['turned back', ({ lapper }) => (lapper.meanSpeedMs = -10)],
    ['gone', ({ car }) => car.remove()],
  ])('gives up on a car that has been: %s', (cause, act) => {
    const scene = recording('Bad');
    scene.to(100);
    act(scene);
    scene.session.run(3);
    expect(scene.ann.chat.at(-1)).toMatch(new RegExp(`^"Bad" was not recorded: .*${cause}`));
    expect(scene.world.server.console('pi track finish')).toBe('No track is being recorded.');
  });

  it('refuses the console, a player, and a name that is taken or means none', () => {
    const { world, ann } = onTrack();
    expect(world.server.console('pi track record X')).toContain('from the game');
    expect(arrive(world, 'Ben').say('/pi track record X')).toEqual(['Only admins can do that.']);
    expect(ann.say('/pi track record clip')[0]).toContain('Delete it first');
    expect(ann.say('/pi track record OFF')[0]).toContain('NAME must');
  });
});

describe("other programs' files", () => {
  const text = (json) => JSON.stringify(json, null, 1);

  /** Drives straight legs at 25 m/s. */
  function drive(scene, corners) {
    let tim = 500;
    scene.session.lappers.clear();
    corners.slice(1).forEach(([x, y], i) => {
      const [dx, dy] = [x - corners[i][0], y - corners[i][1]];
      const steps = Math.hypot(dx, dy) / 2.5;
      for (let step = 0; step < steps; step++) {
        const pos = [corners[i][0] + (dx * step) / steps, corners[i][1] + (dy * step) / steps, 0.5];
        scene.world.setPosition(0, 0, { pos, vel: [(10 * dx) / steps, (10 * dy) / steps, 0], tim: (tim += 0.1) });
        scene.world.step(0.1);
      }
    });
    return scene.session.stored.map(({ timeS }) => timeS);
  }
  const square = (topM) => [
    [50, 0],
    [200, 0],
    [200, topM],
    [0, topM],
    [0, 0],
    [150, 0],
  ];

  it.each([
    ['a.race.json', gameRace()],
    ['tracks/gridmap_v2_races.json', [beamJoyRace()]],
    ['layouts.json', { layouts: [phoenixLayout()] }],
  ])('%s is timed, and a lap that misses a gate is not', (path, json) => {
    const scene = onTrack({ track: 'square' }, { [`config/${path}`]: text(json) });
    expect(drive(scene, square(200))).toEqual([32]);
    scene.world.server.fire('onVehicleReset', 0, 0, '{}');
    expect(drive(scene, square(170))).toEqual([32]);
    expect(scene.voids().at(-1)).toBe('Lap void: a gate was missed.');
    expect(scene.world.server.console('pi track rate Square')).toContain('corners are a guess');
  });

  it('takes either branch, and a route that passes its own line', () => {
    const branches = [{ x: 100, y: 250, z: 0, hx: 1, hy: 0, slot: 2 }];
    const branched = onTrack({ track: 'B' }, { 'config/b.json': text(phoenixLayout('B', { branches })) });
    expect(drive(branched, square(250))).toEqual([36]);
    const at = (x, y) => ({ x, y, z: 0 });
    const once = [at(200, 0), at(200, 200), at(0, 200), at(0, 0)];
    const checkpoints = [...once, ...once, { ...at(100, 0), hx: 1, hy: 0 }];
    const twice = onTrack({ track: 'T' }, { 'config/t.json': text(phoenixLayout('T', { checkpoints })) });
    expect(drive(twice, [...square(200).slice(0, -1), ...square(200).slice(1)])).toEqual([64]);
  });

  it('load when they are dropped in, however saved, and a bad one is named once', () => {
    const world = newWorld();
    const long = { ...gameRace('Größe'), notes: Array.from({ length: 900 }, (_, i) => `é,${i}`) };
    const wide = Buffer.from(`\ufeff${text(long).replaceAll('\n', '\r\n')}`, 'utf16le');
    const files = {
      'a.race.json': wide,
      'b.race.json': Buffer.from(wide).swap16(),
      'c.race.json': Buffer.from(text(long), 'latin1'),
      'utah_races.json': text([beamJoyRace()]),
      'layouts.json': text({
        layouts: [phoenixLayout('<b>'), phoenixLayout('Two'), { name: 'Bad', checkpoints: [{ x: 1 }] }],
      }),
      'cut.json': text(gameRace()).slice(0, 50),
      'huge.json': ' '.repeat(2_200_000),
      'tracks/empty.json': '',
      'league.json': '{"base":"wet"}',
    };
    for (const [path, content] of Object.entries(files)) world.server.write(`config/${path}`, content);
    world.run(5);
    const listed = world.server.console('pi track list');
    expect(listed.match(/^"[^"]*"/gm)).toEqual(['"Größe"', '"Größe 2"', '"Größe 3"', '"(b)"', '"Two"']);
    expect(listed).toContain('for other maps: 1.');
    expect(logged(world, /config\//)).toEqual([
      '[Scrutineer] config/tracks/empty.json: the file is empty.',
      expect.stringContaining('config/cut.json: line 4: a closing quote'),
      '[Scrutineer] config/huge.json: it is larger than 2048 kB.',
      expect.stringContaining('config/layouts.json: race 3 ("Bad"): checkpoints[0].y is missing'),
    ]);
    expect(world.server.console('pi track delete Two')).toContain('one of several');
  });
});

describe('the track in use', () => {
  it('follows commands and events', () => {
    const schedule = [{ name: 'Cup', when: 'daily 12:01-12:02', track: 'Clip' }];
    const { world, ann } = onTrack({ schedule });
    const isTimed = () => world.server.console('pi laps').startsWith('Clip');
    expect(isTimed()).toBe(false);
    world.run(60, 0.5);
    expect([isTimed(), ann.chat.includes('Laps are now timed on Clip.')]).toEqual([true, true]);
    world.run(60, 0.5);
    expect(isTimed()).toBe(false);
    expect(world.server.console('pi track use Clap')).toBe('This map has no track "Clap". It has: Clip.');
    expect([world.server.console('pi track use clip'), isTimed()]).toEqual([
      expect.stringMatching(/^Timing "Clip"/),
      true,
    ]);
    expect([world.server.console('pi track use off'), isTimed()]).toEqual(['No laps are timed.', false]);
  });

  it('can be deleted, and a new track of its name starts a new leaderboard', () => {
    const { world, session, finishLap } = onTrack();
    finishLap(1);
    expect(world.server.console('pi track delete Clip')).toContain('No laps are timed.');
    expect(world.server.read('config/tracks/clip.json.deleted')).toBe(CLIP['config/tracks/clip.json']);
    world.server.write('config/new.json', JSON.stringify(gameRace('Clip')));
    world.server.console('pi track use Clip');
    world.run(1);
    expect([world.server.console('pi laps'), session.stored.length]).toEqual(['Clip: No laps yet.', 1]);
  });
});
