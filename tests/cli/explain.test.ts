import { describe, expect, it } from 'vitest';
import { dataPath } from '../../scripts/reference/data';
import { cliIn, example } from '../support/cli';
import { HAS } from '../support/needs';
import { car, rated } from '../support/specs';

const COUPE = car({ powerKw: 320 });
const cli = () => cliIn({ 'coupe.json': COUPE, 'grippy.json': car({ powerKw: 120, grip: 1.4 }) });

describe('explain', () => {
  it('gives the PI that rate gives, sub-scores and ranked sensitivities', () => {
    const { pi, subScores, sensitivities } = cli().json('explain', 'coupe.json', '--formula', 'wet');
    const sizes = sensitivities.map(({ piPerStep }) => Math.abs(piPerStep));
    expect([pi, Object.keys(subScores).length, sensitivities[0].lever]).toEqual([rated(COUPE, 'wet').pi, 5, 'grip']);
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  });

  it('shows a way to the limit that works', () => {
    const { stdout } = cli().run('explain', 'coupe.json', '--limit', 'D');
    const changeKw = Number(/It is over 99.*\n {2}power: (\S+) kW/.exec(stdout)[1]);
    expect([0, 1].map((more) => rated({ ...COUPE, powerKw: 320 + changeKw + more }).pi <= 99)).toEqual([true, false]);
  });

  it('sweeps a range', () => {
    const { sweep } = cli().json(
      'explain',
      'coupe.json',
      ...'--sweep mass_kg --from 1000 --to 2000 --steps 2'.split(' '),
    );
    expect(sweep.points).toEqual(
      [1000, 1500, 2000].map((massKg) => ({ value: massKg, ...rated({ ...COUPE, massKg }) })),
    );
  });

  it('takes a car of a sheet by name, part or place, and says which it took otherwise', () => {
    const { run, json } = cli();
    const names = ['hot hatch', 'hyper', '2'].map((name) => json('explain', example('cars.csv'), '--car', name).name);
    expect(names).toEqual(['Hot hatch', 'Hypercar', 'City car']);
    expect(run('explain', example('cars.csv')).stderr).toBe('Of 24 cars, this is "Microcar". --car chooses.\n');
  });

  it.each([
    [['coupe.json', '--sweep', 'colour'], '"colour" cannot be swept'],
    [['coupe.json', '--sweep', 'mass', '--from', '-5'], 'massKg must be a number from 1'],
    [['coupe.json', '--limit', '1000'], '--limit must be a whole number from 0 to 999'],
    [[example('cars.csv'), '--car', 'hatch'], '"hatch" fits 3 cars'],
    [['nothing.json'], 'nothing.json: there is no such file'],
  ])('fails on %j', (args, cause) => {
    expect(cli().run('explain', ...args)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

describe('compare', () => {
  it('shows that grip gains in the corners and power on the long straight', () => {
    const { cars, gapS, sections } = cli().json('compare', 'coupe.json', 'grippy.json');
    expect(sections.filter(({ kind }) => kind === 'corner').map((it) => it.gapS < 0)).toEqual(Array(5).fill(true));
    expect(sections.find(({ name }) => name === 'Straight 1').gapS).toBeGreaterThan(0);
    expect(sections.reduce((sum, it) => sum + it.gapS, 0)).toBeCloseTo(gapS, 6);
    expect(gapS).toBeCloseTo(cars[1].lapS - cars[0].lapS, 6);
  });

  it('needs two cars', () => {
    expect(cli().run('compare', 'coupe.json')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('needs 2 cars'),
    });
  });

  it.skipIf(!HAS.data)('shows what the wing of a real vehicle does', () => {
    const twins = ['', '_nowing'].map((end) => dataPath(`vehicles/astral--wrcplus_tarmac_circuit${end}.json`));
    expect(cli().run('compare', ...twins).stdout).toMatch(/Over all corners, astral--wrcplus_tarmac_circuit gains/);
  });
});
