import { COLUMN_ROLES } from '../../analysis/column-roles';
import {
  CHOICE_KEYS,
  type ChoiceKey,
  type Choices,
  type ColumnChoice,
  type Reading,
} from '../../analysis/files/reading';
import { byId, element } from '../page';

const LABELS: Record<ChoiceKey, string> = { sheet: 'Sheet', race: 'Race', lap: 'Lap', shape: 'Shape', unit: 'Unit' };
const MAX_COLUMNS_SHOWN = 200;

export function hasChoices({ titles, options }: Reading): boolean {
  return titles.length > 0 || Object.keys(options).length > 0;
}

function optionsOf(values: readonly string[]): HTMLElement[] {
  return values.map((value) => new Option(value, value));
}

function menu(name: string, automatic: string, options: HTMLElement[], value = ''): HTMLSelectElement {
  return Object.assign(element('select', { name }, new Option(automatic, ''), ...options), { value });
}

/** The page's counterpart of --column, --sheet, --race, --lap, --shape and --unit. */
export function askHowToRead(source: string, reading: Reading, reopen: (choices: Choices) => void): void {
  const { choices, options, titles, taken } = reading;
  const dialog = byId<HTMLDialogElement>('reading');
  const keys = CHOICE_KEYS.filter((key) => options[key] !== undefined);
  const guesses = keys.map((key) => menu(key, 'automatic', optionsOf(options[key] ?? []), choices[key]));
  const columns = titles.slice(0, MAX_COLUMNS_SHOWN).map((_, at) => {
    const chosen = choices.column?.find(([, place]) => place === `#${at + 1}`)?.[0];
    const role = taken.find((it) => it.at === at)?.role ?? 'not used';
    const groups = Object.entries(COLUMN_ROLES).map(([label, roles]) =>
      element('optgroup', { label }, ...optionsOf(roles)),
    );
    return menu(`column ${at + 1}`, chosen === undefined ? `automatic: ${role}` : 'automatic', groups, chosen);
  });
  byId('reading-title').textContent = `How to read ${source}`;
  byId('reading-guesses').replaceChildren(...guesses.map((it, i) => element('label', {}, LABELS[keys[i]], it)));
  byId('reading-columns').replaceChildren(
    ...columns.map((it, at) => element('label', {}, element('span', {}, `${at + 1}. ${titles[at]}`), it)),
  );
  byId('reading-cancel').onclick = () => dialog.close();
  byId('reading-apply').onclick = () => {
    const changed: Choices = Object.fromEntries(
      guesses.filter(({ value }) => value !== '').map((it) => [it.name, it.value]),
    );
    const column = columns.flatMap(({ value }, at): ColumnChoice[] => (value === '' ? [] : [[value, `#${at + 1}`]]));
    dialog.close();
    // Another sheet has other columns and laps.
    reopen(changed.sheet === choices.sheet ? { ...changed, column } : { sheet: changed.sheet });
  };
  dialog.showModal();
}
