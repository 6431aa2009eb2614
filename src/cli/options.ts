import { Command, InvalidArgumentError } from 'commander';
import { decimal, whole, type Reader } from '../core/data/readers';
import { PRESET_NAMES } from '../core/rating/formula';

export interface CommonOptions {
  formula: string;
  json?: boolean;
}

/** A command with the options that all the rating tools share. */
export function toolCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .option('--formula <name|file>', `a preset (${PRESET_NAMES.join(', ')}) or a formula file`, 'circuit')
    .option('--json', 'print JSON');
}

function checkedBy(reader: Reader<number>): (text: string) => number {
  return (text) => {
    const read = reader(text, 'It');
    if (read.ok) return read.value;
    throw new InvalidArgumentError(`${read.error}.`);
  };
}

export function wholeOption(min: number, max: number): (text: string) => number {
  return checkedBy(whole(min, max));
}

export function decimalOption(min: number, max: number): (text: string) => number {
  return checkedBy(decimal(min, max));
}

export const CAR_HELP = 'of a file with several: a name, a part of one, or a place in the file, from 1';
export const TRACK_HELP =
  "tight, fast, start, a formula's own track, or a CSV or GeoJSON file (default: the formula's main course)";
