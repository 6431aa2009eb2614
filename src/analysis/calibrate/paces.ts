import { groups, mean, min } from 'd3-array';
import type { Spec } from '../../core/spec';
import type { NamedCar } from '../cars/sheet';
import { InputError } from '../files/input';
import type { Table } from '../files/table';
import { carsOfRows } from './lap-cars';
import { lapsOfRows, type DropReason } from './lap-table';

const MAX_SHARE_OF_BEST = 1.07;
const MIN_CARS_ON_TRACK = 3;
const MAX_BUILDS = 5000;
const MAX_PROBLEMS = 10;

const DROP_TEXTS: Record<DropReason, string> = {
  deleted: 'marked deleted',
  inaccurate: 'marked inaccurate',
  noTime: 'without a time',
  badTime: 'with a time that cannot be read',
  noCar: 'without a usable car',
  slow: "beyond 107% of that car's best on that track",
  loneTrack: `on a track with fewer than ${MIN_CARS_ON_TRACK} cars`,
};

/** One car's mean lap on one track, so that a car with many laps counts no more than another. */
export interface Pace {
  car: string;
  /** An index into `specs`. */
  build: number;
  track: string;
  timeS: number;
}

export interface LapCounts {
  read: number;
  used: number;
  dropped: Record<DropReason, number>;
  /** The first few rows that are wrong. */
  problems: string[];
}

export interface Paces {
  specs: Spec[];
  paces: Pace[];
  laps: LapCounts;
}

export function lapCountText({ read, used, dropped }: LapCounts): string {
  const reasons = (Object.keys(DROP_TEXTS) as DropReason[]).filter((reason) => dropped[reason] > 0);
  const list = reasons.map((reason) => `${dropped[reason]} ${DROP_TEXTS[reason]}`).join(', ');
  return `Used ${used} of ${read} laps.${list === '' ? '' : ` Dropped ${read - used}: ${list}.`}`;
}

/** The same for a name however it was typed. */
function trackKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]|\.$/g, '');
}

export function pacesIn(table: Table, known?: readonly NamedCar[]): Paces {
  const [rowLaps, cars] = [lapsOfRows(table), carsOfRows(table, known)];
  const dropped = { deleted: 0, inaccurate: 0, noTime: 0, badTime: 0, noCar: 0, slow: 0, loneTrack: 0 };
  const counts: LapCounts = { read: rowLaps.length, used: 0, dropped, problems: [] };
  const drop = (reason: DropReason, detail?: string): [] => {
    dropped[reason]++;
    if (detail !== undefined && counts.problems.length < MAX_PROBLEMS) counts.problems.push(detail);
    return [];
  };
  const specs: Spec[] = [];
  const builds = new Map<string, number>();
  const laps = rowLaps.flatMap((lap, i): Pace[] => {
    const { name, spec, error } = cars[i];
    if ('reason' in lap) return drop(lap.reason, lap.detail);
    if (spec === undefined) return drop('noCar', error);
    const key = JSON.stringify(spec);
    const build = builds.get(key) ?? specs.push(spec) - 1;
    if (builds.set(key, build).size > MAX_BUILDS) throw new InputError(`it has more than ${MAX_BUILDS} different cars`);
    return [{ car: name, build, ...lap }];
  });
  if (laps.length === 0)
    throw new InputError(['no lap can be used.', lapCountText(counts), ...counts.problems.slice(0, 1)].join(' '));

  const paces = groups(laps, ({ track }) => trackKey(track)).flatMap(([, onTrack]) => {
    const byCar = groups(onTrack, ({ car, build }) => `${build} ${car}`);
    return byCar.flatMap(([, own]) => {
      const bestS = min(own, ({ timeS }) => timeS) ?? 0;
      const keptS = own.map(({ timeS }) => timeS).filter((timeS) => timeS <= MAX_SHARE_OF_BEST * bestS + 1e-9);
      dropped.slow += own.length - keptS.length;
      if (byCar.length < MIN_CARS_ON_TRACK) {
        dropped.loneTrack += keptS.length;
        return [];
      }
      counts.used += keptS.length;
      return { ...own[0], track: onTrack[0].track, timeS: mean(keptS) ?? bestS };
    });
  });
  return { specs, paces, laps: counts };
}
