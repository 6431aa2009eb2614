import { parseDecimal } from '../data/decimal';
import { numberText, roundTo } from '../data/numbers';
import { decimal, ignoreKey, listOf, oneOf, optional, record, refuse, text, whole } from '../data/readers';
import type { Fields, Reader } from '../data/readers';
import { ok, type Result } from '../data/result';
import { trimmed } from '../data/text';
import { KG_PER_LB, WATTS_PER_HP, WATTS_PER_PS } from '../physics/constants';
import { MAX_PI } from '../rating/formula';
import { DRIVETRAINS, INDUCTIONS } from '../spec';
import type { Breach } from './breaches';
import { MAX_PART_BYTES, RULES, type Regulations, type Rule } from './regulations';

export const MAX_NAMES = 200;
const MAX_NAME_LENGTH = 100;
export const MAX_AMOUNT = 1e6;

function readName(value: unknown, path: string): Result<string> {
  const read = text(MAX_NAME_LENGTH)(value, path);
  if (!read.ok) return read;
  const name = trimmed(read.value);
  return name === '' ? refuse(path, 'a name', value) : ok(name);
}

/** One item alone is a list of one. An empty list is no rule, so that `"models": []` does not ban every car. */
function listRule<T>(item: Reader<T>): Reader<T[] | undefined> {
  const readList = listOf(item, MAX_NAMES);
  return (value, path, pause) => {
    if (value === undefined) return ok(undefined);
    const read = readList(Array.isArray(value) ? value : [value], path, pause);
    return read.ok && read.value.length === 0 ? ok(undefined) : read;
  };
}

type Unit = [name: string, inOwnUnit: number];

/** "400 hp" as a number. Anything that ends in none of the units comes back as it is. */
function converted(value: unknown, units: readonly Unit[]): unknown {
  const typed = typeof value === 'string' ? trimmed(value).toLowerCase() : '';
  const unit = units.find(([name]) => typed.endsWith(name));
  if (unit === undefined) return value;
  const own = (parseDecimal(trimmed(typed.substring(0, typed.length - unit[0].length))) ?? 0) * unit[1];
  // Rounded as the probe rounds, so that a car of exactly 400 hp meets "400 hp".
  return roundTo(own, own < 100 ? 3 : 2);
}

function amount(example: string, units: readonly Unit[]): Reader<number | undefined> {
  return optional((value, path) => {
    const read = decimal(1, MAX_AMOUNT)(converted(value, units), path);
    return read.ok ? read : refuse(path, `a number from 1 to ${numberText(MAX_AMOUNT)}, or like "${example}"`, value);
  });
}

export const RULE_READERS: Fields<Regulations> = {
  models: listRule(readName),
  bannedModels: listRule(readName),
  bannedParts: listRule(readName),
  drivetrains: listRule(oneOf(DRIVETRAINS)),
  inductions: listRule(oneOf(INDUCTIONS)),
  minPi: optional(whole(0, MAX_PI)),
  maxPowerKw: amount('400 hp', [
    ['kw', 1],
    ['bhp', WATTS_PER_HP / 1000],
    ['hp', WATTS_PER_HP / 1000],
    ['ps', WATTS_PER_PS / 1000],
  ]),
  minMassKg: amount('2400 lb', [
    ['kg', 1],
    ['lb', KG_PER_LB],
    ['lbs', KG_PER_LB],
  ]),
  maxGrip: optional(decimal(0.1, 100)),
  maxDownforceAreaM2: optional(decimal(-100, 100)),
};

export const readRegulations = record<Regulations>(RULE_READERS);

const figure = optional(decimal(-1e9, 1e9));

export const readBreach = record<{ rule: Rule; name?: string; value?: number; bound?: number }>(
  { rule: oneOf(RULES), name: optional(text(MAX_PART_BYTES)), value: figure, bound: figure },
  ignoreKey,
) as Reader<Breach>;
