import type { AppState } from '../src/protocol/to-app';
import { banner } from './advice';
import { badge } from './badge';
import { h } from './dom';
import type { PageContext } from './page';
import { tabPanel, tabStrip } from './tabs';
import { votePanel } from './vote';

/** The whole app for one state. `change` is what the last part change did to the PI. */
export function card(state: AppState, context: PageContext, change: number | undefined): Element {
  const { vote, locale } = state;
  const { car, words } = context;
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
      tabStrip(state, context),
      h('div.panel', {}, tabPanel(state, context)),
    ),
  );
}
