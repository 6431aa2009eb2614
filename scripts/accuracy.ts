import { complain, print, printTable } from '../src/cli/output';
import { etkFigures } from './accuracy/etk';
import { lapFigures } from './accuracy/laps';
import { closedFormFigures, shanghaiFigure } from './accuracy/solver';
import { sprintFigures } from './accuracy/sprints';
import { isMet, type Figure } from './accuracy/target';
import { DATA_ROOT, HAS_DATA } from './reference/data';

function rowOf(figure: Figure): string[] {
  const { label, value, unit, atMost, atLeast, powerToWeight, uimpi } = figure;
  const shown = (number: number | undefined): string =>
    number === undefined ? '' : number.toFixed(unit === '%' ? 2 : 0) + unit;
  const target = atMost !== undefined ? `<= ${atMost}${unit}` : atLeast !== undefined ? `>= ${atLeast}${unit}` : '';
  return [label, shown(value), target, shown(powerToWeight), shown(uimpi), isMet(figure) ? '' : 'LOST'];
}

const measured = HAS_DATA ? [...sprintFigures(), ...lapFigures(), ...etkFigures(), shanghaiFigure()] : [];
const figures = [...measured, ...closedFormFigures()];
printTable(['', '>Scrutineer', '>Target', '>Power/weight', '>uimpi', ''], figures.map(rowOf));
if (!HAS_DATA)
  (process.env.CI === 'true' ? complain : print)(`Skipped the figures that need the reference data in ${DATA_ROOT}.`);
if (!figures.every(isMet)) complain('A target is lost.');
