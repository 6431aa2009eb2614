import { parseArgs } from 'node:util';
import { complain, print, printTable } from '../src/cli/output';
import { deliveryFigures } from './accuracy/delivery';
import { etkFigures } from './accuracy/etk';
import { indexFigures } from './accuracy/indices';
import { lapFigures } from './accuracy/laps';
import { describeFinding, searchBuilds, searchFigures } from './accuracy/search/search';
import { seasonFigures } from './accuracy/seasons';
import { closedFormFigures, shanghaiFigure } from './accuracy/solver';
import { sprintFigures } from './accuracy/sprints';
import { isMet, type Figure } from './accuracy/target';
import { DATA_ROOT, HAS_DATA } from './reference/data';

const DECIMALS = { '%': 2, points: 1, '': 0 };
const LISTED_BUILDS = 10;

function rowOf(figure: Figure): string[] {
  const { label, value, unit, atMost, atLeast, powerToWeight, uimpi, gameIndex } = figure;
  const sign = unit === '%' ? unit : '';
  const shown = (number: number | undefined): string =>
    number === undefined ? '' : number.toFixed(DECIMALS[unit]) + sign;
  const target = atMost !== undefined ? `<= ${atMost}${sign}` : atLeast !== undefined ? `>= ${atLeast}${sign}` : '';
  return [label, shown(value), target, ...[powerToWeight, uimpi, gameIndex].map(shown), isMet(figure) ? '' : 'LOST'];
}

const { values: options } = parseArgs({
  options: { builds: { type: 'boolean' }, seed: { type: 'string', default: '1' } },
});
if (!/^\d+$/.test(options.seed)) throw new Error('--seed takes a whole number.');

const findings = HAS_DATA ? searchBuilds(Number(options.seed)) : [];
const measured = HAS_DATA
  ? [
      ...sprintFigures(),
      ...lapFigures(),
      ...indexFigures(),
      ...etkFigures(),
      ...deliveryFigures(),
      ...searchFigures(findings),
      shanghaiFigure(),
    ]
  : [];
const figures = [...measured, ...closedFormFigures(), ...seasonFigures()];
printTable(['', '>Scrutineer', '>Target', '>Power/weight', '>uimpi', '>That game', ''], figures.map(rowOf));
if (options.builds === true) for (const finding of findings.slice(0, LISTED_BUILDS)) print(describeFinding(finding));
if (!HAS_DATA)
  (process.env.CI === 'true' ? complain : print)(`Skipped the figures that need the reference data in ${DATA_ROOT}.`);
if (!figures.every(isMet)) complain('A target is lost.');
