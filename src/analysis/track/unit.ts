import { extent, least, max, quantile, range } from 'd3-array';
import { GRAVITY_MS2 } from '../../core/physics/constants';
import { InputError } from '../files/input';
import type { Reading } from '../files/reading';
import { LENGTH_UNITS, UNITS, type Channel, type FileLine, type LengthUnit, type Unit } from './points';
import { gapM, lengthM } from './smooth';

export const UNIT_NAMES: Record<Unit, string> = {
  m: 'metres',
  dm: 'decimetres',
  ft: 'feet',
  cm: 'centimetres',
  mm: 'millimetres',
  km: 'kilometres',
  in: 'inches',
  yd: 'yards',
  mi: 'miles',
  deg: 'degrees',
};

export interface UnitFound {
  unit: Unit;
  unitFrom: 'flag' | 'file' | 'speed' | 'distance' | 'time' | 'assumed';
}

const GUESSED: LengthUnit[] = ['m', 'dm', 'ft', 'cm', 'mm', 'km'];
const SPEED_SCALES = [1 / 3.6, 1, 0.44704];
const DISTANCE_SCALES = [1, 1000, LENGTH_UNITS.mi, LENGTH_UNITS.ft];
const [MIN_SPAN_M, MAX_SPAN_M] = [10, 60_000];

/** Coarse points make a line this much shorter than the road, and noise this much longer. */
const MAX_MISFIT = 0.08;
const BIAS_TO_METRES = 0.04;

const [MIN_MEAN_MS, USUAL_MEAN_MS, MAX_MEAN_MS] = [0.5, 35, 80];

/** The line's length, and what `step` makes it, over the steps for which that is known. */
function lengthsBy({ points }: FileLine, step: (i: number) => number): [own: number, other: number] {
  let [own, other] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    // A clock or a distance starts again with each lap.
    if (step(i) >= 0) [own, other] = [own + gapM(points[i - 1], points[i]), other + step(i)];
  }
  return [own, other];
}

function plausibleUnits({ points }: FileLine): LengthUnit[] {
  const [x, y] = [0, 1].map((axis) => extent(points, (point) => point[axis])).map(([low = 0, high = 0]) => high - low);
  return GUESSED.filter((unit) => {
    const spanM = Math.hypot(x, y) * LENGTH_UNITS[unit];
    return spanM >= MIN_SPAN_M && spanM <= MAX_SPAN_M;
  });
}

/** The unit in which the line is as long as a column says, in any unit that such a column may have. */
function unitByLength(
  line: FileLine,
  { scale }: Channel,
  usual: number[],
  step: (i: number) => number,
): LengthUnit | undefined {
  const [own, other] = lengthsBy(line, step);
  const fits = plausibleUnits(line).flatMap((unit) =>
    (scale === undefined ? usual : [scale]).map((it) => ({
      unit,
      misfit: Math.abs(Math.log((own * LENGTH_UNITS[unit]) / (other * it))),
    })),
  );
  const near = fits.filter(({ misfit }) => misfit <= MAX_MISFIT);
  return least(near, ({ unit, misfit }) => misfit + (unit === 'm' ? 0 : BIAS_TO_METRES))?.unit;
}

function measuredUnit(line: FileLine): UnitFound | undefined {
  const { speeds, distances, timesS } = line;
  if (speeds !== undefined && timesS !== undefined) {
    const step = (i: number): number => ((speeds.values[i - 1] + speeds.values[i]) / 2) * (timesS[i] - timesS[i - 1]);
    const unit = unitByLength(line, speeds, SPEED_SCALES, step);
    if (unit !== undefined) return { unit, unitFrom: 'speed' };
  }
  if (distances === undefined) return undefined;
  const unit = unitByLength(line, distances, DISTANCE_SCALES, (i) => distances.values[i] - distances.values[i - 1]);
  return unit === undefined ? undefined : { unit, unitFrom: 'distance' };
}

/** With times alone: metres, unless no car could then be that fast or slow. */
function unitByPace(line: FileLine): UnitFound | undefined {
  const { timesS } = line;
  const [length, totalS] = lengthsBy(line, (i) => (timesS === undefined ? NaN : timesS[i] - timesS[i - 1]));
  const meanMs = (unit: LengthUnit): number => (length * LENGTH_UNITS[unit]) / totalS;
  const isPossible = (unit: LengthUnit): boolean => meanMs(unit) >= MIN_MEAN_MS && meanMs(unit) <= MAX_MEAN_MS;
  if (isPossible('m')) return undefined;
  const unit = least(plausibleUnits(line).filter(isPossible), (it) => Math.abs(Math.log(meanMs(it) / USUAL_MEAN_MS)));
  return unit === undefined ? undefined : { unit, unitFrom: 'time' };
}

/** With speeds alone: decimetres, if in metres it would be a very long circuit whose corners no car notices. */
function unitByCornering({ points, speeds }: FileLine): UnitFound | undefined {
  if (speeds === undefined || lengthM(points) < 8000 || (max(speeds.values) ?? 0) < 80) return undefined;
  const stride = Math.ceil(points.length / 300);
  const lateralG = range(stride, points.length - stride, stride).map((i) => {
    const [a, b, c] = [points[i - stride], points[i], points[i + stride]];
    const twiceArea = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    const curvature = (2 * twiceArea) / (gapM(a, b) * gapM(b, c) * gapM(a, c));
    return (curvature * (speeds.values[i] * (speeds.scale ?? 1 / 3.6)) ** 2) / GRAVITY_MS2;
  });
  const hardG = quantile(lateralG, 0.9) ?? 0;
  return hardG > 0.06 && hardG < 0.5 ? { unit: 'dm', unitFrom: 'speed' } : undefined;
}

export function unitOf(line: FileLine, reading: Reading): UnitFound {
  reading.options.unit = UNITS;
  const wanted = reading.choices.unit;
  const chosen = UNITS.find((unit) => unit === wanted);
  if (chosen !== undefined) return { unit: chosen, unitFrom: 'flag' };
  if (wanted !== undefined) throw new InputError(`the unit must be one of ${UNITS.join(', ')}`);
  const measured = line.unit === 'deg' ? undefined : measuredUnit(line);
  if (line.unit !== undefined) {
    if (measured !== undefined && measured.unit !== line.unit) {
      reading.warnings.push(
        `it says ${UNIT_NAMES[line.unit]}, but its own ${measured.unitFrom} shows ${UNIT_NAMES[measured.unit]}; --unit overrules`,
      );
    }
    return { unit: line.unit, unitFrom: 'file' };
  }
  const guessed = measured === undefined ? (unitByPace(line) ?? unitByCornering(line)) : undefined;
  if (guessed !== undefined) {
    reading.warnings.push(
      `its ${guessed.unitFrom} rules out metres, but ${UNIT_NAMES[guessed.unit]} are a guess; --unit overrules`,
    );
  }
  return measured ?? guessed ?? { unit: 'm', unitFrom: 'assumed' };
}
