import { brakesG } from '../analysis/cars/doubts';
import { rateCar, type RatedCar } from '../analysis/cars/rated-car';
import { SUB_SCORE_NAMES, subScores, type SubScores } from '../core/advice/sub-scores';
import { deliveryShare } from '../core/physics/delivery';
import type { Rater } from '../core/rating/rate';
import type { Spec } from '../core/spec';
import type { ChosenCar } from './load';
import { fixed, print, printTable } from './output';
import { printWarnings } from './print-cars';

export type CarReport = RatedCar & { spec: Spec; subScores: SubScores };

const SPEC_ROWS: [label: string, field: Exclude<keyof Spec, 'gearing'>, decimals?: number][] = [
  ['Power, kW', 'powerKw', 0],
  ['Mass, kg', 'massKg', 0],
  ['Drivetrain', 'drivetrain'],
  ['Gearbox', 'transmission'],
  ['Grip, g', 'grip', 2],
  ['  front over rear', 'gripBalance', 2],
  ['Brakes can give, g', 'brakeForceN', 2],
  ['  on the front', 'frontBrakeShare', 2],
  ['Drag area, m²', 'dragAreaM2', 2],
  ['Downforce area, m²', 'downforceAreaM2', 2],
  ['Weight on the front', 'frontWeightShare', 2],
  ['Centre of mass height, m', 'cgHeightM', 2],
];

export function reportOn(car: ChosenCar, rater: Rater): CarReport {
  return { ...rateCar(car, rater), spec: car.spec, subScores: subScores(car.spec, rater.formula) };
}

/** One column for each car. */
export function printReports(cars: readonly CarReport[]): void {
  const row = (label: string, cellOf: (car: CarReport) => string): string[] => [label, ...cars.map(cellOf)];
  const hasRockets = cars.some(({ spec }) => spec.thrustN > 0);
  printTable(
    row('', ({ name }) => `>${name}`),
    [
      row('Class and PI', (car) => `${car.class ?? ''} ${fixed(car.pi, 0)}`),
      ...SPEC_ROWS.filter(([, field]) => cars.some(({ spec }) => spec[field] !== undefined)).map(
        ([label, field, decimals = 0]) =>
          row(label, ({ spec, assumed }) => {
            if (field === 'brakeForceN' && assumed.includes(field)) return '~ample';
            const value = field === 'brakeForceN' ? brakesG(spec) : spec[field];
            return (assumed.includes(field) ? '~' : '') + (typeof value === 'string' ? value : fixed(value, decimals));
          }),
      ),
      ...(hasRockets ? [row('Rocket thrust, N', ({ spec }) => fixed(spec.thrustN, 0))] : []),
      row(
        'Power delivered, %',
        ({ spec }) => (spec.gearing === undefined ? '~' : '') + fixed(100 * deliveryShare(spec), 0),
      ),
      row('Braking, g', ({ predicted }) => fixed(predicted?.brakingG, 2)),
      row('0-100 km/h, s', ({ predicted }) => fixed(predicted?.zeroTo100S, 1)),
      row('60-160 km/h, s', ({ predicted }) => fixed(predicted?.rolling60To160S, 1)),
      row('Top speed, km/h', ({ predicted }) => fixed(3.6 * (predicted?.topSpeedMs ?? 0), 0)),
      ...SUB_SCORE_NAMES.map((name) =>
        row(`Sub-score: ${name === 'topSpeed' ? 'top speed' : name}`, (car) => fixed(car.subScores[name], 0)),
      ),
    ],
  );
  if (cars.some(({ assumed }) => assumed.length > 0)) print('~ is assumed, since the file does not say.');
  printWarnings(cars);
}
