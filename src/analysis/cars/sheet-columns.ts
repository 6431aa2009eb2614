import { groups } from 'd3-array';
import type { Columns, Fit } from '../files/columns';
import { wordsOf } from '../files/header-words';
import { quotedList } from '../files/reading';
import { foldHeader } from '../files/table';
import { isNameHeader, NAME_ROLES } from './names';
import { columnOfCell, FIGURES, type Figure, type NumberColumn } from './sheet-numbers';
import { drivetrainsIn, namesTransmission } from './sheet-words';

/** A column that a sheet is read from. One that was only guessed may hold other things too. */
export interface Source {
  at: number;
  isGuess: boolean;
}

export interface NumberSource extends Source {
  figure: Figure;
  column: NumberColumn;
  /** Set where only the cells give the unit. */
  needsUnit?: boolean;
}

export interface SheetColumns {
  numbers: NumberSource[];
  drivetrain?: Source;
  transmission?: Source;
  /** A time to 100 km/h, which is only checked against. */
  sprintAt?: number;
}

const NUMBER_COLUMNS = FIGURES.flatMap(({ columns }) => columns);
const DRIVETRAIN_HEADERS = ['drivetrain', 'drive', 'driveline', 'drivenwheels', 'drivetype'];
const TRANSMISSION_HEADERS = ['transmission', 'gearbox'];
const PLAIN_HEADERS = new Set([...NUMBER_COLUMNS.flatMap((it) => it.headers), ...DRIVETRAIN_HEADERS]);

/** Words that leave a header's meaning as it is. */
const FILLERS = /^(.|in|of|the|maximum|total|combined|system|engine|vehicle|rated|net|dry|empty|unladen|din|sae|eu)$/;

const SPRINT = /^(accel\w* )?(0|zero) (to )?(100( kmh)?|62( mph)?)( (s|sec|seconds|time))*$/;

export const SHEET_ROLES = [...NAME_ROLES, 'drivetrain', 'transmission', ...NUMBER_COLUMNS.map(({ label }) => label)];

export function isNeeded({ key }: Figure): boolean {
  return key === 'powerKw' || key === 'massKg';
}

/** The ways of giving the figure whose unit a header names. "Horsepower (PS)" is in PS. */
function columnsOfUnit({ columns }: Figure, words: readonly string[]): NumberColumn[] {
  const inUnitOf = (some: readonly string[]): NumberColumn[] =>
    columns.filter(({ units }) => units.some((unit) => some.includes(unit)));
  const named = inUnitOf(words.filter((word) => word !== 'horsepower'));
  return named.length > 0 ? named : inUnitOf(words);
}

/** How many of a header's words are unexplained, if it speaks of this column. "Max hp" needs to name no power. */
function strangeWords(figure: Figure, { says, units }: NumberColumn, words: readonly string[]): number | undefined {
  if (says === undefined || figure.never?.test(words.join(' ')) === true) return undefined;
  const strange = words.filter((word) => !FILLERS.test(word) && !units.includes(word) && !says.test(word)).length;
  const isUnitAlone = isNeeded(figure) && strange === 0 && words.some((it) => it.length > 1 && units.includes(it));
  return says.test(words.join(' ')) || isUnitAlone ? strange : undefined;
}

export function isSheetHeader(title: string): boolean {
  if (PLAIN_HEADERS.has(foldHeader(title))) return true;
  const words = wordsOf(title);
  const isFigure = (figure: Figure): boolean => figure.columns.some((it) => it.says?.test(words.join(' ')) === true);
  const isWord = ['drivetrain', 'transmission'].some((word) => words.includes(word));
  return isWord || isNameHeader(words) || FIGURES.some(isFigure);
}

function guessedNumbers(figure: Figure, columns: Columns): NumberSource[] {
  const guesses = new Map<number, NumberSource>();
  const fit: Fit = (words, at) => {
    const inHeader = columnsOfUnit(figure, words);
    const needsUnit = inHeader.length !== 1 && figure.key !== 'stoppingM';
    const possible = needsUnit ? columns.sample(at).flatMap((cell) => columnOfCell(figure, cell) ?? []) : inHeader;
    const column = possible.find((it) => strangeWords(figure, it, words) !== undefined);
    if (column === undefined) return undefined;
    guesses.set(at, { at, figure, column, needsUnit, isGuess: true });
    return strangeWords(figure, column, words);
  };
  const best = columns.fitting(fit).flatMap((at) => guesses.get(at) ?? []);
  return groups(best, ({ column }) => column)
    .sort(([a], [b]) => figure.columns.indexOf(a) - figure.columns.indexOf(b))
    .flatMap(([{ label }, alike]) => {
      // A figure that a car can do without is not worth refusing the sheet for.
      if (isNeeded(figure))
        columns.onlyOne(
          label,
          alike.map(({ at }) => at),
        );
      return alike.length === 1 ? alike : [];
    });
}

function numberSources(figure: Figure, columns: Columns): NumberSource[] {
  const by = (placeOf: (column: NumberColumn) => number | undefined): NumberSource[] =>
    figure.columns.flatMap((column) => {
      const at = placeOf(column);
      return at === undefined ? [] : { at, figure, column, isGuess: false };
    });
  const chosen = by(({ label }) => columns.chosen(label));
  if (chosen.length > 0) return chosen;
  // "Horsepower" over a row of units that says PS is not plain.
  const isPlain = ({ at, column }: NumberSource): boolean =>
    columnsOfUnit(figure, wordsOf(columns.table.units?.at(at) ?? '')).every((it) => it === column);
  const named = by(({ headers }) => columns.named(headers)).filter(isPlain);
  return named.length > 0 ? named : guessedNumbers(figure, columns);
}

/** Braking can be given in g or as a distance, and a guess at one does not displace a plain column of the other. */
function withoutRivalGuess(sources: readonly NumberSource[]): NumberSource[] {
  const isBraking = ({ figure }: NumberSource): boolean => figure.key === 'brakingG' || figure.key === 'stoppingM';
  const hasPlain = sources.some((source) => isBraking(source) && !source.isGuess);
  return sources.filter((source) => !(hasPlain && isBraking(source) && source.isGuess));
}

function wordSource(role: string, headers: string[], columns: Columns, fit: Fit): Source | undefined {
  const named = columns.chosen(role) ?? columns.named(headers);
  if (named !== undefined) return { at: named, isGuess: false };
  const fitting = columns.fitting(fit);
  const at = role === 'drivetrain' ? columns.onlyOne(role, fitting) : fitting.at(0);
  return at === undefined ? undefined : { at, isGuess: true };
}

export function sheetColumnsOf(columns: Columns): SheetColumns {
  const mostly = (at: number, test: (cell: string) => boolean): boolean =>
    2 * columns.sample(at).filter(test).length > columns.sample(at).length;
  // "Front" may be where the engine sits, so under another header only the likes of "RWD" will do.
  const drives: Fit = (words, at) => {
    const isHinted = words.includes('drivetrain') || words.join() === 'layout';
    const isTwoWheel = (cell: string): boolean => /\b2 ?wd\b/i.test(cell);
    if (!mostly(at, (cell) => drivetrainsIn(cell).length > 0 || isTwoWheel(cell))) return undefined;
    if (isHinted) return words.includes('drivetrain') ? 0 : 1;
    return mostly(at, (cell) => /^(.wd|\dx\d|\w+[ -]wheel[ -]drive)\b/i.test(cell)) ? 2 : undefined;
  };
  const shifts: Fit = (words, at) => (words.includes('transmission') && mostly(at, namesTransmission) ? 0 : undefined);
  const drivetrain = wordSource('drivetrain', DRIVETRAIN_HEADERS, columns, drives);
  const transmission = wordSource('transmission', TRANSMISSION_HEADERS, columns, shifts);
  return {
    numbers: withoutRivalGuess(FIGURES.flatMap((figure) => numberSources(figure, columns))),
    sprintAt: columns.fitting((words) => (SPRINT.test(words.join(' ')) ? 0 : undefined)).at(0),
    drivetrain,
    // In some countries "transmission" means the driven wheels.
    transmission: transmission?.at === drivetrain?.at ? undefined : transmission,
  };
}

/** What the columns lack to be a spec sheet, if anything. */
export function missingOf({ numbers, drivetrain }: SheetColumns, columns: Columns): string | undefined {
  const hints: string[] = [];
  const missing = FIGURES.filter((it) => isNeeded(it) && !numbers.some(({ figure }) => figure === it)).map((figure) => {
    const labels = figure.columns.map(({ label }) => label);
    const bare = columns.fitting((words) => strangeWords(figure, figure.columns[0], words)).at(0);
    hints.push(`--column ${labels[0]}=${bare === undefined ? 'HEADER' : quotedList([columns.table.titles[bare]])}`);
    const name = labels[0].split('_')[0] + (bare === undefined ? '' : ' with its unit');
    return `${name} (${labels.slice(0, -1).join(', ')} or ${labels[labels.length - 1]})`;
  });
  if (drivetrain === undefined) missing.push('drivetrain');
  if (missing.length === 0) return undefined;
  const hint = hints.at(0) ?? '--column drivetrain=HEADER';
  return `a spec sheet needs a column for ${missing.join(', and for ')}. Rename one, or name it as in ${hint}`;
}
