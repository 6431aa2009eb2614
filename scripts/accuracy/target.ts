import { linearRegression } from 'simple-statistics';

/** One line of the accuracy table. Without a bound it is only for information. */
export interface Figure {
  label: string;
  value: number;
  unit: '%' | 'points' | '';
  atMost?: number;
  atLeast?: number;
  powerToWeight?: number;
  uimpi?: number;
  /** Another game's rating of the same cars. */
  gameIndex?: number;
}

export function isMet({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return value <= atMost && value >= atLeast;
}

/** What the best straight line of `y` on `x` leaves unexplained, point by point. */
export function lineResiduals(x: readonly number[], y: readonly number[]): number[] {
  const { m, b } = linearRegression(x.map((value, i) => [value, y[i]]));
  return x.map((value, i) => m * value + b - y[i]);
}

export function errorPercent(value: number, reference: number): number {
  return 100 * Math.abs(value / reference - 1);
}
