import { aeroErrorOf, type AeroError } from '../../analysis/calibrate/aero-error';
import { calibrate, DEFAULT_SEED, type Calibration } from '../../analysis/calibrate/calibrate';
import { heldOutTable } from '../../analysis/calibrate/held-out';
import { lapTableIn } from '../../analysis/calibrate/lap-table';
import { lapCountText, pacesIn } from '../../analysis/calibrate/paces';
import { isGarage } from '../../analysis/cars/car-files';
import { InputError, stemOf } from '../../analysis/files/input';
import { formulaText } from '../../analysis/formula-file';
import { COURSE_NAMES } from '../../core/physics/course';
import { FACTOR_NAMES, factorOf, type Formula } from '../../core/rating/formula';
import { readFile, refuseToOverwrite, saveFile } from '../files';
import { loadCars, loadFormula } from '../load';
import { toolCommand, wholeOption, type CommonOptions } from '../options';
import { fixed, print, printJson, printLine, printTable, signed, warn } from '../output';

interface Options extends CommonOptions {
  out?: string;
  cars?: string;
  seed: number;
}

const PROGRESS_GAP_MS = 1000;

/** Silent for a fit that is over at once. */
function progressPrinter(): (doneShare: number) => void {
  let lastMs = performance.now();
  return (doneShare) => {
    if (performance.now() - lastMs < PROGRESS_GAP_MS) return;
    lastMs = performance.now();
    warn(`Fitting: ${fixed(100 * doneShare, 0)}%`);
  };
}

function weightsOf(formula: Formula): [string, number][] {
  const { courses, tracks } = formula;
  return [
    ...FACTOR_NAMES.map((name): [string, number] => [name, factorOf(formula, name)]),
    ...COURSE_NAMES.map((name): [string, number] => [`course ${name}`, courses[name]]),
    ...tracks.map(({ name, weight }): [string, number] => [`track ${name}`, weight]),
  ];
}

function printCalibration(
  { laps, cars, tracks, heldOut, misrated, outcome, formula, message }: Calibration,
  start: Formula,
): void {
  print(`${lapCountText(laps)}\nCars: ${cars}. Tracks: ${tracks}.\n`);
  if (heldOut !== null) {
    const { headers, rows } = heldOutTable(heldOut);
    printTable(
      headers.map((header, i) => (i === 0 ? header : `>${header}`)),
      rows,
    );
    print();
    printTable(
      ['Most misrated', '>Faster than rated, %'],
      misrated.map(({ car, fasterPercent }) => [car, signed(fasterPercent, 1)]),
    );
    print();
  }
  if (outcome === 'fitted') {
    const before = weightsOf(start);
    printTable(
      ['Weight', '>Before', '>After'],
      weightsOf(formula).map(([name, weight], i) => [name, fixed(before[i][1], 2), fixed(weight, 2)]),
    );
    print();
  }
  print(message);
}

function printAeroError(aero: AeroError | null): void {
  if (aero === null)
    return print('No build in this garage has measured its aero yet. That takes ten seconds above 72 km/h.');
  print(`The estimate from triangles against ${aero.builds} measured builds, as medians:`);
  printTable(
    ['', '>Measured over estimate', '>Offset m²', '>Error m²'],
    (['drag', 'downforce'] as const).map((name) => {
      const { ratio, offsetM2, absoluteErrorM2 } = aero[name];
      return [name, fixed(ratio, 2), signed(offsetM2, 2), fixed(absoluteErrorM2, 2)];
    }),
  );
}

function reportOnGarage(path: string, { out, json }: Pick<Options, 'out' | 'json'>): void {
  if (out !== undefined) throw new InputError(`${path} is a garage and has no laps, so there is no formula for --out`);
  const aero = aeroErrorOf(loadCars(path));
  if (json === true) printJson({ aero });
  else printAeroError(aero);
}

export const calibrateCommand = toolCommand('calibrate', "fit a formula's weights to lap times")
  .argument(
    '<laps>',
    'CSV or JSON with a time for each lap, and either the specs or the name of its car; or a garage, for the error of the aero estimate alone',
  )
  .option('--out <file>', 'write the formula')
  .option('--cars <file>', "the cars that the laps name: a spec sheet or a server's garage")
  .option('--seed <n>', 'decides which cars are left out together', wholeOption(0, 2 ** 31 - 1), DEFAULT_SEED)
  .action((path: string, { out, cars, seed, ...options }: Options) => {
    if (readFile(path, isGarage)) return reportOnGarage(path, { out, ...options });
    if (out !== undefined) refuseToOverwrite(out, [path, cars]);
    const start = loadFormula(options.formula);
    const known = cars === undefined ? undefined : loadCars(cars);
    const paces = readFile(path, (text) => pacesIn(lapTableIn(text), known));
    for (const problem of paces.laps.problems) warn(`${path}: ${problem}`);
    const result = calibrate(paces, start, seed, progressPrinter());
    if (result.outcome === 'fitted') result.formula.name = stemOf(out ?? 'calibrated');
    const aero = aeroErrorOf(known ?? []);
    if (options.json === true) printJson({ ...result, aero });
    else printCalibration(result, start);
    if (options.json !== true && aero !== null) printAeroError(aero);
    if (out === undefined) return;
    saveFile(out, formulaText(result.formula));
    if (options.json !== true) printLine(`Wrote ${out}.`);
  });
