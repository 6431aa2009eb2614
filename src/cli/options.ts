import { Command, InvalidArgumentError, Option } from 'commander';
import { COLUMN_ROLES } from '../analysis/column-roles';
import type { Choices, ColumnChoice } from '../analysis/files/reading';
import { foldHeader } from '../analysis/files/table';
import { UNITS } from '../analysis/track/points';
import { SHAPES } from '../analysis/track/track';
import { decimal, whole, type Reader } from '../core/data/readers';
import { PRESET_NAMES } from '../core/rating/formula';

export interface CommonOptions extends Choices {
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

const ROLES = Object.values(COLUMN_ROLES).flat();

/** ROLE=HEADER, or the other way round. */
function columnChoice(text: string, earlier: ColumnChoice[] = []): ColumnChoice[] {
  const [first, last] = [text.indexOf('='), text.lastIndexOf('=')];
  for (const [typed, header] of [
    [text.slice(0, first), text.slice(first + 1)],
    [text.slice(last + 1), text.slice(0, last)],
  ]) {
    const role = ROLES.find((it) => foldHeader(it) === foldHeader(typed));
    if (first >= 0 && role !== undefined && header.trim() !== '') return [...earlier, [role, header.trim()]];
  }
  throw new InvalidArgumentError(`It must be ROLE=HEADER, with a role from ${ROLES.join(', ')}.`);
}

/** A rating tool that reads sheets. */
export function sheetCommand(name: string, description: string): Command {
  return toolCommand(name, description)
    .option(
      '--column <role=header>',
      'say what a column holds, as in power_hp=Output or ignore=3; can be repeated',
      columnChoice,
    )
    .option('--sheet <name>', 'of a workbook with several (default: the first that can be read)');
}

/** One that drives cars round a track. */
export function trackCommand(name: string, description: string): Command {
  return sheetCommand(name, description)
    .option(
      '--track <track>',
      "tight, fast, start, a formula's own track, or a file: CSV, .xlsx, GPX, GeoJSON, a race file or a recorded track (default: the formula's main course)",
    )
    .addOption(new Option('--shape <shape>', 'drive the file as a flying lap, or as a stage from rest').choices(SHAPES))
    .addOption(new Option('--unit <unit>', "the unit of the file's x and y").choices(UNITS))
    .option('--lap <n>', 'of a log with several (default: the quickest whole one)')
    .option('--race <name>', 'of a track file with several races, lines or sheets');
}
