import { describe, expect, it } from 'vitest';
import { dataPath } from '../../scripts/reference/data';
import { cliIn } from '../support/cli';
import { HAS } from '../support/needs';
import { car, rated } from '../support/specs';

const SHEET = 'name,power_kw,mass_kg,drivetrain,grip,colour\nHatch,90,1200,FWD,,red\n跑车,400,1450,AWD,1.25,blue\n';

describe('scrutineer rate', () => {
  it('prints an aligned table that says what was assumed', () => {
    const { status, stdout } = cliIn({ 'cars.csv': SHEET }).run('rate', 'cars.csv');
    expect(status).toBe(0);
    expect(stdout.split('\n').slice(0, 3)).toEqual([
      expect.stringMatching(/^Name {3}Class {3}PI .* Assumed$/),
      expect.stringMatching(/^Hatch {2}D {7}\d\d .* gearbox, grip, brakes, drag, downforce$/),
      expect.stringMatching(/^跑车 {3}B {6}\d{3} .* gearbox, brakes, drag, downforce$/),
    ]);
  });

  it('rates sheets and spec files in order, and reads its own output', () => {
    const { json } = cliIn({
      'cars.csv': SHEET,
      'bare.json': car(),
      'export.json': { version: 1, name: 'Mine', spec: car({ powerKw: 90 }) },
    });
    const entries = json('rate', 'bare.json', 'cars.csv', 'export.json');
    expect(entries.map(({ name }) => name)).toEqual(['bare', 'Hatch', '跑车', 'Mine']);
    expect(entries[0]).toMatchObject({ status: 'rated', ...rated(car()), assumed: [] });
    expect(
      cliIn({ 'again.json': entries })
        .json('rate', 'again.json')
        .map(({ score }) => score),
    ).toEqual(entries.map(({ score }) => score));
  });

  it('reports a bad row with its line and cause, and rates the others', () => {
    const { status, stdout, stderr } = cliIn({ 'cars.csv': `${SHEET}\nOdd,lots,900,RWD\nLast,100,900,RWD\n` }).run(
      'rate',
      'cars.csv',
      '--json',
    );
    expect([status, stderr]).toEqual([1, 'cars.csv: line 5: power_kw "lots" is not a number\n']);
    expect(JSON.parse(stdout).map((entry) => entry.status)).toEqual(['rated', 'rated', 'unrated', 'rated']);
  });

  it('takes a preset or a formula file', () => {
    const { json, run } = cliIn({
      'car.json': car(),
      'wet.json': { base: 'wet' },
      'bad.json': { scale: { pointsPerPercent: 0 } },
    });
    for (const formula of ['wet', 'wet.json'])
      expect(json('rate', 'car.json', '--formula', formula)[0].score).toBe(rated(car(), 'wet').score);
    expect(run('rate', 'car.json', '--formula', 'bad.json').stderr).toContain(
      'bad.json: line 1: scale.pointsPerPercent must be',
    );
    expect(run('rate', 'car.json', '--formula', 'raly').stderr).toContain('did you mean "rally"?');
  });

  it('names a missing file', () => {
    expect(cliIn().run('rate', 'nope.csv')).toMatchObject({
      status: 1,
      stderr: 'nope.csv: there is no such file or folder\n',
    });
  });

  it.skipIf(!HAS.data).each([
    ['beamng_stock.csv', 466],
    ['real_laps.csv', 3244],
  ])('rates every row of %s', (file, rows) => {
    expect(
      cliIn()
        .json('rate', dataPath(`data/${file}`))
        .filter(({ status }) => status === 'rated'),
    ).toHaveLength(rows);
  });
});
