import * as readers from '../../core/data/readers';
import { ok } from '../../core/data/result';
import { trimmed } from '../../core/data/text';
import { CLASSES, MAX_PI, topOfClass, type CarClass, type Formula } from '../../core/rating/formula';

/** A type of setting: its check, its name in the reference page, and its JSON Schema. */
export interface Kind<T> {
  read: readers.Reader<T>;
  label: string;
  schema: object;
}

export const onOff: Kind<boolean> = { read: readers.flag, label: 'true or false', schema: { type: 'boolean' } };

export function wholeNumber(min: number, max: number): Kind<number> {
  return {
    read: readers.whole(min, max),
    label: `${min} to ${max}`,
    schema: { type: 'integer', minimum: min, maximum: max },
  };
}

export function choice<T extends string>(choices: readonly T[]): Kind<T> {
  return { read: readers.oneOf(choices), label: choices.join(', '), schema: { enum: choices } };
}

export const name: Kind<string> = {
  read: (value, path) => {
    const read = readers.text(100)(value, path);
    if (!read.ok) return read;
    return trimmed(read.value) === '' ? readers.refuse(path, 'a name', value) : ok(trimmed(read.value));
  },
  label: 'text',
  schema: { type: ['string', 'integer'], minLength: 1, maxLength: 100 },
};

export const NO_TRACK = 'off';

export const track: Kind<string> = {
  read: (value, path) => {
    const word = typeof value === 'string' ? trimmed(value).toLowerCase() : value;
    return word === false || word === '' || word === NO_TRACK || word === 'none'
      ? ok(NO_TRACK)
      : name.read(value, path);
  },
  label: `a name, or ${NO_TRACK}`,
  schema: name.schema,
};

/** One item alone stands for a list of one. */
export function list<T>(item: Kind<T>, maxItems: number): Kind<T[]> {
  const readList = readers.listOf(item.read, maxItems);
  return {
    read: (value, path, pause) => readList(Array.isArray(value) || value === undefined ? value : [value], path, pause),
    label: `list of ${item.label}`,
    schema: { type: 'array', items: item.schema, maxItems },
  };
}

export function table<T>(item: Kind<T>, maxItems: number): Kind<Record<string, T>> {
  return {
    read: readers.mapOf(item.read, maxItems),
    label: `name: ${item.label}`,
    schema: { type: 'object', additionalProperties: item.schema, maxProperties: maxItems },
  };
}

/** A PI, or a class letter for the top of that class. */
export type Limit = number | CarClass;

export function piOfLimit(given: Limit, formula: Formula): number {
  return typeof given === 'number' ? given : topOfClass(given, formula);
}

const pi = wholeNumber(0, MAX_PI);

export const limit: Kind<Limit> = {
  read: (value, path) => {
    const asClass = readers.oneOf(CLASSES)(value, path);
    if (asClass.ok) return asClass;
    const asNumber = pi.read(value, path);
    return asNumber.ok
      ? asNumber
      : readers.refuse(path, `a whole number from 0 to ${MAX_PI} or a class (D, C, B, A)`, value);
  },
  label: `${pi.label}, or a class`,
  schema: { anyOf: [pi.schema, { enum: CLASSES }] },
};

export const prefix: Kind<string> = {
  read: (value, path) => {
    const word = typeof value === 'string' ? trimmed(value).toLowerCase() : '';
    const isWord = word.length > 1 && word.length <= 20 && !word.includes(' ');
    return isWord ? ok(word) : readers.refuse(path, 'one word of 2 to 20 characters, such as "/pi"', value);
  },
  label: 'one word',
  schema: { type: 'string', pattern: '^\\S{2,20}$' },
};
