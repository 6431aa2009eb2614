import { median, rootMeanSquare } from 'simple-statistics';
import { circuitScore, logPowerToWeight, measuredCars, uimpiScore, type MeasuredCar } from './fleet';
import { lineResiduals, type Figure } from './target';

/** For each track, the RMS that a straight line of ln(lap) on the predictor leaves. */
function errorsByTrack(laps: readonly MeasuredCar[], predictor: (car: MeasuredCar) => number): number[] {
  return [...new Set(laps.map(({ row }) => row.track))].map((track) => {
    const here = laps.filter(({ row }) => row.track === track);
    const logTimes = here.map(({ row }) => Math.log(Number(row.lap_s)));
    return 100 * rootMeanSquare(lineResiduals(here.map(predictor), logTimes));
  });
}

function compare(laps: readonly MeasuredCar[]): [Omit<Figure, 'label'>, Omit<Figure, 'label'>] {
  const [ours, byPower, byUimpi] = [circuitScore, logPowerToWeight, uimpiScore].map((predictor) =>
    errorsByTrack(laps, predictor),
  );
  const wins = (errors: number[]): number => errors.filter((error, i) => error < byPower[i]).length;
  return [
    { value: median(ours), unit: '%', powerToWeight: median(byPower), uimpi: median(byUimpi) },
    { value: wins(ours), unit: '', uimpi: wins(byUimpi) },
  ];
}

export function lapFigures(): Figure[] {
  const real = measuredCars('data/real_laps.csv').filter(
    ({ row }) => row.specs_agree === '1' && row.brake_100_0_m !== '',
  );
  const [error, wins] = compare(real);
  const inGame = measuredCars('data/beamng_laps.csv');
  return [
    { label: `${real.length} real laps, RMS on the median of 16 tracks`, ...error, atMost: 2 },
    { label: '  tracks better than power-to-weight', ...wins, atLeast: 12 },
    { label: `${inGame.length} laps in the game, tyres unknown, RMS`, ...compare(inGame)[0] },
  ];
}
