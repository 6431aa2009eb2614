import { min, range } from 'd3-array';
import { plainLine } from '../../core/data/text';
import { wordsOf } from './header-words';
import { InputError } from './input';
import { quotedList, type Choices, type Reading } from './reading';
import { cellOf, columnOf, foldHeader, type Table } from './table';

/** The role of a column that is not to be read. */
export const IGNORE = 'ignore';

const SAMPLE_ROWS = 200;

/** How well a column fits a role, the lower the better. Nothing if it does not. */
export type Fit = (words: readonly string[], at: number) => number | undefined;

export function isChosenHeader(title: string, { column = [] }: Choices): boolean {
  return title !== '' && column.some(([, wanted]) => foldHeader(wanted) === foldHeader(title));
}

/** Gives a table's columns their roles: as the user chose, or else by their headers. */
export class Columns {
  readonly #chosen = new Map<string, number>();
  /** The table with no header over a column that is spoken for. */
  readonly #free: Table;
  readonly #words: string[][];

  constructor(
    readonly table: Table,
    roles: readonly string[],
    private readonly reading: Reading,
  ) {
    const { titles, units } = table;
    reading.titles = titles;
    this.#free = { ...table, headers: [...table.headers] };
    this.#words = titles.map((title, at) => wordsOf(`${title} ${units?.at(at) ?? ''}`));
    for (const [role, wanted] of reading.choices.column ?? []) {
      if (role !== IGNORE && !roles.includes(role)) continue;
      const at = this.#placeOf(wanted);
      if (at === undefined && role === IGNORE) continue;
      if (at === undefined) {
        throw new InputError(`it has no column "${plainLine(wanted, 60)}" for ${role}, only ${quotedList(titles)}`);
      }
      this.#chosen.set(role, at);
      this.#free.headers[at] = '';
    }
  }

  #placeOf(wanted: string): number | undefined {
    const { titles, headers } = this.table;
    const at = [titles.indexOf(wanted), headers.indexOf(foldHeader(wanted))].find((place) => place >= 0);
    return at ?? range(titles.length).find((place) => wanted.replace(/^#/, '') === String(place + 1));
  }

  chosen(role: string): number | undefined {
    return this.#chosen.get(role);
  }

  /** The first of `headers` that the table has. */
  named(headers: readonly string[]): number | undefined {
    return columnOf(this.#free, headers);
  }

  /** The columns that fit best. */
  fitting(fit: Fit): number[] {
    const ranks = this.#free.headers.map((header, at) => (header === '' ? undefined : fit(this.#words[at], at)));
    const best = min(ranks, (rank) => rank);
    return ranks.flatMap((rank, at) => (rank !== undefined && rank === best ? at : []));
  }

  /** Two that fit equally well would be a guess, so that is refused. */
  onlyOne(role: string, places: readonly number[]): number | undefined {
    if (places.length < 2) return places.at(0);
    const titles = places.map((at) => this.table.titles[at]);
    throw new InputError(
      `the columns ${quotedList(titles)} could each be ${role}: choose with --column ${role}=${quotedList(titles.slice(0, 1))}`,
    );
  }

  /** A column's first cells that hold something. */
  sample(at: number): string[] {
    return this.table.rows.slice(0, SAMPLE_ROWS).flatMap((row) => cellOf(row, at) ?? []);
  }

  /** Notes that the column is read as `role`. */
  take<At extends number | undefined>(role: string, at: At): At {
    if (at !== undefined && !this.reading.taken.some((it) => it.at === at && it.role === role)) {
      this.reading.taken.push({ role, at });
    }
    return at;
  }

  /** For a role that can do without: the chosen column, one of `headers`, or the first that fits best. */
  find(role: string, headers: readonly string[], fit?: Fit): number | undefined {
    return this.chosen(role) ?? this.named(headers) ?? (fit === undefined ? undefined : this.fitting(fit).at(0));
  }
}

/** Fits a header that has one of `names`, and besides only `fillers`; the fewer the better. */
export function wordsFit(names: readonly string[], fillers: readonly string[]): Fit {
  return (words) => {
    const rest = words.filter((word) => !names.includes(word));
    return rest.length < words.length && rest.every((word) => fillers.includes(word)) ? rest.length : undefined;
  };
}
