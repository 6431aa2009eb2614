import { timeText } from '../../analysis/calibrate/lap-time';
import type { NamedCar } from '../../analysis/cars/sheet';
import { stemOf } from '../../analysis/files/input';
import { writeCsv } from '../../analysis/files/table';
import { formulaText } from '../../analysis/formula-file';
import { driveLap, type Lap } from '../../analysis/lap/lap';
import { withTrack } from '../../analysis/track/formula-tracks';
import { trackFacts, trackText, type Track } from '../../analysis/track/track';
import { roundTo } from '../../core/data/numbers';
import { refuseToOverwrite, saveFile } from '../files';
import { chooseCars, loadFormula, loadTrack } from '../load';
import { CAR_HELP, decimalOption, trackCommand, type CommonOptions } from '../options';
import { fixed, print, printJson, printLine, printTable, warn } from '../output';
import { printWarnings } from '../print-cars';

interface Options extends CommonOptions {
  car?: string;
  track?: string;
  trace?: string;
  saveFormula?: string;
  share: number;
}

function traceCsv(car: string, { map }: Track, { trace }: Lap): string {
  const rows = trace.map(({ distanceM, timeS, speedMs, energyKwh, limitedBy }, i) => [
    car,
    ...[distanceM, timeS, speedMs, energyKwh].map((value) => roundTo(value, 4)),
    limitedBy,
    ...(map?.[i].map((value) => roundTo(value, 2)) ?? ['', '', '']),
  ]);
  return writeCsv(['car', 'distance_m', 'time_s', 'speed_ms', 'energy_kwh', 'limited_by', 'x_m', 'y_m', 'z_m'], rows);
}

function printLap(car: NamedCar, track: Track, { lapS, energyKwh, sections }: Lap): void {
  printLine(`${car.name} on ${track.name} (${trackText(track)}): ${timeText(lapS)}`);
  printWarnings([car]);
  print(`Energy used: ${fixed(energyKwh, 2)} kWh at the crank\n`);
  printTable(
    ['Section', '>From m', '>Length m', '>Time s', '>Entry km/h', '>Min', '>Max', '>Exit', 'Limited by'],
    sections.map((it) => [
      it.name,
      fixed(it.startM, 0),
      fixed(it.lengthM, 0),
      fixed(it.timeS, 2),
      ...[it.entrySpeedMs, it.minSpeedMs, it.maxSpeedMs, it.exitSpeedMs].map((speedMs) => fixed(3.6 * speedMs, 0)),
      it.limitedBy,
    ]),
  );
}

export const lapCommand = trackCommand('lap', 'drive a car round a track')
  .argument('<file>')
  .option('--car <name>', CAR_HELP)
  .option('--trace <file>', 'write the lap, step by step, as CSV')
  .option('--save-formula <file>', 'write the formula with this track as a course')
  .option('--share <share>', "the track's share of that formula's weight", decimalOption(0.01, 1), 1)
  .action(async (path: string, options: Options) => {
    const formula = loadFormula(options.formula);
    const track = await loadTrack(options, formula);
    const [{ name, spec, warnings = [] }] = await chooseCars([path], options, 1);
    const lap = driveLap(spec, track, formula);
    const save = (output: string, text: string, ...otherInputs: string[]): void => {
      refuseToOverwrite(output, [path, options.track, ...otherInputs]);
      saveFile(output, text);
      warn(`Wrote ${output}.`);
    };
    if (options.trace !== undefined) save(options.trace, traceCsv(name, track, lap), options.formula);
    if (options.saveFormula !== undefined) {
      save(
        options.saveFormula,
        formulaText({ ...withTrack(formula, track, options.share), name: stemOf(options.saveFormula) }),
      );
    }
    if (options.json !== true) return printLap({ name, warnings }, track, lap);
    printJson({ name, warnings, ...trackFacts(track), ...lap, trace: undefined });
  });
