import { hasLapTimes, lapsOfRows, lapTableIn } from '../analysis/calibrate/lap-table';
import { carsIn } from '../analysis/cars/car-files';
import { infoIn, refusePartsFile } from '../analysis/cars/game-files';
import { missingSheetColumns, type NamedCar } from '../analysis/cars/sheet';
import { InputError, looksLikeJson, looksLikeXml } from '../analysis/files/input';
import { isObject, recordsIn } from '../analysis/files/json-files';
import type { Reading } from '../analysis/files/reading';
import { formulaIn, looksLikeFormula } from '../analysis/formula-file';
import { looksLikeTrackCsv } from '../analysis/track/csv-line';
import { trackIn, trackText } from '../analysis/track/track';
import { raterFor } from '../core/rating/rate';
import { isTrackFile } from '../core/tracks/track-file';
import type { Notice } from './page';
import { fleetCar, replaceCars, setBaseline, state } from './state';

const MAX_FLEET = 20_000;
const MAX_ROW_PROBLEMS = 5;

/** Puts what was read into the page. Until then nothing has changed, so a bad file leaves the work as it was. */
export type Opened = () => Notice[];

type Opener = (text: string, source: string, reading: Reading) => Opened;

export function addCars(cars: readonly NamedCar[], source: string): Opened {
  const errors = cars.flatMap(({ error }) => error ?? []);
  const doubts = cars.flatMap(({ name, warnings = [] }) => warnings.map((warning) => `${name}: ${warning}.`));
  const others = state.fleet.filter((car) => car.source !== source).length;
  if (others + cars.length > MAX_FLEET) throw new InputError(`the workbench holds at most ${MAX_FLEET} cars`);
  const baseline = raterFor(state.baseline);
  const rated = cars.flatMap((car) => fleetCar(car, source, baseline) ?? []);
  if (rated.length === 0) throw new InputError(errors.at(0) ?? 'nothing drives any of its vehicles');
  return () => {
    replaceCars(source, rated);
    return [
      { text: `${source}: added ${rated.length} of ${cars.length} cars.` },
      ...errors.slice(0, MAX_ROW_PROBLEMS).map((error) => ({ text: `${source}: ${error}`, isProblem: true })),
      ...doubts.slice(0, MAX_ROW_PROBLEMS).map((doubt) => ({ text: `Warning for ${doubt}`, isWarning: true })),
    ];
  };
}

export const openCars: Opener = (text, source, reading) => addCars(carsIn(text, source, reading), source);

export const openFormula: Opener = (text, source) => {
  const formula = formulaIn(text);
  return () => {
    setBaseline(formula);
    return [{ text: `${source}: loaded the formula "${formula.name}".` }];
  };
};

const openTrack: Opener = (text, source, reading) => {
  const track = trackIn(text, source, reading);
  return () => {
    state.droppedTracks = [track, ...state.droppedTracks.filter(({ name }) => name !== track.name)];
    state.trackName = track.name;
    return [{ text: `${source}: added the track "${track.name}" (${trackText(track)}).` }];
  };
};

const openLaps: Opener = (text, source, reading) => {
  const { choices } = reading;
  const table = lapTableIn(text, choices);
  const laps = lapsOfRows(table, reading);
  if (!laps.some((lap) => 'timeS' in lap)) {
    throw new InputError(
      laps.flatMap((lap) => ('reason' in lap ? (lap.detail ?? []) : [])).at(0) ?? 'it has no lap times',
    );
  }
  // Of a server's cars, the fleet gets each as it was last driven.
  const driven = new Map(table.cars?.filter(({ spec }) => spec !== undefined).map((car) => [car.name, car]));
  const hasSpecs = !looksLikeJson(text) && missingSheetColumns(table, choices) === undefined;
  const showCars = hasSpecs
    ? openCars(text, source, reading)
    : driven.size > 0
      ? addCars([...driven.values()], source)
      : () => [];
  return () => {
    state.laps = { source, table, choices };
    return [...showCars(), { text: `${source}: read ${laps.length} laps, for the calibration below.` }];
  };
};

function openerOfJson(text: string): Opener | undefined {
  if (infoIn(text) !== undefined) return openCars;
  const values = recordsIn(text).map(({ value }) => value);
  const [first] = values;
  if (isTrackFile(values) || isTrackFile(first)) return openTrack;
  if (looksLikeFormula(first)) return openFormula;
  const isGeoJson =
    isObject(first) && ['coordinates', 'geometry', 'features', 'geometries'].some((key) => key in first);
  return isGeoJson ? openTrack : undefined;
}

/** Takes a file for what its content shows. */
export const openAny: Opener = (text, source, reading) => {
  const { choices } = reading;
  refusePartsFile(text, source);
  if (looksLikeXml(text) || (!looksLikeJson(text) && looksLikeTrackCsv(text, choices)))
    return openTrack(text, source, reading);
  const opener = looksLikeJson(text) ? openerOfJson(text) : undefined;
  return (opener ?? (hasLapTimes(lapTableIn(text, choices), choices) ? openLaps : openCars))(text, source, reading);
};
