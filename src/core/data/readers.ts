import { parseDecimal } from './decimal';
import { isFiniteNumber, numberText } from './numbers';
import type { Pause } from './pause';
import { fail, ok, type Failure, type Result } from './result';
import { foldKey, nearestWord, plainLine, trimmed } from './text';

/** Checks a parsed JSON value and returns it typed. `path` names the value in the error, and `pause` is called for each member. */
export type Reader<T> = (value: unknown, path: string, pause?: Pause) => Result<T>;
export type Fields<T> = { [K in keyof T]-?: Reader<T[K]> };

export function refuse(path: string, wanted: string, value: unknown): Failure {
  const subject = path === '' ? 'the content' : path;
  if (value === undefined) return fail(`${subject} is missing: it must be ${wanted}`);
  let shown = Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value === 'string') shown = `"${plainLine(value, 30)}"`;
  else if (typeof value === 'number') shown = numberText(value);
  else if (typeof value === 'boolean') shown = value ? 'true' : 'false';
  return fail(`${subject} must be ${wanted}, not ${shown}`);
}

/** An empty list passes too, since Lua cannot tell it from an empty object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && (!Array.isArray(value) || value.length === 0);
}

function asNumber(value: unknown): number | undefined {
  if (typeof value === 'string') return parseDecimal(trimmed(value));
  return isFiniteNumber(value) ? value : undefined;
}

export function decimal(min: number, max: number): Reader<number> {
  return (value, path) => {
    const found = asNumber(value);
    if (found !== undefined && found >= min && found <= max) return ok(found);
    return refuse(path, `a number from ${numberText(min)} to ${numberText(max)}`, value);
  };
}

export function whole(min: number, max: number): Reader<number> {
  return (value, path) => {
    const found = asNumber(value);
    // Math.floor also turns a Lua float into the integer that the server's API insists on.
    if (found !== undefined && found >= min && found <= max && Math.floor(found) === found)
      return ok(Math.floor(found));
    return refuse(path, `a whole number from ${numberText(min)} to ${numberText(max)}`, value);
  };
}

export function text(maxLength: number): Reader<string> {
  return (value, path) => {
    const found = isFiniteNumber(value) ? numberText(value) : value;
    if (typeof found === 'string' && found.length <= maxLength) return ok(found);
    return refuse(path, `text of at most ${maxLength} characters`, value);
  };
}

export function flag(value: unknown, path: string): Result<boolean> {
  const word = typeof value === 'string' ? trimmed(value).toLowerCase() : value;
  if (word === true || word === 1 || word === 'true' || word === 'on' || word === 'yes') return ok(true);
  if (word === false || word === 0 || word === 'false' || word === 'off' || word === 'no') return ok(false);
  return refuse(path, 'true or false', value);
}

export function oneOf<T extends string>(choices: readonly T[]): Reader<T> {
  return (value, path) => {
    const word = typeof value === 'string' ? trimmed(value).toLowerCase() : undefined;
    for (const choice of choices) if (choice.toLowerCase() === word) return ok(choice);
    return refuse(path, `one of ${choices.join(', ')}`, value);
  };
}

export function optional<T>(reader: Reader<T>): Reader<T | undefined> {
  return (value, path, pause) => (value === undefined ? ok(undefined) : reader(value, path, pause));
}

/** Reads `fallback` in place of an absent value. */
export function orElse<T>(reader: Reader<T>, fallback: unknown): Reader<T> {
  return (value, path, pause) => reader(value ?? fallback, path, pause);
}

export function listOf<T>(reader: Reader<T>, maxItems: number): Reader<T[]> {
  return (value, path, pause) => {
    if (!Array.isArray(value)) return refuse(path, 'a list in [ ]', value);
    if (value.length > maxItems) return fail(`${path} has ${value.length} items; the most is ${maxItems}`);
    const items: T[] = [];
    for (const item of value as unknown[]) {
      pause?.();
      const read = reader(item, path, pause);
      // Only a bad item is worth the time that spelling its place takes.
      if (!read.ok) return reader(item, `${path}[${items.length}]`) as Failure;
      items.push(read.value);
    }
    return ok(items);
  };
}

export function mapOf<T>(reader: Reader<T>, maxItems: number): Reader<Record<string, T>> {
  return (value, path, pause) => {
    if (!isRecord(value)) return refuse(path, 'an object in { }', value);
    const keys = Object.keys(value).sort();
    if (keys.length > maxItems) return fail(`${path} has ${keys.length} items; the most is ${maxItems}`);
    const items: Record<string, T> = {};
    for (const key of keys) {
      pause?.();
      const read = reader(value[key], `${path}.${plainLine(key, 40)}`);
      if (!read.ok) return read;
      items[key] = read.value;
    }
    return ok(items);
  };
}

export function unknownKey(path: string, key: string, known: readonly string[]): string {
  const nearest = nearestWord(key, known);
  const hint = nearest === undefined ? '' : `; did you mean "${nearest}"?`;
  return `unknown key "${path === '' ? '' : `${path}.`}${plainLine(key, 40)}"${hint}`;
}

/**
 * Reads an object whose keys may be in any letter case. An unknown key is an error, unless `onUnknown` takes it.
 * Keys that start with "$" or "_" are notes and are skipped.
 */
export function record<T>(fields: Fields<T>, onUnknown?: (key: string) => void): Reader<T> {
  const readers = fields as Record<string, Reader<unknown> | undefined>;
  const known = Object.keys(readers).sort();
  const byFolded: Record<string, string | undefined> = {};
  // The dot keeps a key such as "constructor" away from JavaScript's prototype.
  for (const key of known) {
    byFolded[`.${key}`] = key;
    byFolded[`.${foldKey(key)}`] = key;
  }
  return (value, path, pause) => {
    if (!isRecord(value)) return refuse(path, 'an object in { }', value);
    const prefix = path === '' ? '' : `${path}.`;
    const given: Record<string, unknown> = {};
    // Sorted, so that every runtime complains of the same key.
    for (const typed of Object.keys(value).sort()) {
      if (typed.startsWith('$') || typed.startsWith('_')) continue;
      const key = byFolded[`.${typed}`] ?? byFolded[`.${foldKey(typed)}`];
      if (key === undefined && onUnknown === undefined) return fail(unknownKey(path, typed, known));
      if (key === undefined) onUnknown?.(typed);
      else if (given[key] !== undefined) return fail(`${prefix}${key} is given twice`);
      else given[key] = value[typed];
    }
    const result: Record<string, unknown> = {};
    for (const key of known) {
      pause?.();
      const read = (readers[key] as Reader<unknown>)(given[key], prefix + key, pause);
      if (!read.ok) return read;
      if (read.value !== undefined) result[key] = read.value;
    }
    return ok(result as T);
  };
}

/** For `record`, where a later release may add keys. */
export function ignoreKey(): void {}

/** Reads a stored format's version, and says so when a file comes from a later release. */
export function formatVersion(current: number): Reader<number> {
  return (value, path) => {
    const read = whole(1, 1e6)(value ?? current, path);
    if (!read.ok || read.value <= current) return read;
    return fail(`${path} is ${read.value}, but this Scrutineer reads up to ${current}: upgrade it`);
  };
}
