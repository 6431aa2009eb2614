import { aeroErrorOf, type AeroError } from '../../analysis/calibrate/aero-error';
import { calibrate, DEFAULT_SEED, type Calibration } from '../../analysis/calibrate/calibrate';
import { heldOutTable } from '../../analysis/calibrate/held-out';
import { lapTableIn } from '../../analysis/calibrate/lap-table';
import { withLappedTracks } from '../../analysis/calibrate/lapped-tracks';
import { lapCountText, pacesIn } from '../../analysis/calibrate/paces';
import { isGarage } from '../../analysis/cars/car-files';
import { SHEET_ROLES } from '../../analysis/cars/sheet-columns';
import { InputError, isZip, stemOf } from '../../analysis/files/input';
import type { Choices } from '../../analysis/files/reading';
import { formulaText } from '../../analysis/formula-file';
import type { Track } from '../../analysis/track/track';
import { COURSE_NAMES } from '../../core/physics/course';
import { FACTOR_NAMES, factorOf, type Formula } from '../../core/rating/formula';
import { filesIn, isFolder, readBytes, readData, readFile, refuseToOverwrite, saveFile } from '../files';
import { loadCars, loadFormula, loadTrackFile } from '../load';
import { sheetCommand, wholeOption, type CommonOptions } from '../options';
import { fixed, print, printJson, printLine, printTable, signed, warn } from '../output';

interface Options extends CommonOptions {
  out?: string;
  cars?: string;
  track?: string[];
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
  { laps, cars, tracks, drivers, heldOut, misrated, outcome, formula, message }: Calibration,
  start: Formula,
): void {
  print(
    `${lapCountText(laps)}\nCars: ${cars}. Tracks: ${tracks}.${drivers > 0 ? ` Drivers allowed for: ${drivers}.` : ''}\n`,
  );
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
    const before = new Map(weightsOf(start));
    printTable(
      ['Weight', '>Before', '>After'],
      weightsOf(formula).map(([name, weight]) => [name, fixed(before.get(name) ?? 0, 2), fixed(weight, 2)]),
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

async function reportOnGarage(path: string, options: Options): Promise<void> {
  if (options.out !== undefined)
    throw new InputError(`${path} is a garage and has no laps, so there is no formula for --out`);
  const aero = aeroErrorOf(await loadCars(path, options));
  if (options.json === true) printJson({ aero });
  else printAeroError(aero);
}

async function loadTracks(paths: readonly string[]): Promise<Track[]> {
  const tracks: Track[] = [];
  const isTrack = (path: string): boolean => /\.(json|csv|gpx|geojson)$/i.test(path);
  for (const path of paths.flatMap((it) => (isFolder(it) ? filesIn(it, 1, isTrack) : it)))
    tracks.push(await loadTrackFile(path, {}));
  return tracks;
}

/** A choice of column or sheet is for the file that has such a thing: the specs are the cars', if those are given. */
function choicesFor(file: 'laps' | 'cars', { column, sheet, cars }: Options): Choices {
  if (file === 'cars') return { column };
  return { sheet, column: column?.filter(([role]) => cars === undefined || !SHEET_ROLES.includes(role)) };
}

export const calibrateCommand = sheetCommand('calibrate', "fit a formula's weights to lap times")
  .argument(
    '<laps>',
    "a server's laps.jsonl; CSV, .xlsx or JSON with a time for each lap, and the specs or the name of its car; or a garage, for the error of the aero estimate alone",
  )
  .option('--out <file>', 'write the formula')
  .option('--cars <file>', "the cars that the laps name: a spec sheet or a server's garage")
  .option('--track <file...>', 'recorded tracks or their folder: the fit may rate cars on those that the laps name')
  .option('--seed <n>', 'decides which cars are left out together', wholeOption(0, 2 ** 31 - 1), DEFAULT_SEED)
  .action(async (path: string, options: Options) => {
    const { out, cars, seed, track = [] } = options;
    if (!isZip(readBytes(path)) && readFile(path, isGarage)) return reportOnGarage(path, options);
    if (out !== undefined) refuseToOverwrite(out, [path, cars, ...track]);
    const start = loadFormula(options.formula);
    const known = cars === undefined ? undefined : await loadCars(cars, choicesFor('cars', options));
    const paces = await readData(path, choicesFor('laps', options), (text, reading) =>
      pacesIn(lapTableIn(text, reading.choices), known, reading),
    );
    for (const problem of paces.laps.problems) warn(`${path}: ${problem}`);
    for (const doubt of paces.doubts) warn(`Warning for ${doubt}.`);
    const { origin, notes } = withLappedTracks(start, await loadTracks(track), paces);
    for (const note of notes) warn(note);
    const result = calibrate(paces, start, seed, progressPrinter(), origin);
    if (result.outcome === 'fitted') result.formula.name = stemOf(out ?? 'calibrated');
    const aero = aeroErrorOf(known ?? []);
    if (options.json === true) printJson({ ...result, aero });
    else printCalibration(result, start);
    if (options.json !== true && aero !== null) printAeroError(aero);
    if (out === undefined) return;
    saveFile(out, formulaText(result.formula));
    if (options.json !== true) printLine(`Wrote ${out}.`);
  });
