import type { AppState, Panel } from '../src/protocol/to-app';
import { banner } from './advice';
import { badge } from './badge';
import { details } from './details';
import { h } from './dom';
import { roster } from './roster';
import { votePanel } from './vote';
import { wordsFor } from './words';

const TABS: Exclude<Panel, 'none'>[] = ['details', 'roster'];

/** The whole app for one state. `change` is what the last part change did to the PI. */
export function card(state: AppState, change: number | undefined): Element {
  const { car, panel, vote, locale } = state;
  const words = wordsFor(locale);
  const tabs = TABS.map((tab) =>
    h(
      'button.tab',
      { type: 'button', 'data-action': 'panel', 'data-value': tab, 'aria-expanded': String(panel === tab) },
      words.texts[tab],
    ),
  );
  // Each part keeps its slot when it is empty, so that patching one never disturbs another.
  return h(
    'div.card',
    { lang: locale.language, dir: words.isRightToLeft ? 'rtl' : 'ltr', 'data-class': car.class },
    badge(car, change, words),
    h(
      'div.body',
      {},
      h('div', {}, vote !== false && votePanel(vote, words)),
      h('div', {}, banner(car, words)),
      h('div.tabs', {}, tabs),
      h('div.panel', {}, panel === 'details' && details(car, words), panel === 'roster' && roster(state.roster, words)),
    ),
  );
}
