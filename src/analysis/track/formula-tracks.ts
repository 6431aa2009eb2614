import { cumsum, mean, range, sum } from 'd3-array';
import { roundTo } from '../../core/data/numbers';
import { arcLengthM, COURSE_NAMES, REFERENCE_BENDS, REFERENCE_COURSES, stepCount } from '../../core/physics/course';
import type { CourseName } from '../../core/physics/course';
import type { Formula, FormulaTrack } from '../../core/rating/formula';
import { MAX_TRACK_STEPS, MAX_TRACKS, MIN_TRACK_STEPS } from '../../core/rating/formula-read';
import { courseOfTrack } from '../../core/rating/rate';
import { InputError } from '../files/input';
import { shortName } from '../formula-file';
import type { Point } from './points';
import type { Track } from './track';

const FINEST_STEP_M = 8;

/** The bends of a reference lap do not quite meet, so the map spreads the gap over its length. */
function referenceMap(name: CourseName): Point[] {
  const { stepsM } = REFERENCE_COURSES[name];
  const marksM = cumsum([0, ...stepsM]);
  if (name === 'start') return Array.from(marksM, (xM) => [xM, 0, 0]);
  const turns = REFERENCE_BENDS[name].flatMap((bend) => {
    const [[, angleDeg, straightM], count] = [bend, stepCount(arcLengthM(bend))];
    return [...range(count).map(() => (angleDeg * Math.PI) / 180 / count), ...range(stepCount(straightM)).map(() => 0)];
  });
  const headings = cumsum(turns).map((heading, i) => heading - turns[i] / 2);
  const [x, y] = [Math.cos, Math.sin].map((part) =>
    cumsum([0, ...stepsM.map((stepM, i) => stepM * part(headings[i]))]),
  );
  const last = stepsM.length;
  return Array.from(marksM, (atM, i) => [
    x[i] - (x[last] * atM) / marksM[last],
    y[i] - (y[last] * atM) / marksM[last],
    0,
  ]);
}

/** The reference courses and the formula's own tracks, the one that counts most first. */
export function tracksOf(formula: Formula): Track[] {
  return [
    ...COURSE_NAMES.map((name) => ({
      weight: formula.courses[name],
      track: { name, course: REFERENCE_COURSES[name], map: referenceMap(name) },
    })),
    ...formula.tracks.map((own) => ({ weight: own.weight, track: { name: own.name, course: courseOfTrack(own) } })),
  ]
    .sort((a, b) => b.weight - a.weight)
    .map(({ track }) => track);
}

function coarsened({ name, course }: Track, weight: number, maxSteps: number): FormulaTrack {
  const totalM = sum(course.stepsM);
  const count = Math.max(Math.min(Math.ceil(totalM / FINEST_STEP_M), maxSteps), MIN_TRACK_STEPS);
  const means = (values: number[], scale: number): number[] =>
    range(count).map((i) => {
      const [from, to] = [i, i + 1].map((end) => Math.floor((end * values.length) / count));
      return roundTo(scale * (mean(values.slice(from, Math.max(to, from + 1))) ?? 0), 2);
    });
  return {
    name: shortName(name, 60),
    weight,
    stepM: roundTo(totalM / count, 3),
    curvaturesPerKm: means(course.curvaturesPerM, 1000),
    slopesPercent: course.slopes.some((slope) => Math.abs(slope) > 1e-4) ? means(course.slopes, 100) : undefined,
  };
}

/** The formula with `track` as `share` of its weight. Its other tracks get coarser if the steps run out. */
export function withTrack(formula: Formula, track: Track, share: number): Formula {
  if (formula.model === 'uimpi') throw new InputError('the uimpi formula drives no track; start from another');
  if (track.course.startSpeedMs !== undefined) throw new InputError('a formula can carry only a closed lap');
  const others = share === 1 ? [] : formula.tracks.filter(({ name }) => name !== shortName(track.name, 60));
  if (others.length >= MAX_TRACKS) throw new InputError(`a formula can carry at most ${MAX_TRACKS} tracks`);
  const total = sum([...Object.values(formula.courses), ...others.map(({ weight }) => weight)]);
  const scaled = (weight: number): number => (total === 0 ? 0 : roundTo((weight * (1 - share)) / total, 4));
  const maxSteps = Math.floor(MAX_TRACK_STEPS / (others.length + 1));
  const kept = others.map((other) =>
    other.curvaturesPerKm.length <= maxSteps
      ? { ...other, weight: scaled(other.weight) }
      : coarsened({ name: other.name, course: courseOfTrack(other) }, scaled(other.weight), maxSteps),
  );
  const { tight, fast, start } = formula.courses;
  return {
    ...formula,
    courses: { tight: scaled(tight), fast: scaled(fast), start: scaled(start) },
    tracks: [...kept, coarsened(track, share, maxSteps)],
  };
}
