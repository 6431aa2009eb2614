import type { RosterPage, RosterRow } from '../src/protocol/tabs';
import { h, listOf, type Child } from './dom';
import { classTile, icon } from './status';
import type { Words } from './words';

function rowOf(
  { owner, model, state, isInBreach, isOwn, hold, powerPercent, pi, class: carClass }: RosterRow,
  words: Words,
): Element {
  return h(
    isOwn ? 'li.own' : 'li',
    {},
    h('span.rating', { dir: 'ltr' }, classTile(carClass), h('b', {}, pi === undefined ? '–' : String(pi))),
    h('span.who', {}, h('bdi.owner', {}, owner), h('bdi.label', {}, model)),
    h(
      'span.state',
      { 'data-state': state },
      icon(hold ? 'frozen' : state),
      isInBreach === true
        ? words.texts.inBreach
        : powerPercent === undefined
          ? words.texts[state]
          : words.say('powerAt', { percent: powerPercent }),
    ),
  );
}

function pager(page: number, pages: number): Element {
  const turn = (to: number, arrow: string): Element =>
    h('button.tab', { type: 'button', 'data-action': 'page', 'data-value': String(to) }, arrow);
  return h(
    'div.tabs.tight',
    {},
    turn(page - 1, '‹'),
    h('span.tab', { dir: 'ltr' }, `${page} / ${pages}`),
    turn(page + 1, '›'),
  );
}

export function roster({ rows, page, pages }: RosterPage, words: Words): Child {
  const items = listOf(rows).map((row) => rowOf(row, words));
  return items.length === 0
    ? h('p.empty', {}, words.texts.noCar)
    : [pages > 1 && pager(page, pages), h('ul.roster', {}, items)];
}
