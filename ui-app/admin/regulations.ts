import { isListed } from '../../src/core/regulations/names';
import type { FigureRule, ListRule } from '../../src/core/regulations/regulations';
import type { Drivetrain, Induction } from '../../src/core/spec';
import type { RegulationsSection } from '../../src/protocol/admin-view';
import { h, listOf, type Child } from '../dom';
import { textBox } from '../text-box';
import { chip, commandBox, row } from './controls';

export const PART_SEARCH = 'part';

// Written out, since importing them from the spec would bring its readers into the app.
const DRIVETRAINS: Drivetrain[] = ['FWD', 'RWD', 'AWD'];
const INDUCTIONS: Induction[] = ['natural', 'turbo', 'supercharger', 'twincharger', 'electric'];

const FIGURES: [FigureRule, string][] = [
  ['minPi', 'Least PI'],
  ['maxPowerKw', 'Most power, kW'],
  ['minMassKg', 'Least mass, kg'],
  ['maxGrip', 'Most grip, g'],
  ['maxDownforceAreaM2', 'Most downforce, m²'],
];

function partList(parts: readonly string[], banned: string[], search: string): Child {
  const wanted = [...new Set(parts)].filter((part) => part.toLowerCase().includes(search.trim().toLowerCase()));
  const item = (part: string): Element =>
    h(
      'li',
      {},
      h('bdi', {}, part),
      isListed(banned, part)
        ? h('b', { 'data-state': 'over' }, 'Banned')
        : chip('Ban', `rules add bannedParts ${part}`),
    );
  return [textBox(PART_SEARCH, { placeholder: 'Search this car’s parts' }), h('ul.parts', {}, wanted.map(item))];
}

export function regulationsSection({ regulations, own }: RegulationsSection, partSearch = ''): Child {
  const listed = (rule: ListRule): string[] => listOf<string>(regulations[rule]);
  const names = (rule: ListRule, label: string): Child =>
    row(
      label,
      listed(rule).map((name) => chip([h('bdi', {}, name), '\u00a0×'], `rules remove ${rule} ${name}`, true)),
      commandBox(`rules add ${rule}`, 'Add'),
    );
  const toggles = (rule: ListRule, label: string, options: readonly string[]): Child =>
    row(
      label,
      options.map((option) => {
        const isOn = listed(rule).includes(option);
        return chip(option, `rules ${isOn ? 'remove' : 'add'} ${rule} ${option}`, isOn);
      }),
    );
  const figure = ([rule, label]: [FigureRule, string]): Child => {
    const bound = regulations[rule];
    return row(
      label,
      bound !== undefined && chip(`${bound}\u00a0×`, `rules clear ${rule}`, true),
      commandBox(`rules set ${rule}`, 'Set'),
    );
  };
  return [
    names('models', 'Only these models'),
    row(
      '',
      own !== undefined && chip(['Allow the model I am in: ', h('bdi', {}, own.name)], `rules add models ${own.model}`),
    ),
    names('bannedModels', 'Banned models'),
    toggles('drivetrains', 'Only these drivetrains', DRIVETRAINS),
    toggles('inductions', 'Only these inductions', INDUCTIONS),
    FIGURES.map(figure),
    names('bannedParts', 'Banned parts'),
    own?.parts === undefined
      ? h('p.empty', {}, own === undefined ? 'Sit in your own car to list its parts.' : 'This game lists no parts.')
      : partList(listOf(own.parts as string[]), listed('bannedParts'), partSearch),
  ];
}
