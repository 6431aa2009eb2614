import { bisectRight, cumsum, pairs } from 'd3-array';
import { clamp } from '../../core/data/numbers';
import { headingBetween, type Heading } from '../../core/tracks/track';
import type { Point } from './points';
import { gapM, mix } from './smooth';

/** Long enough that a logger's noise does not turn a heading round. */
const HEADING_SPAN_M = 8;

/** A line of two points or more, by the distance along it. */
export class Path {
  readonly marksM: Float64Array;
  readonly totalM: number;

  constructor(readonly points: readonly Point[]) {
    this.marksM = cumsum([0, ...pairs(points, gapM)]);
    this.totalM = this.marksM[points.length - 1];
  }

  /** The point that starts the step on which `atM` lies. */
  indexAt(atM: number): number {
    return clamp(bisectRight(this.marksM, atM) - 1, 0, this.points.length - 2);
  }

  pointAt(atM: number): Point {
    const i = this.indexAt(atM);
    const share = (atM - this.marksM[i]) / Math.max(this.marksM[i + 1] - this.marksM[i], 1e-9);
    return mix(this.points[i], this.points[i + 1], clamp(share, 0, 1));
  }

  headingAt(atM: number): Heading {
    const fromM = clamp(atM - HEADING_SPAN_M / 2, 0, Math.max(this.totalM - HEADING_SPAN_M, 0));
    return headingBetween(this.pointAt(fromM), this.pointAt(fromM + HEADING_SPAN_M)) ?? [1, 0];
  }

  /** Without a point so near an end that the two would make a kink. */
  between(fromM: number, toM: number): Point[] {
    const [first, last] = [this.indexAt(fromM), this.indexAt(toM)];
    const isClear = (i: number, step: number, atM: number): boolean =>
      Math.abs(this.marksM[i] - atM) > (this.marksM[step + 1] - this.marksM[step]) / 3;
    const inner = this.points.slice(
      isClear(first + 1, first, fromM) ? first + 1 : first + 2,
      isClear(last, last, toM) ? last + 1 : last,
    );
    return [this.pointAt(fromM), ...inner, this.pointAt(toM)];
  }
}
