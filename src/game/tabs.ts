import type { TabName, TabViews } from '../protocol/tabs';
import type { Panel } from '../protocol/to-app';
import { adminTab } from './admin-tab';
import { carsTab } from './catalogue/tab';
import { wakeIn } from './clock';
import { lapsTab } from './laps-tab';
import { preferences, readPanel, savePreferences } from './preferences';
import { rosterTab } from './roster-tab';
import { rulesTab } from './rules-tab';
import { stale } from './session';
import type { Tab } from './tab';

type Entry = { [Name in TabName]: [Name, Tab<TabViews[Name]>] }[TabName];

/** In the order of the strip. */
const TABS: Entry[] = [
  ['details', { view: () => true }],
  ['roster', rosterTab],
  ['cars', carsTab],
  ['laps', lapsTab],
  ['rules', rulesTab],
  ['admin', adminTab],
];

let chosen: string | undefined;

function offered(): Entry[] {
  return TABS.filter(([, tab]) => tab.isOffered?.() !== false);
}

function opened(): Entry | undefined {
  chosen ??= preferences().panel;
  if (chosen === 'none') return undefined;
  const entry = TABS.find(([name, tab]) => name === chosen && tab.isOffered?.() !== false);
  if (entry === undefined) chosen = 'none';
  return entry;
}

/** Only the details and the roster open again at the next visit: the others cost work, or belong to one server. */
export function openTab(name: string): void {
  chosen = name;
  const kept = readPanel(name, 'panel');
  savePreferences({ panel: kept.ok ? kept.value : 'none' });
  opened()?.[1].open?.();
  stale.app = true;
  wakeIn(0);
}

export function workInTab(): void {
  opened()?.[1].work?.();
}

export function actInOpenTab(action: string, value: string): void {
  opened()?.[1].act?.(action, value);
  stale.app = true;
  wakeIn(0);
}

/** The strip, and the open tab's view under the tab's name. */
export function tabSections(): { tabs: TabName[]; panel: Panel } & Partial<TabViews> {
  const tabs = offered().map(([name]) => name);
  const entry = opened();
  return entry === undefined ? { tabs, panel: 'none' } : { tabs, panel: entry[0], [entry[0]]: entry[1].view() };
}
