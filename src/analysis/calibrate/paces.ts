import { groups, least, mean, min, rollup } from 'd3-array';
import { PRESETS } from '../../core/rating/formula';
import type { Spec } from '../../core/spec';
import type { NamedCar } from '../cars/sheet';
import { InputError } from '../files/input';
import { Reading } from '../files/reading';
import { fitDrivers } from './drivers';
import { logTimesOf } from './fit';
import type { Pace } from './pace';
import { carsOfRows } from './lap-cars';
import { lapsOfRows, type DropReason, type LapTable } from './lap-table';

export const MIN_CARS = 10;
const MAX_SHARE_OF_BEST = 1.07;
const MIN_CARS_ON_TRACK = 3;
const MAX_TRACKS = 200;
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
  loneDriver: 'by a driver of only one car, who cannot be told from it',
};

export interface LapCounts {
  read: number;
  used: number;
  dropped: Record<Exclude<DropReason, 'loneDriver'>, number> & { loneDriver?: number };
  /** The first few rows that are wrong. */
  problems: string[];
}

export interface Paces {
  specs: Spec[];
  paces: Pace[];
  laps: LapCounts;
  /** The first few things that cannot be right in the cars' figures. */
  doubts: string[];
}

export function lapCountText({ read, used, dropped }: LapCounts): string {
  const reasons = (Object.keys(DROP_TEXTS) as DropReason[]).filter((reason) => (dropped[reason] ?? 0) > 0);
  const list = reasons.map((reason) => `${dropped[reason]} ${DROP_TEXTS[reason]}`).join(', ');
  return `Used ${used} of ${read} laps.${list === '' ? '' : ` Dropped ${read - used}: ${list}.`}`;
}

/** The same for a name however it was typed. */
export function trackKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]|\.$/g, '');
}

export function carCount(paces: readonly Pace[]): number {
  return new Set(paces.map(({ car }) => car)).size;
}

/** Only a driver of two cars or more shows what is the car and what is the driver. */
function byComparingDrivers(laps: readonly Pace[]): Pace[] {
  const counts = rollup(laps, carCount, ({ driver }) => driver);
  return laps.filter(({ driver }) => driver !== undefined && (counts.get(driver) ?? 0) > 1);
}

function withoutDriver({ car, build, track, timeS }: Pace): Pace {
  return { car, build, track, timeS };
}

function pacesOf(laps: readonly Pace[], specs: readonly Spec[], counts: LapCounts): Pace[] {
  const byDriver = (some: readonly Pace[]): Pace[][] =>
    groups(some, ({ track, build, car, driver }) => JSON.stringify([track, build, car, driver])).map(([, own]) => own);
  const bestOf = (own: readonly Pace[]): Pace => least(own, ({ timeS }) => timeS) ?? own[0];
  // A slow driver's lap is not a slow lap. For this much, any formula will do.
  const isByDriver = laps.at(0)?.driver !== undefined;
  const driverOf = fitDrivers(byDriver(laps).map(bestOf), isByDriver ? logTimesOf(specs, PRESETS.circuit) : []);
  const evenS = (lap: Pace): number => lap.timeS / Math.exp(driverOf(lap) ?? 0);
  return groups(laps, ({ track }) => track).flatMap(([, onTrack]) => {
    const byCar = groups(onTrack, ({ car, build }) => `${build} ${car}`);
    return byCar.flatMap(([, own]) => {
      const bestS = min(own, evenS) ?? 0;
      const kept = own.filter((lap) => evenS(lap) <= MAX_SHARE_OF_BEST * bestS + 1e-9);
      counts.dropped.slow += own.length - kept.length;
      if (byCar.length < MIN_CARS_ON_TRACK) {
        counts.dropped.loneTrack += kept.length;
        return [];
      }
      counts.used += kept.length;
      return isByDriver ? byDriver(kept).map(bestOf) : { ...own[0], timeS: mean(kept, ({ timeS }) => timeS) ?? bestS };
    });
  });
}

export function pacesIn(table: LapTable, known?: readonly NamedCar[], reading = new Reading()): Paces {
  const [rowLaps, cars] = [lapsOfRows(table, reading), carsOfRows(table, known, reading)];
  const dropped: LapCounts['dropped'] = {
    deleted: 0,
    inaccurate: 0,
    noTime: 0,
    badTime: 0,
    noCar: 0,
    slow: 0,
    loneTrack: 0,
  };
  const counts: LapCounts = { read: rowLaps.length, used: 0, dropped, problems: [] };
  const drop = (reason: DropReason, detail?: string): [] => {
    dropped[reason] = (dropped[reason] ?? 0) + 1;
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

  const compared = byComparingDrivers(laps);
  const hasDrivers = laps.some(({ driver }) => driver !== undefined);
  // A file of one car to each driver may be all that there is, but a server only has to wait for more laps.
  const isByDriver = table.cars !== undefined || carCount(compared) >= Math.max(MIN_CARS, carCount(laps) / 2);
  if (isByDriver && compared.length < laps.length) dropped.loneDriver = laps.length - compared.length;
  if (!isByDriver && hasDrivers) {
    reading.warnings.push(
      'too few of its drivers drove more than one car, so a quick driver may be taken for a quick car',
    );
  }
  const byTrack = groups(isByDriver ? compared : laps, ({ track }) => trackKey(track));
  if (isByDriver && byTrack.length > MAX_TRACKS) throw new InputError(`it has laps on more than ${MAX_TRACKS} tracks`);
  const doubts = cars.flatMap(({ name, warnings = [] }) => warnings.map((warning) => `${name}: ${warning}`));
  const named = byTrack.flatMap(([, onTrack]) => onTrack.map((lap) => ({ ...lap, track: onTrack[0].track })));
  return {
    specs,
    paces: pacesOf(isByDriver ? named : named.map(withoutDriver), specs, counts),
    laps: counts,
    doubts: [...new Set(doubts)].slice(0, MAX_PROBLEMS),
  };
}
