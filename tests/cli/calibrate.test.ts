import { describe, expect, it } from 'vitest';
import { dataPath } from '../../scripts/reference/data';
import { circuitFile } from '../../scripts/simulation/laps/circuit';
import { PRESETS } from '../../src/core/rating/formula';
import { cliIn, example } from '../support/cli';
import { leagueLaps } from '../support/laps';
import { HAS } from '../support/needs';
import { car } from '../support/specs';

describe('calibrate', () => {
  it('fits the example, and writes a formula that the server accepts', () => {
    const { json, run, read } = cliIn();
    const { heldOut, formula } = json(
      'calibrate',
      example('laps.csv'),
      '--cars',
      example('cars.csv'),
      '--out',
      'league.json',
    );
    expect(heldOut.after.rmseS).toBeLessThan(0.7 * heldOut.before.rmseS);
    expect(JSON.parse(read('league.json'))).toEqual({ ...formula, name: 'league' });
    expect(run('check', 'league.json').stdout).toBe('league.json is a valid formula.\n');
  });

  it("fits a server's laps and tracks as they are, and takes no quick driver for a quick car", () => {
    const { json } = cliIn({ 'laps.jsonl': leagueLaps(), 'tracks/utah/clip.json': circuitFile() });
    const { outcome, drivers, heldOut, formula } = json('calibrate', 'laps.jsonl');
    expect([outcome, drivers, heldOut.after.rmseS < 0.5 * heldOut.before.rmseS]).toEqual(['fitted', 8, true]);
    expect(formula.factors.grip / formula.factors.power).toBeCloseTo(0.5, 0.5);
    expect(json('calibrate', 'laps.jsonl', '--track', 'tracks').formula.tracks).toMatchObject([{ name: 'Clip' }]);
  });

  it.skipIf(!HAS.data)("takes its cars from a server's garage, and says why it keeps the formula", () => {
    const garage = ['D01', 'D02', 'D03'].map((model) => JSON.stringify({ version: 1, model, config: '', spec: car() }));
    const { run, read } = cliIn({ 'garage.jsonl': garage.join('\n') });
    const { stdout } = run(
      'calibrate',
      dataPath('data/samples/fastf1_laps.csv'),
      '--cars',
      'garage.jsonl',
      '--out',
      'f.json',
    );
    expect(stdout).toMatch(/Used 12 of 40 laps. Dropped 28: 1 marked deleted, 27 marked inaccurate.[^]*Too few laps/);
    expect(JSON.parse(read('f.json'))).toEqual(PRESETS.circuit);
  });

  it.skipIf(!HAS.data)('reads a spec sheet with times', () => {
    expect(cliIn().json('calibrate', dataPath('data/beamng_laps.csv'))).toMatchObject({
      cars: 19,
      tracks: 2,
      heldOut: { after: { r2: expect.any(Number) } },
    });
  });

  it.each([
    [[example('laps.csv')], 'give the cars with --cars'],
    [[example('cars.csv')], 'laps need a column for the time'],
    [['laps.csv', '--cars', example('cars.csv')], 'no lap can be used'],
    [['laps.csv', '--out', 'laps.csv'], 'is also an input'],
    [[example('laps.csv'), '--cars', example('cars.csv'), '--formula', 'uimpi'], 'no weights to fit'],
  ])('fails on %j', (args, cause) => {
    expect(cliIn({ 'laps.csv': 'car,time\nTractor,90' }).run('calibrate', ...args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(cause),
    });
  });
});
