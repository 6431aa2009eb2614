import { rateCar, type RatedCar } from '../analysis/cars/rated-car';
import type { NamedCar } from '../analysis/cars/sheet';
import { InputError } from '../analysis/files/input';
import { plainLine } from '../core/data/text';
import { raterFor } from '../core/rating/rate';
import { loadFormula } from './load';
import type { CommonOptions } from './options';
import { complain, fixed, print, printJsonList, printLine, printTable } from './output';

/** The assumptions that a sheet has a column for. */
const ASSUMED_LABELS: Record<string, string | undefined> = {
  transmission: 'gearbox',
  grip: 'grip',
  brakeForceN: 'brakes',
  dragAreaM2: 'drag',
  downforceAreaM2: 'downforce',
};

const HEADERS = [
  'Name',
  'Class',
  '>PI',
  '>kW',
  '>kg',
  'Drive',
  '>Grip',
  '>0-100 s',
  '>Top km/h',
  '>Braking g',
  'Assumed',
];

function rowOf({ name, status, pi, class: carClass, spec, predicted, assumed, warnings }: RatedCar): string[] {
  const labels = Object.keys(ASSUMED_LABELS).flatMap((field) =>
    assumed.includes(field) ? (ASSUMED_LABELS[field] ?? []) : [],
  );
  return [
    name,
    (carClass ?? status) + (warnings.length > 0 ? ' !' : ''),
    fixed(pi, 0),
    fixed(spec?.powerKw, 0),
    fixed(spec?.massKg, 0),
    spec?.drivetrain ?? '-',
    fixed(spec?.grip, 2),
    fixed(predicted?.zeroTo100S, 1),
    fixed(predicted === null ? null : predicted.topSpeedMs * 3.6, 0),
    fixed(predicted?.brakingG, 2),
    labels.join(', '),
  ];
}

/** Under a result that rests on figures which cannot be right. */
export function printWarnings(cars: readonly Pick<NamedCar, 'name' | 'warnings'>[]): void {
  const lines = cars.flatMap(({ name, warnings = [] }) =>
    warnings.map((warning) => `! Warning for ${plainLine(name, 60)}: ${warning}.`),
  );
  for (const line of lines) printLine(line);
}

/** A file that cannot be read is reported, and the others are still rated. */
export async function printCarsOf(
  paths: string[],
  load: (path: string, options: CommonOptions) => NamedCar[] | Promise<NamedCar[]>,
  options: CommonOptions,
): Promise<RatedCar[]> {
  const rater = raterFor(loadFormula(options.formula));
  let cars: NamedCar[] = [];
  for (const path of paths) {
    try {
      cars = cars.concat(await load(path, options));
    } catch (error) {
      if (!(error instanceof InputError) || paths.length === 1) throw error;
      complain(error.message);
    }
  }
  const rated = cars.map((car) => rateCar(car, rater));
  if (options.json === true) printJsonList(rated);
  else {
    printTable(HEADERS, rated.map(rowOf));
    printWarnings(rated);
  }
  if (options.json !== true && rated.some(({ assumed }) => assumed.includes('cgHeightM'))) {
    print(
      "\nWhere the input does not say, weight distribution, size and tread are an ordinary car's. --json lists every assumed field.",
    );
  }
  return rated;
}
