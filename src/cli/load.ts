import fs from 'node:fs';
import { carsIn } from '../analysis/cars/car-files';
import { carsInFolder, checkFolderSize, FOLDER_DEPTH, isInfoFileName } from '../analysis/cars/game-files';
import type { NamedCar } from '../analysis/cars/sheet';
import { inFile, InputError, looksLikeJson, stemOf } from '../analysis/files/input';
import { jsonIn } from '../analysis/files/json-files';
import type { Choices } from '../analysis/files/reading';
import { formulaIn } from '../analysis/formula-file';
import { tracksOf } from '../analysis/track/formula-tracks';
import { trackIn, type Track } from '../analysis/track/track';
import { presetNamed, type Formula } from '../core/rating/formula';
import { unknownFormula } from '../core/rating/formula-read';
import type { Spec } from '../core/spec';
import { probeSnapshot } from '../sandbox/probe';
import { isSnapshot } from '../sandbox/snapshot';
import { filesIn, isFolder, readBytes, readData, readFile } from './files';
import { warn } from './output';

export type ChosenCar = NamedCar & { spec: Spec };

export function carsInSnapshot(text: string, path: string): NamedCar[] {
  const snapshot = jsonIn(text);
  if (!isSnapshot(snapshot)) throw new InputError('it is not a vehicle snapshot: it has no v.data');
  const name = stemOf(path);
  const { measure } = probeSnapshot(snapshot);
  if (measure.status === 'rated') return [{ name, spec: measure.spec }];
  return [{ name, error: measure.status === 'unrated' ? measure.reason : undefined }];
}

function loadFolder(folder: string): NamedCar[] {
  const paths = filesIn(folder, FOLDER_DEPTH, isInfoFileName);
  inFile(folder, () => checkFolderSize(paths.length));
  const files = paths.map((path) => ({ path, bytes: readBytes(path) }));
  return inFile(folder, () => carsInFolder(files));
}

export async function loadCars(path: string, choices: Choices): Promise<NamedCar[]> {
  if (isFolder(path)) return loadFolder(path);
  const isSnapshotText = (text: string): boolean => looksLikeJson(text) && /"v"\s*:\s*\{/.test(text);
  const cars = await readData(path, choices, (text, reading) =>
    isSnapshotText(text) ? carsInSnapshot(text, path) : carsIn(text, path, reading),
  );
  return cars.map((car) => (car.error === undefined ? car : { ...car, error: `${path}: ${car.error}` }));
}

function carCalled(cars: readonly NamedCar[], wanted: string): NamedCar {
  const lower = wanted.toLowerCase();
  const namesakes = cars.filter(({ name }) => name.toLowerCase() === lower);
  if (namesakes.length > 1)
    warn(`${namesakes.length} cars are called "${wanted}", and this is the last. --car also takes a place.`);
  const aliased = cars.filter(({ aliases = [] }) => aliases[0]?.toLowerCase() === lower);
  const exact = namesakes.at(-1) ?? (aliased.length === 1 ? aliased[0] : undefined);
  const byPlace = /^[1-9]\d*$/.test(wanted) ? cars.at(Number(wanted) - 1) : undefined;
  const partly = cars.filter(({ name }) => name.toLowerCase().includes(lower));
  const found = exact ?? byPlace ?? (partly.length === 1 ? partly[0] : undefined);
  if (found !== undefined) return found;
  if (partly.length === 0) throw new InputError(`no car is called "${wanted}"`);
  const examples = partly.slice(0, 3).map(({ name }) => `"${name}"`);
  throw new InputError(`"${wanted}" fits ${partly.length} cars, such as ${examples.join(', ')}, so it is ambiguous`);
}

/** The cars that are `wanted`, made up to `count` with the first of the others. */
export async function chooseCars(
  paths: readonly string[],
  options: Choices & { car?: string | string[] },
  count: number,
): Promise<ChosenCar[]> {
  const wanted = [options.car ?? []].flat();
  let cars: NamedCar[] = [];
  for (const path of paths) cars = cars.concat(await loadCars(path, options));
  if (wanted.length > count) throw new InputError(`--car can be given ${count} times at most`);
  if (cars.length < count) throw new InputError(`this needs ${count} cars, and there is only ${cars.length}`);
  const named = wanted.map((name) => carCalled(cars, name));
  const chosen = [...named, ...cars.filter((car) => !named.includes(car))].slice(0, count);
  if (cars.length > count && named.length < count) {
    warn(`Of ${cars.length} cars, this is ${chosen.map(({ name }) => `"${name}"`).join(' and ')}. --car chooses.`);
  }
  return chosen.map(({ spec, ...car }) => {
    if (spec === undefined) throw new InputError(car.error ?? `${car.name} is exempt: nothing drives it`);
    return { ...car, spec };
  });
}

export function loadFormula(nameOrPath: string): Formula {
  const preset = presetNamed(nameOrPath);
  if (preset !== undefined) return preset;
  if (!fs.existsSync(nameOrPath)) throw new InputError(unknownFormula(nameOrPath, 'a file'));
  return readFile(nameOrPath, formulaIn);
}

export function loadTrackFile(path: string, choices: Choices): Promise<Track> {
  return readData(path, choices, (text, reading) => trackIn(text, path, reading));
}

export async function loadTrack(options: Choices & { track?: string }, formula: Formula): Promise<Track> {
  const [known, nameOrPath] = [tracksOf(formula), options.track];
  const named =
    nameOrPath === undefined ? known[0] : known.find(({ name }) => name.toLowerCase() === nameOrPath.toLowerCase());
  const flag = (['shape', 'unit', 'lap', 'race'] as const).find((key) => options[key] !== undefined);
  if (named !== undefined && flag !== undefined)
    throw new InputError(`--${flag} is for a track from a file, given with --track`);
  if (named !== undefined) return named;
  if (nameOrPath !== undefined && fs.existsSync(nameOrPath))
    return loadTrackFile(nameOrPath, { ...options, sheet: options.race });
  throw new InputError(
    `track "${nameOrPath}" is neither a course (${known.map(({ name }) => name).join(', ')}) nor a file`,
  );
}
