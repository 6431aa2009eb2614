import { rootMeanSquare } from 'simple-statistics';
import { roundTo } from '../../src/core/data/numbers';
import { circuitScore, logPowerToWeight, measuredCars, type MeasuredCar } from './fleet';
import { lineResiduals, type Figure } from './target';

const INDICES = {
  forza_horizon6_pi: "Forza Horizon 6's PI",
  forza_motorsport2023_pi: "Forza Motorsport's PI",
  gt7_pp: "Gran Turismo 7's PP",
};

/** The RMS over all laps that a straight line of ln(lap) for each track leaves. */
function errorPercentOf(laps: readonly MeasuredCar[], predictor: (car: MeasuredCar) => number): number {
  const residuals = [...new Set(laps.map(({ row }) => row.track))].flatMap((track) => {
    const here = laps.filter(({ row }) => row.track === track);
    return lineResiduals(
      here.map(predictor),
      here.map(({ row }) => Math.log(Number(row.lap_s))),
    );
  });
  return 100 * rootMeanSquare(residuals);
}

export function indexFigures(): Figure[] {
  return Object.entries(INDICES).map(([file, name]) => {
    const laps = measuredCars(`data/indices/real_laps_vs_${file}.csv`);
    const powerToWeight = errorPercentOf(laps, logPowerToWeight);
    return {
      label: `${laps.length} real laps beside ${name}, RMS`,
      value: errorPercentOf(laps, circuitScore),
      unit: '%',
      atMost: roundTo(powerToWeight, 2),
      powerToWeight,
      gameIndex: errorPercentOf(laps, ({ row }) => Number(row.game_index)),
    };
  });
}
