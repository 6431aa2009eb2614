import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { dataPath } from '../../scripts/reference/data';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { cliIn, example } from '../support/cli';
import { HAS } from '../support/needs';
import { car } from '../support/specs';
import { claim, arrive, newWorld, spawn, verdictOf } from '../support/world';

const cli = () => cliIn({ 'car.json': { name: '=cmd|x', spec: car() }, 'hill.csv': 'x,y\n0,0\n300,0\n600,50' });
const TRACK = example('track.csv');

describe('lap', () => {
  it('has sections that add up to the lap, and a trace that a spreadsheet will not run', () => {
    const { json, read } = cli();
    const { lapS, lengthM, energyKwh, sections } = json('lap', 'car.json', '--track', TRACK, '--trace', 'trace.csv');
    const total = (key) => sections.reduce((sum, section) => sum + section[key], 0);
    expect([total('timeS'), total('lengthM')]).toEqual([expect.closeTo(lapS, 6), expect.closeTo(lengthM, 6)]);
    expect(sections.slice(1).map((it) => it.entrySpeedMs)).toEqual(sections.slice(0, -1).map((it) => it.exitSpeedMs));
    const rows = Papa.parse(read('trace.csv').trim(), { header: true, dynamicTyping: true }).data;
    expect(rows.at(-1)).toMatchObject({
      car: "'=cmd|x",
      time_s: expect.closeTo(lapS, 3),
      energy_kwh: expect.closeTo(energyKwh, 3),
    });
    expect(Math.min(...rows.map((row) => row.x_m))).toBeLessThan(-100);
  });

  it('prints a reference course by corner and straight', () => {
    expect(cli().run('lap', 'car.json', '--track', 'tight').stdout).toMatch(
      /flying lap\): 0:\d\d\.\d{3}\n[^]*Corner 5 .* grip\nStraight 5 /,
    );
  });

  it('saves a formula that carries the track, which the server then rates by', () => {
    const { json, read, run } = cli();
    const { lapS } = json('lap', 'car.json', '--track', TRACK, '--save-formula', 'league.json');
    expect(json('lap', 'car.json', '--formula', 'league.json')).toMatchObject({
      track: 'track',
      lapS: expect.closeTo(lapS, 0),
    });
    const [[ours], [usual]] = ['league.json', 'circuit'].map((formula) =>
      json('rate', 'car.json', '--formula', formula),
    );
    const world = newWorld({ config: { formula: 'league' }, files: { 'config/league.json': read('league.json') } });
    const onServer = spawn(arrive(world, 'Ann', { hasMod: false }), SAMPLES.coupe);
    claim(onServer, car());
    expect([verdictOf(onServer).pi, ours.score === usual.score, run('check', 'league.json').status]).toEqual([
      ours.pi,
      false,
      0,
    ]);
  });

  it.each([
    [['--track', 'monaco'], 'track "monaco" is neither a course (fast, tight, start) nor a file'],
    [['--track', 'hill.csv', '--save-formula', 'f.json'], 'only a closed lap'],
    [['--track', 'hill.csv', '--trace', 'hill.csv'], 'hill.csv is also an input'],
  ])('fails on %j', (args, cause) => {
    expect(cli().run('lap', 'car.json', ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });

  it.skipIf(!HAS.data).each([
    ['brandshatch_raceline', 3883],
    ['oschersleben_raceline', 3632],
    ['spa_raceline', 6938],
    ['beamng_west_coast_centreline', 4356],
    ['beamng_hirochi_centreline', 2150],
  ])('drives %s', (name, publishedM) => {
    const { isClosed, lengthM, lapS, sections } = cli().json(
      'lap',
      'car.json',
      '--track',
      dataPath(`data/tracks/${name}.csv`),
    );
    expect([isClosed, Math.abs(lengthM / publishedM - 1) < 0.01, sections.length > 10]).toEqual([true, true, true]);
    expect((3.6 * lengthM) / lapS).toSatisfy((meanKmh) => meanKmh > 90 && meanKmh < 160);
  });
});
