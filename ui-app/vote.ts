import type { VoteView } from '../src/protocol/to-app';
import { h } from './dom';
import { icon } from './status';
import type { Words } from './words';

export function votePanel({ options, counts, leftS, durationS, choice }: VoteView, words: Words): Element {
  const total = Math.max(
    1,
    counts.reduce((sum, count) => sum + count, 0),
  );
  const buttons = options.map((option, i) =>
    h(
      'button.option',
      {
        type: 'button',
        'data-action': 'vote',
        'data-value': String(option),
        'aria-pressed': String(option === choice),
        dir: 'ltr',
      },
      h('i.share', { style: `width:${Math.round((100 * counts[i]) / total)}%` }),
      h('b', {}, String(option), option === choice && icon('legal')),
      h('span.count', {}, String(counts[i])),
    ),
  );
  return h(
    'div.vote',
    {},
    h('div.heading', {}, h('span', {}, words.texts.vote), h('span.left', {}, words.say('seconds', { seconds: leftS }))),
    h('div.timer', {}, h('i', { style: `width:${Math.round((100 * leftS) / Math.max(durationS, 1))}%` })),
    h('div.options', {}, buttons),
  );
}
