import { lapTimeText } from '../src/core/laps/time-text';
import type { LapsView } from '../src/protocol/laps';
import { h, listOf, type Child } from './dom';
import type { Page } from './page';
import { classTile } from './status';
import type { Words } from './words';

function time(timeS: number | undefined): Element {
  return h('bdi.time', { dir: 'ltr' }, timeS === undefined ? '–' : lapTimeText(timeS));
}

function rowOf({ player, model, pi, class: carClass, timeS, isOwn }: LapsView['rows'][number], i: number): Element {
  return h(
    isOwn ? 'li.own' : 'li',
    {},
    h('span.place', {}, String(i + 1)),
    h('span.rating', { dir: 'ltr' }, classTile(carClass), h('b', {}, String(pi))),
    h('span.who', {}, h('bdi.owner', {}, player), h('bdi.label', {}, model)),
    time(timeS),
  );
}

function laps({ track, lastS, bestS, voided, rows }: LapsView, words: Words): Child {
  const { texts } = words;
  const own = (label: string, timeS: number | undefined): Element =>
    h('div', {}, h('dt', {}, label), h('dd', {}, time(timeS)));
  return [
    h('div.track', {}, h('bdi', {}, track)),
    h('dl.facts.own-laps', {}, own(texts.lastLap, lastS), own(texts.bestLap, bestS)),
    voided !== undefined && h('p.void', {}, words.say('lapVoid', { reason: texts[voided] })),
    listOf(rows).length === 0 ? h('p.empty', {}, texts.noLaps) : h('ul.roster', {}, rows.map(rowOf)),
  ];
}

export const lapsPage: Page<LapsView> = { label: 'laps', draw: (view, { words }) => laps(view, words) };
