import type { RosterRow } from '../src/protocol/tabs';
import { h, listOf, type Child } from './dom';
import { classTile, icon } from './status';
import type { Words } from './words';

function fastestFirst(a: RosterRow, b: RosterRow): number {
  const byPi = (b.pi ?? -1) - (a.pi ?? -1);
  return byPi !== 0 ? byPi : `${a.owner} ${a.model}`.localeCompare(`${b.owner} ${b.model}`);
}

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

export function roster(rows: RosterRow[], words: Words): Child {
  const sorted = listOf(rows).slice().sort(fastestFirst);
  return sorted.length === 0
    ? h('p.empty', {}, words.texts.noCar)
    : h(
        'ul.roster',
        {},
        sorted.map((row) => rowOf(row, words)),
      );
}
