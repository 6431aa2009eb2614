import { writeJson } from '../core/data/json-write';
import { TO_APP_EVENT, type AppState, type VoteView } from '../protocol/to-app';
import { carInView, secondsLeft } from './car-view';
import { wakeIn } from './clock';
import { currentLocale } from './locale';
import { session, stale } from './session';
import { keepsView, tabSections } from './tabs';

/** Each section as the app last got it: its JSON, or a view that is kept. */
let sent: Partial<Record<keyof AppState, unknown>> = {};
let isCountingDown = false;

export function forgetWhatAppHas(): void {
  sent = {};
  stale.app = true;
}

function voteView(): VoteView | false {
  const vote = session.vote;
  if (vote === undefined || vote.options.length === 0) return false;
  const { options, counts, durationS } = vote;
  return { options, counts, durationS, leftS: secondsLeft(vote.leftS, vote.heardAtS), choice: session.voteChoice };
}

/** Sends the sections that changed. Countdowns are sent from here too, so the app needs no clock of its own. */
export function refreshApp(): void {
  if (!stale.app && !isCountingDown) return;
  stale.app = false;
  const state: AppState = { locale: currentLocale(), car: carInView(), vote: voteView(), ...tabSections() };
  isCountingDown = (state.vote !== false && state.vote.leftS > 0) || (state.car.graceS ?? 0) > 0;
  if (isCountingDown) wakeIn(0.25);
  const changed: Record<string, unknown> = {};
  for (const section of Object.keys(state) as (keyof AppState)[]) {
    const { language, units } = state.locale;
    const value = section === 'locale' ? { language, units } : state[section];
    const mark = keepsView(section) ? value : writeJson(value);
    if (sent[section] !== mark) changed[section] = state[section];
    sent[section] = mark;
  }
  if (Object.keys(changed).length > 0) guihooks.trigger(TO_APP_EVENT, changed);
}
