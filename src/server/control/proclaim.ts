import type { Language } from '../../texts';
import { tellChatHook } from '../records/chat-hook';
import { announce, textIn } from '../roster/chat';
import { runKey, type Run } from '../rules/calendar';
import { eventRulesText } from '../rules/rule-texts';

/** Tells the players, and Discord too. */
export function proclaim(textFor: (language: Language) => string): void {
  announce(textFor);
  tellChatHook(textFor('en'));
}

export function announceEvents(ended: Run | undefined, started: Run | undefined): void {
  if ((ended === undefined ? '' : runKey(ended)) === (started === undefined ? '' : runKey(started))) return;
  if (ended !== undefined && (started === undefined || ended.endS <= os.time())) {
    proclaim((language) => textIn(language, 'eventEnded', { name: ended.event.name }));
  }
  if (started === undefined) return;
  const { event, endS } = started;
  const time = os.date('%H:%M', endS);
  proclaim((language) =>
    textIn(language, 'eventStarted', { name: event.name, time, rules: eventRulesText(event, language) }),
  );
}
