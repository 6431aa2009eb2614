import { readSpec } from '../../core/assume';
import { formatVersion, optional } from '../../core/data/readers';
import { readAero } from '../../core/live/seen';
import { readPartialSpec } from '../../core/spec';
import { isChosenHeader } from '../files/columns';
import { InputError, looksLikeJson, orThrow, stemOf } from '../files/input';
import { isObject, recordsIn, type JsonRecord } from '../files/json-files';
import { Reading } from '../files/reading';
import { readTable } from '../files/table';
import { doubtsAbout } from './doubts';
import { carOfInfo, infoIn, refusePartsFile } from './game-files';
import { carsInSheet, type NamedCar } from './sheet';
import { isSheetHeader } from './sheet-columns';

/** The highest of any record that holds a spec. */
const RECORD_VERSION = 2;
const GARAGE_KEYS = ['version', 'model', 'config', 'stock', 'spec', 'measured'];

function nameIn(record: Record<string, unknown>): string | undefined {
  if (typeof record.name === 'string') return record.name;
  return typeof record.model === 'string'
    ? [record.model, record.config]
        .filter((part) => typeof part === 'string')
        .join(' ')
        .trim()
    : undefined;
}

/** A bare spec, or one under `spec`: an export, a line of the garage, or an entry that `rate --json` printed. */
function carIn({ place, value, error }: JsonRecord, fallbackName: string): NamedCar {
  const name = (isObject(value) ? nameIn(value) : undefined) ?? `${fallbackName} ${place}`.trim();
  try {
    if (error !== undefined || !isObject(value)) throw new InputError(error ?? 'a spec must be an object in { }');
    if (value.status === 'exempt') return { name };
    if (value.status === 'unrated') throw new InputError('this vehicle could not be measured');
    if ('v' in value)
      throw new InputError('this is a vehicle snapshot: "scrutineer probe --json" turns it into a spec');
    orThrow(formatVersion(RECORD_VERSION)(value.version, 'version'));
    const fields = value.spec ?? Object.fromEntries(Object.entries(value).filter(([key]) => key !== 'name'));
    const measured = orThrow(optional(readAero)(value.measured, 'measured'));
    const [spec, given] = [orThrow(readSpec(fields, '')), orThrow(readPartialSpec(fields, ''))];
    // What the game measured is true, however absurd the mod.
    return { name, spec, given, measured, warnings: given.wheelCount === undefined ? doubtsAbout(given) : [] };
  } catch (problem) {
    if (!(problem instanceof InputError)) throw problem;
    return { name, error: place === '' ? problem.message : `${place}: ${problem.message}` };
  }
}

/** A garage writes a build's line again once it has been measured. */
function withoutRepeats(cars: readonly NamedCar[]): NamedCar[] {
  const keyOf = ({ name, spec }: NamedCar): string => JSON.stringify([name, spec]);
  const measuredKeys = new Set(cars.filter((car) => car.measured !== undefined).map(keyOf));
  return cars.filter((car) => car.measured !== undefined || measuredKeys.size === 0 || !measuredKeys.has(keyOf(car)));
}

/** The cars of a spec sheet, a spec file, a garage file or one of the game's info files. */
export function carsIn(text: string, fileName: string, reading = new Reading()): NamedCar[] {
  refusePartsFile(text, fileName);
  const info = infoIn(text);
  if (info !== undefined) return [carOfInfo(info, fileName)];
  const isKnown = (title: string): boolean => isSheetHeader(title) || isChosenHeader(title, reading.choices);
  const cars = looksLikeJson(text)
    ? withoutRepeats(recordsIn(text).map((record) => carIn(record, stemOf(fileName))))
    : carsInSheet(readTable(text, isKnown), reading);
  if (cars.length === 0) throw new InputError('it has no cars');
  return cars;
}

/** Builds with no lap times. */
export function isGarage(text: string): boolean {
  const first = looksLikeJson(text) ? recordsIn(text).at(0)?.value : undefined;
  return isObject(first) && Object.keys(first).every((key) => GARAGE_KEYS.includes(key)) && isObject(first.spec);
}
