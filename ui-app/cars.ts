import { SPELLING_GAP, type CarsThatFit, type FittingCar } from '../src/protocol/tabs';
import { h, listOf, type Child } from './dom';
import type { Page, PageContext } from './page';
import { classTile } from './status';
import { textBox } from './text-box';
import type { Words } from './words';

const ESTIMATE_MARK = '≈';

/** Lua knows the cases of ASCII alone, so each word goes as it was typed, in small letters, capitalised and in capitals. */
function spellings(word: string): string {
  const small = word.toLowerCase();
  return [word, small, word.charAt(0).toUpperCase() + small.slice(1), word.toUpperCase()].join(SPELLING_GAP);
}

function rowOf(
  { key, model, config, pi, class: carClass, isEstimate, powerPercent }: FittingCar,
  words: Words,
): Element {
  return h(
    'button.car',
    { type: 'button', 'data-action': 'swap', 'data-value': key },
    h(
      'span.rating',
      { dir: 'ltr' },
      classTile(carClass),
      h('b', {}, h('small', {}, isEstimate && ESTIMATE_MARK), String(pi)),
    ),
    h('span.who', {}, h('bdi.owner', {}, model), h('bdi.label', {}, config)),
    powerPercent !== undefined && h('span.state', {}, words.say('powerAt', { percent: Math.floor(powerPercent) })),
  );
}

function draw(view: CarsThatFit, { words, typed }: PageContext): Child {
  const { texts } = words;
  const [legal, restricted] = [listOf(view.legal), listOf(view.restricted)];
  const all = [...legal, ...restricted];
  // The game remembers the search when the app is built anew.
  typed.search ??= view.search
    .split(' ')
    .map((word) => word.split(SPELLING_GAP)[0])
    .join(' ');
  return [
    h('div.search', {}, textBox('search', { placeholder: texts.search, 'aria-label': texts.search })),
    all.length === 0 && h('p.empty', {}, view.isPending === true ? texts.readingCars : texts.noneFit),
    h(
      'div.cars',
      {},
      legal.map((car) => rowOf(car, words)),
    ),
    restricted.length > 0 && h('div.heading.group', {}, texts.withRestrictor),
    h(
      'div.cars',
      {},
      restricted.map((car) => rowOf(car, words)),
    ),
    all.some((car) => car.isEstimate) &&
      h('p.legend', {}, view.isPending === true ? texts.readingCars : `${ESTIMATE_MARK} ${texts.estimateHelp}`),
  ];
}

export const carsPage: Page<CarsThatFit> = {
  label: 'cars',
  draw,
  act(action, value, context) {
    context.tell(action, action === 'search' ? value.trim().split(/\s+/).map(spellings).join(' ') : value);
  },
};
