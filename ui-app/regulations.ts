import type { FigureRule, Regulations } from '../src/core/regulations/regulations';
import { regulationClauses, type Wording } from '../src/protocol/regulation-words';
import { h } from './dom';
import type { Page } from './page';
import type { Quantity, Words } from './words';

const QUANTITIES: Partial<Record<FigureRule, Quantity>> = {
  maxPowerKw: 'powerKw',
  minMassKg: 'massKg',
  maxGrip: 'g',
  maxDownforceAreaM2: 'areaM2',
};

export function appWording(words: Words): Wording {
  // Keeps "298 kW" or "n2o*" in one piece inside a right-to-left sentence.
  const isolated = (text: string): string => (words.isRightToLeft ? `\u2066${text}\u2069` : text);
  return {
    texts: words.texts,
    names: (names) => names.map(isolated).join(', '),
    amount: (rule, value, round) => {
      const quantity = QUANTITIES[rule];
      return isolated(quantity === undefined ? String(value) : words.amount(quantity, value, round));
    },
  };
}

export const rulesPage: Page<Regulations> = {
  label: 'rules',
  draw: (regulations, { words }) =>
    h(
      'dl.clauses',
      {},
      regulationClauses(regulations, appWording(words)).map(({ label, value }) => [
        h('dt.label', {}, label),
        h('dd', {}, value),
      ]),
    ),
};
