import {
  decimal,
  flag,
  formatVersion,
  isRecord,
  listOf,
  oneOf,
  optional,
  orElse,
  record,
  text,
  whole,
  type Reader,
} from '../data/readers';
import { fail, ok, type Result } from '../data/result';
import { nearestWord, plainLine } from '../data/text';
import { FORMULA_VERSION, MAX_PI, PRESET_NAMES, PRESETS, type Formula, type FormulaTrack } from './formula';

export const MAX_TRACKS = 4;
export const MIN_TRACK_STEPS = 8;
export const MAX_FACTOR = 3;

/** Over all of a formula's tracks. It bounds the time that one rating takes on the server. */
export const MAX_TRACK_STEPS = 600;

const weight = decimal(0, 100);

const readTrack = record<FormulaTrack>({
  name: orElse(text(60), 'track'),
  weight: orElse(weight, 1),
  stepM: decimal(0.5, 200),
  curvaturesPerKm: listOf(decimal(0, 1000), MAX_TRACK_STEPS),
  slopesPercent: optional(listOf(decimal(-60, 60), MAX_TRACK_STEPS)),
  isStage: optional(flag),
});

/** A group of numbers, each of which defaults to the base formula's. */
function numbers<K extends string>(
  base: Record<K, number>,
  readerOf: (key: K) => Reader<number>,
): Reader<Record<K, number>> {
  const fields: Record<string, Reader<number>> = {};
  for (const key of Object.keys(base) as K[]) fields[key] = orElse(readerOf(key), base[key]);
  return orElse(record<Record<string, number>>(fields), {});
}

function readerOver(base: Formula): Reader<Formula & { base?: string }> {
  const surface = { grip: decimal(0.05, 3), treadEffect: decimal(-1.5, 1.5), rollingResistance: decimal(0, 0.3) };
  const scale = { referencePi: decimal(0, MAX_PI), pointsPerPercent: decimal(0.1, 100) };
  return record<Formula & { base?: string }>({
    version: formatVersion(FORMULA_VERSION),
    base: () => ok(undefined),
    name: orElse(text(40), 'custom'),
    model: orElse(oneOf(['lap', 'uimpi'] as const), base.model),
    courses: numbers(base.courses, () => weight),
    tracks: orElse(listOf(readTrack, MAX_TRACKS), []),
    factors: numbers(base.factors as Required<Formula['factors']>, () => decimal(0, MAX_FACTOR)),
    surface: numbers(base.surface, (key) => surface[key]),
    gravityMs2: orElse(decimal(0.5, 30), base.gravityMs2),
    airDensityKgM3: orElse(decimal(0, 5), base.airDensityKgM3),
    scale: numbers(base.scale, (key) => scale[key]),
    classes: numbers(base.classes, () => whole(1, MAX_PI)),
  });
}

function contradiction({ classes, courses, tracks }: Formula): string | undefined {
  if (classes.C >= classes.B || classes.B >= classes.A) return 'classes must rise from C to B to A';
  let totalWeight = courses.tight + courses.fast + courses.start;
  let totalSteps = 0;
  for (let i = 0; i < tracks.length; i++) {
    const steps = tracks[i].curvaturesPerKm.length;
    if (steps < MIN_TRACK_STEPS) return `tracks[${i}].curvaturesPerKm needs at least ${MIN_TRACK_STEPS} steps`;
    if ((tracks[i].slopesPercent?.length ?? steps) !== steps) {
      return `tracks[${i}].slopesPercent must be as long as curvaturesPerKm`;
    }
    totalWeight += tracks[i].weight;
    totalSteps += steps;
  }
  if (totalSteps > MAX_TRACK_STEPS) return `tracks have ${totalSteps} steps together; the most is ${MAX_TRACK_STEPS}`;
  return totalWeight > 0 ? undefined : 'courses: at least one course or track needs a weight above 0';
}

/** Checks a formula document. What it leaves out comes from the preset that its `base` names, or `circuit`. */
export function readFormula(value: unknown, path = ''): Result<Formula> {
  const baseName = isRecord(value) ? (value.base ?? value.Base ?? value.BASE) : undefined;
  const base = oneOf(PRESET_NAMES)(baseName ?? 'circuit', 'base');
  if (!base.ok) return base;
  const read = readerOver(PRESETS[base.value])(value, path);
  if (!read.ok) return read;
  read.value.version = FORMULA_VERSION;
  const error = contradiction(read.value);
  return error === undefined ? read : fail(error);
}

export function unknownFormula(name: string, alternative: string): string {
  const nearest = nearestWord(name, PRESET_NAMES);
  const hint = nearest === undefined ? '' : `; did you mean "${nearest}"?`;
  return `formula "${plainLine(name, 100)}" is neither a preset (${PRESET_NAMES.join(', ')}) nor ${alternative}${hint}`;
}
