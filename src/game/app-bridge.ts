import { isSame } from '../lua/is-same';
import { TO_APP_EVENT, type AppState, type VoteView } from '../protocol/to-app';
import { carInView, secondsLeft } from './car-view';
import { wakeIn } from './clock';
import { currentLocale } from './locale';
import { session, stale } from './session';
import { spend, WHOLE_FRAME } from './steps';
import { tabSections } from './tabs';

/** Each section as the app last got it. */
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
  spend(WHOLE_FRAME);
  const state: AppState = { locale: currentLocale(), car: carInView(), vote: voteView(), ...tabSections() };
  isCountingDown = (state.vote !== false && state.vote.leftS > 0) || (state.car.graceS ?? 0) > 0;
  if (isCountingDown) wakeIn(0.25);
  const changed: Record<string, unknown> = {};
  for (const section of Object.keys(state) as (keyof AppState)[]) {
    if (!isSame(sent[section], state[section])) changed[section] = state[section];
    sent[section] = state[section];
  }
  if (Object.keys(changed).length > 0) guihooks.trigger(TO_APP_EVENT, changed);
}
