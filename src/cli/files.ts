import fs from 'node:fs';
import { nearestWord } from '../core/data/text';
import { PRESET_NAMES, presetNamed, type Formula } from '../core/rating/formula';
import { MAX_FORMULA_BYTES, parseFormulaText } from '../server/config/parse';
import { carsIn } from '../tools/car-files';
import { checkSize, inFile, InputError, orThrow, textOf } from '../tools/input';
import type { NamedCar } from '../tools/sheet';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  EACCES: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Turns a failure of the file system into a message that names the path. */
export function onDisk<T>(path: string, work: () => T): T {
  return inFile(path, () => {
    try {
      return work();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw code === undefined ? error : new InputError(CAUSES[code] ?? message);
    }
  });
}

export function readBytes(path: string): Buffer {
  return onDisk(path, () => {
    checkSize(fs.statSync(path).size);
    return fs.readFileSync(path);
  });
}

export function readFile<T>(path: string, read: (text: string) => T): T {
  const bytes = readBytes(path);
  return inFile(path, () => read(textOf(bytes)));
}

/** Through a temporary file, so that a failure leaves the old one whole. */
export function saveFile(path: string, content: string | Uint8Array): void {
  onDisk(path, () => {
    if (fs.existsSync(path) && !fs.statSync(path).isFile()) return fs.writeFileSync(path, content);
    fs.writeFileSync(`${path}.tmp`, content);
    fs.renameSync(`${path}.tmp`, path);
  });
}

export function loadCars(path: string): NamedCar[] {
  const cars = readFile(path, (text) => carsIn(text, path));
  return cars.map((car) => (car.error === undefined ? car : { ...car, error: `${path}: ${car.error}` }));
}

export function loadFormula(nameOrPath: string): Formula {
  const preset = presetNamed(nameOrPath);
  if (preset !== undefined) return preset;
  if (!fs.existsSync(nameOrPath)) {
    const nearest = nearestWord(nameOrPath, PRESET_NAMES);
    const hint = nearest === undefined ? '' : `; did you mean "${nearest}"?`;
    throw new InputError(`formula "${nameOrPath}" is neither a preset (${PRESET_NAMES.join(', ')}) nor a file${hint}`);
  }
  return readFile(nameOrPath, (text) => {
    if (text.length > MAX_FORMULA_BYTES) throw new InputError(`it is larger than ${MAX_FORMULA_BYTES / 1024} kB`);
    return orThrow(parseFormulaText(text));
  });
}
