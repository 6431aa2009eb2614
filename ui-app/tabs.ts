import type { TabName, TabViews } from '../src/protocol/tabs';
import type { AppState } from '../src/protocol/to-app';
import { adminPage } from './admin/page';
import { carsPage } from './cars';
import { details } from './details';
import { h, listOf, type Child } from './dom';
import { lapsPage } from './laps';
import type { Page, PageContext } from './page';
import { rulesPage } from './regulations';
import { roster } from './roster';

const PAGES: { [Name in TabName]: Page<TabViews[Name]> } = {
  details: { label: 'details', draw: (_, { car, words }) => details(car, words) },
  roster: { label: 'roster', draw: (page, { words }) => roster(page, words) },
  cars: carsPage,
  laps: lapsPage,
  rules: rulesPage,
  admin: adminPage,
};

/** With more tabs than this, their arrows make way for the words. */
const MAX_TABS_WITH_ARROWS = 3;

export function openPage({ panel }: Partial<AppState>): Page<unknown> | undefined {
  return panel === undefined || panel === 'none' ? undefined : PAGES[panel];
}

export function tabStrip({ tabs, panel }: AppState, { words }: PageContext): Element {
  const names = listOf(tabs);
  const buttons = names.map((name) =>
    h(
      'button.tab',
      { type: 'button', 'data-action': 'panel', 'data-value': name, 'aria-expanded': String(panel === name) },
      words.texts[PAGES[name].label],
    ),
  );
  return h(names.length > MAX_TABS_WITH_ARROWS ? 'div.tabs.tight' : 'div.tabs', {}, buttons);
}

export function tabPanel(state: AppState, context: PageContext): Child {
  const view = state.panel === 'none' ? undefined : state[state.panel];
  return view !== undefined && openPage(state)?.draw(view, context);
}
