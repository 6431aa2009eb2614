import fs from 'node:fs';
import { carsIn } from '../analysis/cars/car-files';
import type { NamedCar } from '../analysis/cars/sheet';
import { InputError, looksLikeJson, stemOf } from '../analysis/files/input';
import { jsonIn } from '../analysis/files/json-files';
import { formulaIn } from '../analysis/formula-file';
import { tracksOf } from '../analysis/track/formula-tracks';
import { trackIn, type Track } from '../analysis/track/track';
import { presetNamed, type Formula } from '../core/rating/formula';
import { unknownFormula } from '../core/rating/formula-read';
import type { Spec } from '../core/spec';
import { probeSnapshot } from '../sandbox/probe';
import { isSnapshot } from '../sandbox/snapshot';
import { readFile } from './files';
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

export function loadCars(path: string): NamedCar[] {
  const isSnapshotText = (text: string): boolean => looksLikeJson(text) && /"v"\s*:\s*\{/.test(text);
  const cars = readFile(path, (text) => (isSnapshotText(text) ? carsInSnapshot : carsIn)(text, path));
  return cars.map((car) => (car.error === undefined ? car : { ...car, error: `${path}: ${car.error}` }));
}

function carCalled(cars: readonly NamedCar[], wanted: string): NamedCar {
  const lower = wanted.toLowerCase();
  const exact = cars.findLast(({ name }) => name.toLowerCase() === lower);
  const byPlace = /^[1-9]\d*$/.test(wanted) ? cars.at(Number(wanted) - 1) : undefined;
  const partly = cars.filter(({ name }) => name.toLowerCase().includes(lower));
  const found = exact ?? byPlace ?? (partly.length === 1 ? partly[0] : undefined);
  if (found !== undefined) return found;
  if (partly.length === 0) throw new InputError(`no car is called "${wanted}"`);
  const examples = partly.slice(0, 3).map(({ name }) => `"${name}"`);
  throw new InputError(`"${wanted}" fits ${partly.length} cars, such as ${examples.join(', ')}`);
}

/** The cars that are `wanted`, made up to `count` with the first of the others. */
export function chooseCars(paths: readonly string[], wanted: readonly string[], count: number): ChosenCar[] {
  const cars = paths.flatMap(loadCars);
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

export function loadTrack(nameOrPath: string | undefined, formula: Formula): Track {
  const known = tracksOf(formula);
  if (nameOrPath === undefined) return known[0];
  const named = known.find(({ name }) => name.toLowerCase() === nameOrPath.toLowerCase());
  if (named !== undefined) return named;
  if (fs.existsSync(nameOrPath)) return readFile(nameOrPath, (text) => trackIn(text, nameOrPath));
  throw new InputError(
    `track "${nameOrPath}" is neither a course (${known.map(({ name }) => name).join(', ')}) nor a file`,
  );
}
