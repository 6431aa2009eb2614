import { median, pairs, range, sum } from 'd3-array';
import { clamp } from '../../core/data/numbers';
import type { Course } from '../../core/physics/course';
import { InputError, looksLikeJson, looksLikeXml, stemOf } from '../files/input';
import { Reading } from '../files/reading';
import { lineInCsv } from './csv-line';
import { lineInGpx, lineInJson } from './map-files';
import { runOf, type Log, type Run } from './one-lap';
import { inMetres, type FileLine, type Point } from './points';
import { gapM, lengthM, smoothLine } from './smooth';
import { UNIT_NAMES, unitOf, type UnitFound } from './unit';

export const SHAPES = ['lap', 'stage'];

const MIN_LENGTH_M = 50;
const MAX_LENGTH_M = 100_000;
const LONGEST_CIRCUIT_M = 26_000;
const STEP_M = 2;
const MIN_GAP_M = 0.05;
const MIN_RADIUS_M = 3;
const MAX_SLOPE = 0.6;

/** From here on, the guessed line between two points moves a lap by more than about 1%. */
const COARSE_STEP_M = 20;

export interface Track {
  name: string;
  course: Course;
  /** The ends of the course's steps. Absent for a track in a formula, which holds only how sharp each step is. */
  map?: Point[];
  /** Of a track from a file. */
  read?: UnitFound;
}

const UNIT_CAUSES: Record<UnitFound['unitFrom'], string> = {
  flag: 'as chosen',
  file: 'as the file says',
  speed: 'by its own speed',
  distance: 'by its own distance',
  time: 'by its own time',
  assumed: 'by default',
};

/** What was understood, such as "914 m, flying lap, read in metres by default". */
export function trackText({ course, read }: Track): string {
  const shape = course.startSpeedMs === undefined ? 'flying lap' : 'stage from rest';
  const unit = read === undefined ? '' : `, read in ${UNIT_NAMES[read.unit]} ${UNIT_CAUSES[read.unitFrom]}`;
  return `${sum(course.stepsM).toFixed(0)} m, ${shape}${unit}`;
}

/** The same for JSON. */
export function trackFacts({
  name,
  course,
  read,
}: Track): { track: string; isClosed: boolean; lengthM: number } & Partial<UnitFound> {
  return { track: name, isClosed: course.startSpeedMs === undefined, lengthM: sum(course.stepsM), ...read };
}

/** A logger's lone wild fix: far off and straight back, or at either end, in another town. */
function isSpike(points: readonly Point[], i: number): boolean {
  if (points.length < 50) return false;
  if (i === 0 || i === points.length - 1) return gapM(points[i], points[i === 0 ? 1 : i - 1]) > LONGEST_CIRCUIT_M;
  const offM = Math.min(gapM(points[i - 1], points[i]), gapM(points[i], points[i + 1]));
  return offM > 30 && offM > 4 * gapM(points[i - 1], points[i + 1]);
}

/** Without the points at which the car stood, where a logger only wanders. */
function logOf({ laps, timesS, speeds }: FileLine, points: readonly Point[], reading: Reading): Log {
  const sound = range(points.length).filter((i) => !isSpike(points, i));
  if (sound.length < points.length)
    reading.notes.push(`left out ${points.length - sound.length} points far off the line`);
  const isMoving = sound.map((i) => !(Math.abs(speeds?.values[i] ?? NaN) < 0.5));
  const moving = 2 * isMoving.filter((it) => it).length > sound.length ? sound.filter((_, i) => isMoving[i]) : sound;
  const kept = moving.slice(0, 1);
  for (const i of moving) if (gapM(points[i], points[kept[kept.length - 1]]) >= MIN_GAP_M) kept.push(i);
  const of = <T>(values: readonly T[]): T[] => kept.map((i) => values[i]);
  return {
    points: of(points),
    laps: laps === undefined ? undefined : of(laps),
    timesS: timesS === undefined ? undefined : of(timesS),
  };
}

function checkLength(totalM: number, { unit }: UnitFound): void {
  if (totalM >= MIN_LENGTH_M && totalM <= MAX_LENGTH_M) return;
  const wanted = `${MIN_LENGTH_M} m to ${MAX_LENGTH_M / 1000} km`;
  throw new InputError(
    `the line is ${totalM.toFixed(0)} m long, and a track must be ${wanted}. If it is not in ${UNIT_NAMES[unit]}, say so with --unit`,
  );
}

/** Speaks up where a guess is a close one. */
function doubt({ line, isLap, openM }: Run, file: FileLine, { unitFrom }: UnitFound, reading: Reading): void {
  const [totalM, stepM] = [lengthM(line), median(pairs(line, gapM)) ?? 0];
  const isGuess = reading.choices.shape === undefined && file.isLap === undefined;
  const apart = `its ends are ${openM.toFixed(0)} m apart`;
  if (isGuess && !isLap) reading.notes.push(`${apart}, so it is a stage; --shape lap joins them`);
  if (isGuess && isLap && openM > Math.max(50, 2 * stepM))
    reading.warnings.push(`${apart}, and were joined; --shape stage leaves them`);
  if (unitFrom === 'assumed' && isLap && totalM > LONGEST_CIRCUIT_M) {
    reading.warnings.push('hardly a circuit is this long, so it may not be in metres; --unit overrules');
  }
  if (file.isGates === true && stepM > COARSE_STEP_M) {
    reading.warnings.push(
      `it has only ${file.points.length} gates, about ${stepM.toFixed(0)} m apart. The road between them is a guess, and so are the length and the time`,
    );
  }
}

function courseAlong(map: readonly Point[], isClosed: boolean): Course {
  const headings = pairs(map, (a, b) => Math.atan2(b[1] - a[1], b[0] - a[0]));
  const stepsM = pairs(map, (a, b) => Math.max(Math.hypot(gapM(a, b), b[2] - a[2]), MIN_GAP_M));
  const count = stepsM.length;
  const heading = (i: number): number => headings[isClosed ? (i + count) % count : clamp(i, 0, count - 1)];
  return {
    stepsM,
    curvaturesPerM: stepsM.map((stepM, i) => {
      const turn = heading(i + 1) - heading(i - 1);
      return Math.min(Math.abs(Math.atan2(Math.sin(turn), Math.cos(turn))) / (2 * stepM), 1 / MIN_RADIUS_M);
    }),
    slopes: stepsM.map((stepM, i) => clamp((map[i + 1][2] - map[i][2]) / stepM, -MAX_SLOPE, MAX_SLOPE)),
    startSpeedMs: isClosed ? undefined : 0,
  };
}

function lineIn(text: string, fileName: string, reading: Reading): FileLine {
  if (looksLikeXml(text)) return lineInGpx(text, reading);
  return looksLikeJson(text) ? lineInJson(text, fileName, reading) : lineInCsv(text, reading);
}

/** A closed line is a flying lap. An open one, such as a hill climb, is driven from rest. */
export function trackIn(text: string, fileName: string, reading = new Reading()): Track {
  const file = lineIn(text, fileName, reading);
  const read = unitOf(file, reading);
  const log = logOf(file, inMetres(file, read.unit), reading);
  checkLength(Math.min(lengthM(log.points), MAX_LENGTH_M), read);
  const shape = reading.chosen('shape', SHAPES);
  const isLap = shape === undefined ? file.isLap : SHAPES[shape] === 'lap';
  const ring = { line: [...log.points, log.points[0]], isLap: true, openM: 0 };
  const run = file.isGates === true && isLap === true ? ring : runOf(log, isLap, reading);
  checkLength(lengthM(run.line), read);
  const map = smoothLine(run.line, STEP_M, run.isLap);
  if (lengthM(map) < lengthM(run.line) / 10)
    throw new InputError('the points do not follow a line. Are they in driving order?');
  doubt(run, file, read, reading);
  return { name: file.name ?? stemOf(fileName), course: courseAlong(map, run.isLap), map, read };
}
