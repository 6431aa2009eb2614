import { sum } from 'd3-array';
import { timeText } from '../../analysis/calibrate/lap-time';
import { driveLap } from '../../analysis/lap/lap';
import { trackFacts, trackText } from '../../analysis/track/track';
import { raterFor } from '../../core/rating/rate';
import { printReports, reportOn } from '../car-report';
import { chooseCars, loadFormula, loadTrack } from '../load';
import { CAR_HELP, trackCommand, type CommonOptions } from '../options';
import { fixed, print, printJson, printLine, printTable, signed } from '../output';

interface Options extends CommonOptions {
  car?: string[];
  track?: string;
}

export const compareCommand = trackCommand('compare', 'put two cars side by side, and show where on the lap each gains')
  .argument('<file...>')
  .option('--car <name>', `${CAR_HELP}; give it twice`, (name, earlier: string[] = []) => [...earlier, name])
  .action(async (paths: string[], options: Options) => {
    const formula = loadFormula(options.formula);
    const rater = raterFor(formula);
    const track = await loadTrack(options, formula);
    const chosen = await chooseCars(paths, options, 2);
    const laps = chosen.map(({ spec }) => driveLap(spec, track, formula));
    const cars = chosen.map((car, i) => ({ ...reportOn(car, rater), lapS: laps[i].lapS }));
    // A gap is the second car's time less the first's.
    const sections = laps[0].sections.map(({ name, kind, startM, lengthM }, i) => {
      const timesS = laps.map((lap) => lap.sections[i].timeS);
      return { name, kind, startM, lengthM, timesS, gapS: timesS[1] - timesS[0] };
    });
    if (options.json === true)
      return printJson({ ...trackFacts(track), cars, gapS: laps[1].lapS - laps[0].lapS, sections });

    const gainer = (gapS: number): string => (Math.abs(gapS) < 0.005 ? 'neither' : cars[gapS > 0 ? 0 : 1].name);
    printReports(cars);
    print();
    printLine(
      `On ${track.name} (${trackText(track)}): ${cars.map(({ name, lapS }) => `${name} ${timeText(lapS)}`).join(', ')}`,
    );
    printTable(
      ['Section', '>From m', '>First s', '>Second s', '>Gap s', 'Who gains'],
      sections.map(({ name, startM, timesS, gapS }) => [
        name,
        fixed(startM, 0),
        ...timesS.map((timeS) => fixed(timeS, 2)),
        signed(gapS, 2),
        gainer(gapS),
      ]),
    );
    for (const wanted of ['corner', 'straight']) {
      const totalS = sum(sections, ({ kind, gapS }) => (kind === wanted ? gapS : 0));
      printLine(`Over all ${wanted}s, ${gainer(totalS)} gains ${fixed(Math.abs(totalS), 2)} s.`);
    }
  });
