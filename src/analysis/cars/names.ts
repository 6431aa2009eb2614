import { rollup } from 'd3-array';
import { wordsFit, type Columns, type Fit } from '../files/columns';
import { cellOf, foldHeader, type Row } from '../files/table';

const FILLERS = ['vehicle', 'name', 'full'];

const PARTS: Record<string, [headers: string[], fit: Fit]> = {
  name: [['name', 'car', 'carname', 'vehicle', 'vehiclename'], wordsFit(['vehicle', 'name'], ['full'])],
  make: [[], wordsFit(['manufacturer'], FILLERS)],
  model: [['model'], wordsFit(['model'], [...FILLERS, 'manufacturer', 'and'])],
  config: [['config', 'configuration'], wordsFit(['trim', 'variant'], [...FILLERS, 'model', 'level'])],
  year: [[], wordsFit(['year'], [...FILLERS, 'model', 'of', 'production'])],
};

export const NAME_ROLES = Object.keys(PARTS);

export function isNameHeader(words: readonly string[]): boolean {
  return Object.values(PARTS).some(([, fit]) => fit(words, 0) !== undefined);
}

export interface RowName {
  /** The year is in it only where two cars would otherwise share it. */
  name: string;
  /** All that the car may be called, from the fullest to the barest. */
  forms: string[];
}

/** Each row's name: its own or its model and configuration, after its make. Nothing if the table names no car. */
export function namesOfRows(columns: Columns): { names: (RowName | undefined)[]; take: () => void } {
  const [nameAt, makeAt, modelAt, configAt, yearAt] = NAME_ROLES.map((role) => columns.find(role, ...PARTS[role]));
  const joined = (...parts: (string | undefined)[]): string => parts.filter((part) => part !== undefined).join(' ');
  const formsOf = (row: Row): string[] => {
    const [make, year] = [cellOf(row, makeAt), cellOf(row, yearAt)];
    const bare = cellOf(row, nameAt) ?? joined(cellOf(row, modelAt), cellOf(row, configAt));
    const full = make === undefined || foldHeader(bare).includes(foldHeader(make)) ? bare : `${make} ${bare}`.trim();
    return full === '' ? [] : [year === undefined || full.includes(year) ? full : `${full} ${year}`, full, bare];
  };
  const all = columns.table.rows.map(formsOf);
  const isShared = rollup(
    yearAt === undefined ? [] : all,
    (alike) => alike.some(([dated]) => dated !== alike[0][0]),
    ([, full]) => full,
  );
  const take = (): void => {
    const isDated = [...isShared.values()].includes(true);
    const [model, config] = nameAt === undefined ? [modelAt, configAt] : [];
    [nameAt, makeAt, model, config, isDated ? yearAt : undefined].forEach((at, i) => columns.take(NAME_ROLES[i], at));
  };
  const names = all.map((forms) =>
    forms.length === 0 ? undefined : { name: forms[isShared.get(forms[1]) === true ? 0 : 1], forms },
  );
  return { names, take };
}
