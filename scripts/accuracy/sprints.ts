import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { median, rootMeanSquare } from 'simple-statistics';
import { completeSpec } from '../../src/core/assume';
import { CALIBRATION, type Calibration } from '../../src/core/physics/constants';
import { zeroTo100S } from '../../src/core/physics/predict';
import { rate } from '../../src/core/rating/rate';
import { CIRCUIT, logPowerToWeight, measuredCars, uimpiScore, type MeasuredCar } from './fleet';
import { errorPercent, lineResiduals, type Figure } from './target';

const KEYS = Object.keys(CALIBRATION) as (keyof Calibration)[];

/** Round numbers, so that a fit learns nothing from the shipped constants. */
const START: Calibration = {
  launchPowerShare: 0.8,
  seamlessPowerShare: 0.8,
  manualLossS: 0.5,
  automaticLossS: 0.5,
  gripPerLogPower: 0.1,
};

/** Errors beyond this count by their size and not its square: the data has failed test runs in it. */
const ROBUST_LOG_ERROR = 0.03;
const NEVER_S = 300;

function logError({ given, row }: MeasuredCar, calibration: Calibration): number {
  return Math.log((zeroTo100S(completeSpec(given, calibration), calibration) ?? NEVER_S) / Number(row.zero_100_s));
}

function fit(cars: readonly MeasuredCar[]): Calibration {
  const named = (values: number[]): Calibration => ({
    ...START,
    ...Object.fromEntries(KEYS.map((key, i) => [key, values[i]])),
  });
  const residuals = (values: number[]) => {
    const calibration = named(values);
    return (i: number): number => {
      const error = logError(cars[i], calibration);
      return Math.sign(error) * Math.sqrt(Math.hypot(error, ROBUST_LOG_ERROR) - ROBUST_LOG_ERROR);
    };
  };
  const options = {
    initialValues: KEYS.map((key) => START[key]),
    damping: 0.01,
    gradientDifference: 1e-4,
    maxIterations: 30,
  };
  return named(
    levenbergMarquardt({ x: cars.map((_, i) => i), y: cars.map(() => 0) }, residuals, options).parameterValues,
  );
}

const medianPercent = (logErrors: number[]): number =>
  median(logErrors.map((error) => errorPercent(Math.exp(error), 1)));

/** Of the logarithm, which counts twice too slow as heavily as twice too fast. */
const rmsPercent = (logErrors: number[]): number => 100 * rootMeanSquare(logErrors);

function spread(cars: readonly MeasuredCar[]): Figure[] {
  const commonestPercent = (pis: number[]): number =>
    (100 * Math.max(...pis.map((pi) => pis.filter((other) => other === pi).length))) / pis.length;
  const pis = cars.map(({ spec }) => rate(spec, CIRCUIT).pi);
  const uimpi = commonestPercent(cars.map((car) => Math.floor(uimpiScore(car))));
  return [
    { label: 'Stock cars on the commonest PI', value: commonestPercent(pis), unit: '%', atMost: 3, uimpi },
    { label: 'Lowest stock PI', value: Math.min(...pis), unit: '', atLeast: 1 },
    { label: 'Highest stock PI', value: Math.max(...pis), unit: '', atMost: 998 },
  ];
}

export function sprintFigures(): Figure[] {
  const cars = measuredCars('data/beamng_stock.csv');
  const shipped = cars.map((car) => logError(car, CALIBRATION));
  const heldOut = [...new Set(cars.map(({ row }) => row.model))].flatMap((model) => {
    const calibration = fit(cars.filter(({ row }) => row.model !== model));
    return cars.filter(({ row }) => row.model === model).map((car) => logError(car, calibration));
  });
  const logTimes = cars.map(({ row }) => Math.log(Number(row.zero_100_s)));
  const [byPower, byUimpi] = [logPowerToWeight, uimpiScore].map((predictor) =>
    lineResiduals(cars.map(predictor), logTimes),
  );
  const compared = (measure: (errors: number[]) => number): Omit<Figure, 'label'> => ({
    value: measure(shipped),
    unit: '%',
    powerToWeight: measure(byPower),
    uimpi: measure(byUimpi),
  });
  const refitted = fit(cars);
  const drift = Math.max(...KEYS.map((key) => errorPercent(CALIBRATION[key], refitted[key])));
  if (drift > 2) console.error('A fit on all stock cars gives', refitted);
  return [
    { label: `0-100 km/h of ${cars.length} stock cars, median error`, ...compared(medianPercent), atMost: 6.5 },
    { label: '  RMS error', ...compared(rmsPercent), atMost: 16 },
    { label: '  median, each model left out of the fit', value: medianPercent(heldOut), unit: '%' },
    { label: '  RMS, each model left out of the fit', value: rmsPercent(heldOut), unit: '%', atMost: 16 },
    { label: '  shipped constants against a new fit', value: drift, unit: '%', atMost: 2 },
    ...spread(cars),
  ];
}
