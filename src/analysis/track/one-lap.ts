import { greatest, least, pairs, quantileSorted, range, sort } from 'd3-array';
import { InputError } from '../files/input';
import { quotedList, type Reading } from '../files/reading';
import { Path } from './path';
import type { Point } from './points';
import { lapMarksM } from './returns';
import { closed, endsAtItsStart, joined } from './seam';
import { gapM, lengthM } from './smooth';

/** A log in metres, with no point twice in a row. */
export interface Log {
  points: Point[];
  laps?: string[];
  timesS?: number[];
}

/** The line to drive. A lap ends on its first point. */
export interface Run {
  line: Point[];
  isLap: boolean;
  /** Where a file has several. */
  name?: string;
  timeS?: number;
  /** How far apart the ends of the line were. */
  openM: number;
}

const MAX_LAPS = 2000;

/** A lap that differs more from the others went through the pits, or off the road. */
const ALIKE = 0.03;
const SAME_START_M = 50;

/** A line that goes round no more than once. */
function wholeRun(line: Point[], isLap: boolean | undefined): Run {
  const openM = gapM(line[0], line[line.length - 1]);
  return (isLap ?? endsAtItsStart(line)) ? { line: closed(line), isLap: true, openM } : { line, isLap: false, openM };
}

function runsByShape({ points, timesS }: Log, isLap: boolean | undefined, mayStartLater: boolean): Run[] {
  const path = new Path(points);
  const laps = pairs(isLap === false ? [] : lapMarksM(path, mayStartLater), (fromM, toM): Run => {
    const timeS = timesS === undefined ? NaN : timesS[path.indexAt(toM)] - timesS[path.indexAt(fromM)];
    return { line: joined(path.between(fromM, toM)), isLap: true, timeS, openM: 0 };
  });
  return laps.length > 0 ? laps : [wholeRun(points, isLap)];
}

/** Each has the next one's first point too, unless that is somewhere else altogether. */
function runsByColumn({ points, laps = [], timesS }: Log, isLap: boolean | undefined): Run[] {
  const starts = range(laps.length).filter((i) => i === 0 || laps[i] !== laps[i - 1]);
  if (starts.length < 2 || starts.length > MAX_LAPS) return [];
  return pairs([...starts, points.length]).flatMap(([from, to]) => {
    if (to - from < 3) return [];
    const goesOn = to < points.length && gapM(points[to - 1], points[to]) <= 3 * gapM(points[to - 2], points[to - 1]);
    const [run] = runsByShape({ points: points.slice(from, goesOn ? to + 1 : to) }, isLap, false);
    return { ...run, name: laps[from], timeS: timesS === undefined ? NaN : timesS[to - 1] - timesS[from] };
  });
}

/** Of the laps of a usual length, the quickest, or else one from the middle of the log. */
function bestOf(laps: readonly Run[], all: readonly Run[]): Run {
  const lengthsM = sort(laps.map(({ line }) => lengthM(line)));
  const usualM = quantileSorted(lengthsM.slice(1 - (lengthsM.length % 2)), 0.5) ?? 0;
  const usual = laps.filter(({ line }) => Math.abs(lengthM(line) / usualM - 1) <= ALIKE);
  const timed = usual.filter(({ timeS = 0 }) => timeS > 0);
  return (
    least(timed, ({ timeS }) => timeS) ??
    usual.find((lap) => lap !== all[0] && lap !== all.at(-1)) ??
    usual.find((lap) => lap !== all[0]) ??
    usual.at(0) ??
    laps[0]
  );
}

function chosenRun(runs: readonly Run[], usual: Run, reading: Reading): Run {
  const names = runs.map(({ name }, i) => name ?? String(i + 1));
  const at = reading.chosen('lap', names) ?? runs.indexOf(usual);
  if (runs.length > 1)
    reading.notes.push(`took lap ${names[at]} of ${quotedList(names).replaceAll('"', '')}; --lap chooses`);
  return runs[at];
}

/** One lap of a log, or all of it as a stage. `isLap` is what the user or the file says. */
export function runOf(log: Log, isLap: boolean | undefined, reading: Reading): Run {
  if (log.points.length < 2) throw new InputError('a track needs at least two points');
  const numbered = runsByColumn(log, isLap === true ? undefined : isLap);
  const whole = numbered.filter((run) => run.isLap);
  if (whole.length > 0) return chosenRun(numbered, bestOf(whole, numbered), reading);
  const longest = greatest(numbered, ({ line }) => lengthM(line));
  const restarts = numbered.filter(({ line }) => gapM(line[0], longest?.line[0] ?? line[0]) < SAME_START_M).length > 1;
  if (longest !== undefined && (restarts || reading.choices.lap !== undefined))
    return chosenRun(numbered, longest, reading);
  const runs = runsByShape(log, isLap, true);
  const run = chosenRun(runs, bestOf(runs, runs), reading);
  const extraM = lengthM(log.points) - lengthM(run.line);
  if (runs.length === 1 && extraM > 10) reading.notes.push(`took one whole lap, and left out ${extraM.toFixed(0)} m`);
  return run;
}
