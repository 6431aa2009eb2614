import { deviation, groups, mean, rollup, sum } from 'd3-array';

/** A pace as predicted by a fit that never saw its car. */
export interface Prediction {
  car: string;
  track: string;
  measuredS: number;
  beforeS: number;
  afterS: number;
}

export type Stage = 'beforeS' | 'afterS';

export interface Errors {
  maeS: number;
  rmseS: number;
  /** Within tracks: that one track is longer than another earns nothing. */
  r2: number;
  mapePercent: number;
}

export interface Misrated {
  car: string;
  /** Above 0, the car is faster than its PI says. */
  fasterPercent: number;
}

const MISRATED_SHOWN = 10;
const MIN_GAIN_S = 0.001;

/** A gain this many standard errors above nothing comes by chance once in twenty. */
const CLEAR_GAIN = 1.65;

export function errorsOf(predictions: readonly Prediction[], stage: Stage): Errors {
  const offS = predictions.map((it) => Math.abs(it[stage] - it.measuredS));
  const meansS = rollup(
    predictions,
    (here) => mean(here, ({ measuredS }) => measuredS) ?? 0,
    ({ track }) => track,
  );
  const spread = sum(predictions, ({ track, measuredS }) => (measuredS - (meansS.get(track) ?? 0)) ** 2);
  const squares = sum(offS, (off) => off ** 2);
  return {
    maeS: mean(offS) ?? 0,
    rmseS: Math.sqrt(squares / offS.length),
    r2: spread > 0 ? 1 - squares / spread : 0,
    mapePercent: 100 * (mean(offS, (off, i) => off / predictions[i].measuredS) ?? 0),
  };
}

function meansByCar(predictions: readonly Prediction[], valueOf: (it: Prediction) => number): [string, number][] {
  return groups(predictions, ({ car }) => car).map(([car, own]) => [car, mean(own, valueOf) ?? 0]);
}

export function isClearGain(predictions: readonly Prediction[]): boolean {
  const gainOf = ({ measuredS, beforeS, afterS }: Prediction): number =>
    Math.abs(Math.log(beforeS / measuredS)) - Math.abs(Math.log(afterS / measuredS));
  const gains = meansByCar(predictions, gainOf).map(([, gain]) => gain);
  const standardError = (deviation(gains) ?? Infinity) / Math.sqrt(gains.length);
  const gainS = errorsOf(predictions, 'beforeS').rmseS - errorsOf(predictions, 'afterS').rmseS;
  return gainS > MIN_GAIN_S && (mean(gains) ?? 0) > CLEAR_GAIN * standardError;
}

export function mostMisrated(predictions: readonly Prediction[], stage: Stage): Misrated[] {
  return meansByCar(predictions, (it) => 100 * (1 - it.measuredS / it[stage]))
    .map(([car, fasterPercent]) => ({ car, fasterPercent }))
    .sort((a, b) => Math.abs(b.fasterPercent) - Math.abs(a.fasterPercent))
    .slice(0, MISRATED_SHOWN);
}

/** The errors before and after a fit, as the command line and the workbench show them. */
export function heldOutTable(heldOut: Record<string, Errors>): { headers: string[]; rows: string[][] } {
  return {
    headers: ['Cars left out', 'MAE s', 'RMSE s', 'R²', 'MAPE %'],
    rows: Object.entries(heldOut).map(([stage, { maeS, rmseS, r2, mapePercent }]) => [
      stage,
      ...[maeS, rmseS, r2, mapePercent].map((value) => value.toFixed(3)),
    ]),
  };
}
