import { groups } from 'd3-array';
import { completeSpec } from '../../core/assume';
import { drivetrainOfLabel, specOfInfo } from '../../core/info-file';
import { WATTS_PER_HP } from '../../core/physics/constants';
import { InputError, looksLikeJson, stemOf, textOf } from '../files/input';
import { isObject, jsonIn } from '../files/json-files';
import { disagreement, doubtsAbout, doubtsAboutSprint } from './doubts';
import type { NamedCar } from './sheet';

type Info = Record<string, unknown>;

export interface FolderFile {
  /** With the folder that it is in. */
  path: string;
  bytes: Uint8Array;
}

/** Folders down from the one that is given: a mod's vehicles lie two below it. */
export const FOLDER_DEPTH = 2;
const MAX_FOLDER_FILES = 5000;

const MAX_INFO_LENGTH = 200_000;
const INFO_KEYS = /"(Configuration|Config Type|Weight\/Power|Weight|Power|Braking G|Brand|default_pc)"\s*:/;

export function isInfoFileName(path: string): boolean {
  return /(^|[/\\])info(_[^/\\]*)?\.json$/i.test(path);
}

export function checkFolderSize(infoFiles: number): void {
  if (infoFiles > MAX_FOLDER_FILES) throw new InputError(`it has more than ${MAX_FOLDER_FILES} info files`);
}

export function refusePartsFile(text: string, fileName: string): void {
  const isParts = looksLikeJson(text) && /"(parts|partsTree)"\s*:\s*\{/.test(text) && !/"(spec|massKg)"/.test(text);
  if (!isParts && !/\.pc$/i.test(fileName)) return;
  throw new InputError(
    `a .pc file only lists parts, and it takes the game to work out their power and mass. Give the info_${stemOf(fileName)}.json beside it for an estimate, or spawn the car and export its spec from the app`,
  );
}

/** The game does without the comma at the end of a line, and modders leave it out. */
function gameJsonIn(text: string): unknown {
  return jsonIn(text.replace(/(?<=["\d\]}]|true|false|null)(?=[ \t]*\n\s*")/g, ','));
}

/** The content of one of the game's info files, if that is what the text is. */
export function infoIn(text: string): Info | undefined {
  if (text.length > MAX_INFO_LENGTH || !looksLikeJson(text) || !INFO_KEYS.test(text)) return undefined;
  const info = /"(spec|massKg)"/.test(text) ? undefined : gameJsonIn(text);
  return isObject(info) ? info : undefined;
}

function textAt(info: Info, key: string): string[] {
  const text = info[key];
  return typeof text === 'string' && text.trim() !== '' ? [text.trim()] : [];
}

/** `model` is the vehicle's own info.json, which names it and holds what its configurations share. */
export function carOfInfo(own: Info, path: string, model: Info = {}): NamedCar {
  const info = { ...model, ...own };
  const [config, folder] = [stemOf(path).replace(/^info_/i, ''), path.split(/[/\\]/).at(-2)];
  const name = [...textAt(model, 'Brand'), ...textAt(model, 'Name'), textAt(own, 'Configuration').at(0) ?? config].join(
    ' ',
  );
  const aliases = folder === undefined ? [config] : [`${folder} ${config}`, config];
  const read = specOfInfo(info);
  if (!read.ok) {
    const advice = 'default_pc' in own ? "give the vehicle's folder" : 'spawn the car and export its spec from the app';
    return { name, aliases, error: `${read.error}: ${advice}` };
  }
  const given = read.value;
  const [kgPerHp, sprintS] = [Number(info['Weight/Power']), Number(info['0-100 km/h'])];
  const warnings = [
    ...(drivetrainOfLabel(info.Drivetrain) === undefined ? ['it names no drivetrain, so RWD is assumed'] : []),
    ...doubtsAbout(given),
    // A mod's file often keeps the figures of the car that it was made from.
    ...(kgPerHp > 0
      ? disagreement(['Power', 'Weight/Power'], [given.powerKw, (given.massKg * WATTS_PER_HP) / 1000 / kgPerHp])
      : []),
    ...(sprintS > 0 ? doubtsAboutSprint(given, sprintS) : []),
  ];
  return { name, aliases, given, spec: completeSpec(given), warnings };
}

/** A car for each info_*.json. One that cannot be read does not stop the others. */
export function carsInFolder(files: readonly FolderFile[]): NamedCar[] {
  const read = files.map(({ path, bytes }): { path: string; info?: Info; error?: string } => {
    try {
      if (bytes.length > MAX_INFO_LENGTH) throw new InputError(`it is larger than ${MAX_INFO_LENGTH / 1000} kB`);
      const info = gameJsonIn(textOf(bytes));
      return isObject(info) ? { path, info } : { path, error: 'it is not an object in { }' };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { path, error: error.message };
    }
  });
  const isModel = ({ path }: { path: string }): boolean => stemOf(path).toLowerCase() === 'info';
  const cars = groups(read, ({ path }) => path.replace(/[^/\\]*$/, '')).flatMap(([, vehicle]) => {
    const model = vehicle.find(isModel)?.info;
    return vehicle
      .filter((file) => !isModel(file))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map(({ path, info, error }): NamedCar => {
        const car = info === undefined ? { name: stemOf(path), error } : carOfInfo(info, path, model);
        return car.error === undefined ? car : { ...car, error: `${path}: ${car.error}` };
      });
  });
  if (cars.length === 0) throw new InputError("it has no info_*.json, which is where a vehicle's figures are");
  return cars;
}
