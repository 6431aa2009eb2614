import { levenbergMarquardt } from 'ml-levenberg-marquardt';
import { mean, rootMeanSquare } from 'simple-statistics';
import { ROLLING_CALIBRATION, type RollingCalibration } from '../../src/core/physics/constants';
import { rolling60To160S } from '../../src/core/physics/predict';
import type { Spec } from '../../src/core/spec';
import { probeSnapshot } from '../../src/sandbox/probe';
import { dataRows, realVehicle } from '../reference/data';
import type { Figure } from './target';

interface Run {
  model: string;
  spec: Spec;
  timeS: number;
  timeAtPeakS: number;
}

const NEVER_S = 300;

/** Round numbers, so that a fit learns nothing from the shipped constants. */
const START = [1, 0.1];

function named([powerGain, spoolS]: number[]): RollingCalibration {
  return { powerGain, spoolS };
}

function logError({ spec, timeS }: Run, calibration: RollingCalibration): number {
  return Math.log((rolling60To160S(spec, calibration) ?? NEVER_S) / timeS);
}

function fit(runs: readonly Run[]): RollingCalibration {
  const errors = (values: number[]) => (i: number) => logError(runs[i], named(values));
  const options = {
    initialValues: START,
    minValues: [0.5, 0],
    maxValues: [2, 2],
    damping: 0.01,
    gradientDifference: 1e-3,
    maxIterations: 30,
  };
  return named(levenbergMarquardt({ x: runs.map((_, i) => i), y: runs.map(() => 0) }, errors, options).parameterValues);
}

function runsThatReach160(): Run[] {
  const rows = dataRows('data/delivery.csv').filter((row) => Number(row.to_kmh) === 160);
  return rows.map(({ snapshot, time_s, time_at_peak_power_s }) => {
    const { measure } = probeSnapshot(realVehicle(snapshot));
    if (measure.status !== 'rated') throw new Error(`${snapshot} is ${measure.status}`);
    return {
      model: snapshot.split('--')[0],
      spec: measure.spec,
      timeS: Number(time_s),
      timeAtPeakS: Number(time_at_peak_power_s),
    };
  });
}

/** From the built vehicle Lua on, against simulated runs of the game's own powertrain. */
export function deliveryFigures(): Figure[] {
  const runs = runsThatReach160();
  const heldOut = runs.map((run) => logError(run, fit(runs.filter(({ model }) => model !== run.model))));
  const atPeak = runs.map(({ timeS, timeAtPeakS }) => Math.log(timeAtPeakS / timeS));
  const percent = (logErrors: number[]): number => 100 * rootMeanSquare(logErrors);
  const shipped = percent(runs.map((run) => logError(run, ROLLING_CALIBRATION)));
  const refitted = fit(runs);
  if (shipped > percent(runs.map((run) => logError(run, refitted))) + 0.05)
    console.error('A fit on all runs gives', refitted);
  const powerToWeight = percent(atPeak.map((error) => error - mean(atPeak)));
  return [
    {
      label: `60-160 km/h of ${runs.length} simulated runs, RMS error`,
      value: shipped,
      unit: '%',
      atMost: 5,
      powerToWeight,
    },
    { label: '  each model left out of the fit', value: percent(heldOut), unit: '%', atMost: 5 },
  ];
}
