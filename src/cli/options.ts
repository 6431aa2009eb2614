import { Command, InvalidArgumentError } from 'commander';
import { whole } from '../core/data/readers';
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

export function wholeOption(min: number, max: number): (text: string) => number {
  return (text) => {
    const read = whole(min, max)(text, 'It');
    if (read.ok) return read.value;
    throw new InvalidArgumentError(`${read.error}.`);
  };
}
