import { group } from 'd3-array';
import { fail } from '../../core/data/result';
import { foldKey } from '../../core/data/text';
import { readLap, trackKeyOf, type Lap } from '../../core/laps/lap';
import type { NamedCar } from '../cars/sheet';
import { InputError } from '../files/input';
import { recordsIn } from '../files/json-files';
import { foldHeader, MAX_ROWS, type Table } from '../files/table';

const TITLES = ['track', 'driver', 'lap_s', 'inaccurate'];
const KEYS = ['timeS', 'player', 'spec'];

/** A track that was recorded again under its old name is another track. */
function trackNamer(laps: readonly Lap[]): (lap: Lap) => string {
  const layouts = group(laps, ({ track }) => foldKey(track), trackKeyOf);
  return (lap) => {
    const keys = [...(layouts.get(foldKey(lap.track))?.keys() ?? [])];
    const age = keys.length - 1 - keys.indexOf(trackKeyOf(lap));
    return age === 0 ? lap.track : `${lap.track} (earlier layout ${age})`;
  };
}

/** A server's laps.jsonl as a table, with the car of each row. Nothing for any other text. */
export function serverLapsIn(text: string): (Table & { cars: NamedCar[] }) | undefined {
  if (!KEYS.every((key) => text.slice(0, 20_000).includes(`"${key}"`))) return undefined;
  const records = recordsIn(text);
  if (records.length > MAX_ROWS) throw new InputError(`it has more than ${MAX_ROWS} rows`);
  const reads = records.map(({ value, error }) => (error === undefined ? readLap(value, '') : fail(error)));
  const trackOf = trackNamer(reads.flatMap((read) => (read.ok ? read.value : [])));
  const rows = reads.map((read, i) => {
    const place = records[i].place === '' ? 'line 1' : records[i].place;
    if (!read.ok) return { place, cells: [], problem: read.error };
    const { player, timeS, isSuspect = false } = read.value;
    return { place, cells: [trackOf(read.value), player, timeS.toFixed(4), String(isSuspect)] };
  });
  const cars = reads.map((read): NamedCar =>
    read.ok ? { name: `${read.value.model} ${read.value.config}`.trim(), spec: read.value.spec } : { name: '' },
  );
  return { titles: TITLES, headers: TITLES.map(foldHeader), rows, cars };
}
