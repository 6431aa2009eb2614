import { plainLine } from '../../core/data/text';
import { InputError } from './input';
import { foldHeader } from './table';

export const CHOICE_KEYS = ['sheet', 'race', 'lap', 'shape', 'unit'] as const;
export type ChoiceKey = (typeof CHOICE_KEYS)[number];

/** The column is given by its header, or by its place from 1. */
export type ColumnChoice = [role: string, column: string];

/** The user's word against the readers' guesses. */
export type Choices = Partial<Record<ChoiceKey, string>> & { column?: readonly ColumnChoice[] };

export interface TakenColumn {
  role: string;
  at: number;
}

const MAX_LISTED = 8;

export function quotedList(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => `"${plainLine(name, 60)}"`);
  return shown.join(', ') + (names.length > MAX_LISTED ? ', …' : '');
}

/** One reading of one file: what the user chose, and what the readers made of the rest. */
export class Reading {
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  /** What else each guess could be. */
  readonly options: Partial<Record<ChoiceKey, readonly string[]>> = {};
  /** Of a table: its headers as typed, and what the columns were taken for. */
  titles: readonly string[] = [];
  readonly taken: TakenColumn[] = [];

  constructor(readonly choices: Choices = {}) {}

  /** Which of a file's parts the user chose, by its name, a piece of that, or its place. */
  chosen(key: ChoiceKey, names: readonly string[]): number | undefined {
    if (names.length > 1) this.options[key] = names;
    const wanted = this.choices[key];
    if (wanted === undefined) return undefined;
    const where = (fits: (name: string, i: number) => boolean): number[] =>
      names.flatMap((name, i) => (fits(name, i) ? i : []));
    const found = [
      where((name) => name === wanted).slice(0, 1),
      where((name) => foldHeader(name) === foldHeader(wanted)),
      key === 'lap' ? [] : where((_, i) => String(i + 1) === wanted),
      key === 'lap' ? [] : where((name) => foldHeader(name).includes(foldHeader(wanted))),
    ].find((places) => places.length === 1);
    if (found !== undefined) return found[0];
    throw new InputError(`no one ${key} is called "${plainLine(wanted, 60)}": it has ${quotedList(names)}`);
  }

  /** The notes, after which column was taken for what, unless each one's header says just that. */
  told(): string[] {
    const columns = this.taken.toSorted((a, b) => a.at - b.at);
    const titleOf = (at: number): string => this.titles.at(at) ?? '';
    const isPlain = ({ role, at }: TakenColumn): boolean =>
      [role, `${role}_m`].map(foldHeader).includes(foldHeader(titleOf(at)));
    if (columns.every(isPlain)) return this.notes;
    const list = columns.map(({ role, at }) => `${titleOf(at) === '' ? at + 1 : quotedList([titleOf(at)])} as ${role}`);
    return [...this.notes, `took the columns ${list.join(', ')}`];
  }
}
