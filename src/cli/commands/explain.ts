import { InputError, orThrow } from '../../analysis/files/input';
import { LEVER_UNITS, leverNamed, sweep, sweepRange, type SweepPoint } from '../../analysis/sweep';
import { LEVER_NAMES, LEVERS, type LeverName } from '../../core/advice/levers';
import { sensitivities, type Sensitivity } from '../../core/advice/sensitivity';
import { wayToLimit, type WayToLimit } from '../../core/advice/way-to-limit';
import { MAX_PI } from '../../core/rating/formula';
import { raterFor, type Rater } from '../../core/rating/rate';
import type { Spec } from '../../core/spec';
import { limit as limitKind, piOfLimit } from '../../server/config/kinds';
import { printReports, reportOn } from '../car-report';
import { chooseCars, loadFormula } from '../load';
import { CAR_HELP, decimalOption, sheetCommand, wholeOption, type CommonOptions } from '../options';
import { fixed, print, printJson, printTable, signed } from '../output';

interface Options extends CommonOptions {
  car?: string;
  limit?: string;
  sweep?: string;
  from?: number;
  to?: number;
  steps: number;
}

type Advice = WayToLimit & { limit: number };
type Sweep = { lever: LeverName; field: string; points: SweepPoint[] };

function adviceOn(spec: Spec, rater: Rater, typed: string): Advice {
  const limit = piOfLimit(orThrow(limitKind.read(typed, '--limit')), rater.formula);
  return { limit, ...wayToLimit(spec, rater, limit) };
}

function sweepOf(spec: Spec, rater: Rater, lever: LeverName, options: Options): Sweep {
  const usual = sweepRange(spec, lever);
  const [from, to] = [options.from ?? usual[0], options.to ?? usual[1]];
  if (from >= to) throw new InputError(`the sweep would run from ${from} to ${to}: --from must be below --to`);
  return { lever, field: LEVERS[lever].field, points: sweep(spec, rater, lever, [from, to], options.steps) };
}

function printSensitivities(ranked: readonly Sensitivity[]): void {
  print();
  printTable(
    ['What moves it', '>Step', '>PI'],
    ranked.map(({ lever, step, piPerStep }) => [lever, `+${step} ${LEVER_UNITS[lever]}`, signed(piPerStep, 1)]),
  );
}

function printAdvice({ limit, isLegal, ways }: Advice): void {
  print(
    isLegal
      ? `\nIt is legal at ${limit}, with room for any one of:`
      : `\nIt is over ${limit}. Any one of these makes it legal:`,
  );
  const otherwise = isLegal ? 'any plausible amount' : 'not enough alone';
  for (const { lever, change } of ways) {
    print(
      `  ${lever}: ${change === undefined ? otherwise : `${change > 0 ? '+' : ''}${change} ${LEVER_UNITS[lever]}`}`,
    );
  }
}

function printSweep({ lever, points }: Sweep): void {
  print();
  printTable(
    [`>${lever}, ${LEVER_UNITS[lever]}`, '>PI', 'Class'],
    points.map((point) => [String(point.value), fixed(point.pi, 0), point.class]),
  );
}

export const explainCommand = sheetCommand('explain', "show what makes a car's PI, and what would change it")
  .argument('<file>')
  .option('--car <name>', CAR_HELP)
  .option('--limit <n|class>', `show the way to this limit, 0 to ${MAX_PI}`)
  .option('--sweep <param>', `tabulate PI over a range of ${LEVER_NAMES.join(', ')}`)
  .option('--from <value>', 'where the sweep starts', decimalOption(-1e6, 1e10))
  .option('--to <value>', 'where the sweep ends', decimalOption(-1e6, 1e10))
  .option('--steps <n>', 'about how many round values the sweep has', wholeOption(2, 1000), 12)
  .action(async (path: string, options: Options) => {
    const rater = raterFor(loadFormula(options.formula));
    const [car] = await chooseCars([path], options, 1);
    const report = {
      ...reportOn(car, rater),
      sensitivities: sensitivities(car.spec, rater),
      wayToLimit: options.limit === undefined ? undefined : adviceOn(car.spec, rater, options.limit),
      sweep: options.sweep === undefined ? undefined : sweepOf(car.spec, rater, leverNamed(options.sweep), options),
    };
    if (options.json === true) return printJson(report);
    printReports([report]);
    printSensitivities(report.sensitivities);
    if (report.wayToLimit !== undefined) printAdvice(report.wayToLimit);
    if (report.sweep !== undefined) printSweep(report.sweep);
  });
