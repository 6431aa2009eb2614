import { signedText } from '../src/core/data/numbers';
import type { CarView } from '../src/protocol/to-app';
import { stateKey } from '../src/protocol/regulation-words';
import { h, type Child } from './dom';
import { classTile, icon } from './status';
import type { Words } from './words';

/** The limit sits three quarters along, unless the car is so far over that it would run off the end. */
function limitBar({ pi = 0, limit, state }: CarView): Element {
  const fullScale = Math.max(limit === undefined ? 400 : limit / 0.75, pi * 1.03, 1);
  const percent = (value: number): string => `${((100 * value) / fullScale).toFixed(1)}%`;
  const within = state === 'over' ? Math.min(pi, limit ?? pi) : pi;
  return h(
    'div.bar',
    { dir: 'ltr' },
    h('i.fill', { style: `width:${percent(within)}` }),
    h('i.excess', { style: `width:${percent(pi - within)}` }),
    limit !== undefined && h('i.mark', { style: `left:${percent(limit)}` }),
  );
}

function subject({ owner, name }: CarView, words: Words): Child {
  if (owner === undefined) return h('span.subject', {}, h('bdi', {}, name ?? ''));
  return h('span.subject.theirs', {}, words.say('theirs', { owner }));
}

export function badge(car: CarView, change: number | undefined, words: Words): Element {
  return h(
    'div.badge',
    { 'data-class': car.class },
    h(
      'div.top',
      {},
      h(
        'div.rating',
        { dir: 'ltr' },
        classTile(car.class),
        car.pi === undefined ? h('span.pi.blank', {}, 'PI') : h('span.pi', {}, String(car.pi)),
        change !== undefined && h('span.change', {}, signedText(change).replace('-', '−')),
      ),
      h('span.status', { 'data-state': car.state }, icon(car.state), h('span', {}, words.texts[stateKey(car)])),
    ),
    limitBar(car),
    h(
      'div.caption',
      {},
      subject(car, words),
      car.limit !== undefined && h('span.limit', {}, words.say('limit', { limit: car.limit })),
    ),
    car.powerPercent !== undefined &&
      h('div.note', {}, words.say('restricted', { percent: car.powerPercent, pi: car.unrestrictedPi ?? 0 })),
    car.adjustment !== undefined && h('div.note', {}, words.say('adjusted', { points: signedText(car.adjustment) })),
  );
}
