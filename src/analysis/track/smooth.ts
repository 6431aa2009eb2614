import { bisectRight, blur, cumsum, median, pairs, range, sum } from 'd3-array';
import { clamp } from '../../core/data/numbers';
import type { Point } from './points';

const MIN_BLUR_M = 4;
const MAX_BLUR_M = 60;
const HEIGHT_BLUR_M = 20;

/** The curvature that noise may leave: a bend of 1.5 km radius slows no car. */
const NOISE_CURVATURE_PER_M = 1 / 1500;

export function gapM(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function lengthM(line: readonly Point[]): number {
  return sum(pairs(line, gapM));
}

export function mix(a: Point, b: Point, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
}

/** A closed line goes round again. An open one goes on as its own image through its end, which keeps its direction. */
function pointAt(line: readonly Point[], index: number, isClosed: boolean): Point {
  const last = line.length - 1;
  if (isClosed) return line[((index % last) + last) % last];
  const end = clamp(index, 0, last);
  return mix(line[clamp(2 * end - index, 0, last)], line[end], 2);
}

/** The centripetal Catmull–Rom spline between the middle two of four points. */
function onSpline([p0, p1, p2, p3]: Point[], share: number): Point {
  const [before, span, after] = pairs([p0, p1, p2, p3], (a, b) => Math.sqrt(Math.max(gapM(a, b), 1e-6)));
  const t = share * span;
  const middle = mix(p1, p2, share);
  const early = mix(mix(p0, p1, 1 + t / before), middle, (t + before) / (before + span));
  const late = mix(middle, mix(p2, p3, (t - span) / after), t / (span + after));
  return mix(early, late, share);
}

/** `count` equal steps along the line. A closed line ends on its first point. */
function resampled(line: readonly Point[], count: number, isClosed: boolean): Point[] {
  const marksM = cumsum([0, ...pairs(line, gapM)]);
  return range(count + 1).map((i) => {
    const atM = (i * marksM[line.length - 1]) / count;
    const from = Math.min(bisectRight(marksM, atM), line.length - 1) - 1;
    const around = [-1, 0, 1, 2].map((offset) => pointAt(line, from + offset, isClosed));
    return onSpline(around, (atM - marksM[from]) / Math.max(marksM[from + 1] - marksM[from], 1e-9));
  });
}

/** How far points scatter across the line, from the fourth difference, which a smooth curve does not have. */
function noiseM(line: readonly Point[]): number {
  const offsetsM = range(2, line.length - 2).map((i) => {
    const [a, b, c, d, e] = line.slice(i - 2, i + 3);
    const [x, y] = [0, 1].map((axis) => a[axis] - 4 * b[axis] + 6 * c[axis] - 4 * d[axis] + e[axis]);
    return Math.abs(x * (e[1] - a[1]) - y * (e[0] - a[0])) / Math.max(gapM(a, e), 1e-6);
  });
  // For normal noise the difference has a deviation of √70, and the median is 0.675 of that.
  return (median(offsetsM) ?? 0) / (0.675 * Math.sqrt(70));
}

function blurred(line: readonly Point[], blurM: number, stepM: number, isClosed: boolean): Point[] {
  const margin = Math.ceil((8 * Math.max(blurM, HEIGHT_BLUR_M)) / stepM);
  const padded = range(-margin, line.length + margin).map((i) => pointAt(line, i, isClosed));
  const [x, y, z] = [blurM, blurM, Math.max(blurM, HEIGHT_BLUR_M)].map((widthM, axis) => {
    const radius = Math.max(widthM / stepM - 0.5, 0);
    const values = padded.map((point) => point[axis]);
    const once = blur(values.slice(), radius);
    // Blurring pulls corners in. Adding the blurred remainder puts them back.
    const remainder = values.map((value, i) => value - once[i]);
    return Array.from(blur(remainder, radius), (rest, i) => once[i] + rest);
  });
  return line.map((_, i) => [x[margin + i], y[margin + i], z[margin + i]]);
}

/** The line in equal steps of about `stepM`, smoothed as much as its coarseness and noise call for. */
export function smoothLine(line: readonly Point[], stepM: number, isClosed: boolean): Point[] {
  const count = Math.round(lengthM(line) / stepM);
  const even = resampled(line, count, isClosed);
  // Noise makes a line longer than the road is.
  const roadShare = lengthM(blurred(even, 2 * MIN_BLUR_M, stepM, isClosed)) / lengthM(line);
  const spacingM = roadShare * (median(pairs(line, gapM)) ?? stepM);
  const forNoiseM = ((noiseM(line) ** 2 * spacingM) / NOISE_CURVATURE_PER_M ** 2) ** (1 / 5);
  const blurM = clamp(Math.min(forNoiseM, Math.max(spacingM, 30)), MIN_BLUR_M, MAX_BLUR_M);
  const smooth = blurred(even, blurM, stepM * Math.max(roadShare, 0.1), isClosed);
  return resampled(smooth, Math.max(Math.round(lengthM(smooth) / stepM), 8), isClosed);
}
