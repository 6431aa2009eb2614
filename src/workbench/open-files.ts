import { lapsOfRows, lapTableIn, timeColumnOf } from '../analysis/calibrate/lap-table';
import { carsIn } from '../analysis/cars/car-files';
import { missingSheetColumns } from '../analysis/cars/sheet';
import { checkSize, inFile, InputError, looksLikeJson, textOf } from '../analysis/files/input';
import { isObject, recordsIn } from '../analysis/files/json-files';
import { formulaIn, looksLikeFormula } from '../analysis/formula-file';
import { looksLikeTrackCsv } from '../analysis/track/points';
import { trackIn } from '../analysis/track/track';
import { raterFor } from '../core/rating/rate';
import { tell, type Notice } from './page';
import { refresh } from './refresh';
import { fleetCar, replaceCars, setBaseline, state } from './state';

const MAX_FLEET = 20_000;
const MAX_ROW_PROBLEMS = 5;

type Opener = (text: string, source: string) => Notice[];

// Each opener reads the whole file before it changes anything.

export function openCars(text: string, source: string): Notice[] {
  const cars = carsIn(text, source);
  const errors = cars.flatMap(({ error }) => error ?? []);
  const others = state.fleet.filter((car) => car.source !== source).length;
  if (others + cars.length > MAX_FLEET) throw new InputError(`the workbench holds at most ${MAX_FLEET} cars`);
  const baseline = raterFor(state.baseline);
  const rated = cars.flatMap(({ name, spec }) => (spec === undefined ? [] : fleetCar(name, source, spec, baseline)));
  if (rated.length === 0) throw new InputError(errors.at(0) ?? 'nothing drives any of its vehicles');
  replaceCars(source, rated);
  return [
    { text: `${source}: added ${rated.length} of ${cars.length} cars.` },
    ...errors.slice(0, MAX_ROW_PROBLEMS).map((error) => ({ text: `${source}: ${error}`, isProblem: true })),
  ];
}

function openFormula(text: string, source: string): Notice[] {
  setBaseline(formulaIn(text));
  return [{ text: `${source}: loaded the formula "${state.formula.name}".` }];
}

function openTrack(text: string, source: string): Notice[] {
  const track = trackIn(text, source);
  state.droppedTracks = [track, ...state.droppedTracks.filter(({ name }) => name !== track.name)];
  state.trackName = track.name;
  return [{ text: `${source}: added the track.` }];
}

function openLaps(text: string, source: string): Notice[] {
  const table = lapTableIn(text);
  const laps = lapsOfRows(table);
  if (!laps.some((lap) => 'timeS' in lap)) {
    throw new InputError(
      laps.flatMap((lap) => ('reason' in lap ? (lap.detail ?? []) : [])).at(0) ?? 'it has no lap times',
    );
  }
  const hasSpecs = !looksLikeJson(text) && missingSheetColumns(table) === undefined;
  const notices = hasSpecs ? openCars(text, source) : [];
  state.laps = { source, table };
  return [...notices, { text: `${source}: read ${laps.length} laps, for the calibration below.` }];
}

function openerFor(text: string): Opener {
  if (looksLikeJson(text)) {
    const first = recordsIn(text).at(0)?.value;
    if (looksLikeFormula(first)) return openFormula;
    if (isObject(first) && ['coordinates', 'geometry', 'features', 'geometries'].some((key) => key in first))
      return openTrack;
  } else if (looksLikeTrackCsv(text)) return openTrack;
  return timeColumnOf(lapTableIn(text)) === undefined ? openCars : openLaps;
}

/** Each file is taken for what its content shows, unless it was asked for as a formula. */
async function openFiles(files: readonly File[], isFormula: boolean): Promise<void> {
  const notices: Notice[] = [];
  for (const file of files) {
    try {
      inFile(file.name, () => checkSize(file.size));
      const bytes = new Uint8Array(await file.arrayBuffer());
      inFile(file.name, () => {
        const text = textOf(bytes);
        notices.push(...(isFormula ? openFormula : openerFor(text))(text, file.name));
      });
    } catch (error) {
      const text = error instanceof InputError ? error.message : `${file.name} cannot be read: ${String(error)}`;
      notices.push({ text, isProblem: true });
    }
  }
  tell(notices);
  refresh();
}

export function acceptFiles(input: HTMLInputElement, anyButton: HTMLElement, formulaButton: HTMLElement): void {
  let isFormula = false;
  for (const button of [anyButton, formulaButton]) {
    button.onclick = () => {
      isFormula = button === formulaButton;
      input.click();
    };
  }
  input.onchange = () => {
    void openFiles(Array.from(input.files ?? []), isFormula);
    [input.value, isFormula] = ['', false];
  };
  document.ondragover = (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  };
  document.ondragleave = () => document.body.classList.remove('dropping');
  document.ondrop = (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    void openFiles(Array.from(event.dataTransfer?.files ?? []), false);
  };
}
