import { textIn } from '../roster/chat';
import { soonestFirst } from '../rules/calendar';
import { recomputeRules, rules } from '../rules/in-force';
import { eventRulesText } from '../rules/rule-texts';
import { applyRules } from './apply-rules';
import { proclaim } from './proclaim';

let lastMinute = Math.floor(os.time() / 60);

/** Starts, ends and announces events. All of that falls on whole minutes. */
export function followSchedule(): void {
  const minute = Math.floor(os.time() / 60);
  if (minute === lastMinute) return;
  const [fromS, toS] = [lastMinute * 60, minute * 60];
  lastMinute = minute;
  const { runs, settings } = rules();
  if (settings.schedule.length === 0) return;
  const isPassed = (timeS: number): boolean => timeS > fromS && timeS <= toS;
  // Any other step than one minute means that the server's clock was set.
  if (toS - fromS !== 60 || runs.some(({ startS, endS }) => isPassed(startS) || isPassed(endS))) applyRules('schedule');
  else if (minute % 60 === 0) recomputeRules();
  for (const { event, startS } of soonestFirst(rules().runs)) {
    const minutes = Math.floor((startS - toS) / 60);
    if (!settings.announceMinutes.includes(minutes)) continue;
    proclaim((language) =>
      textIn(language, 'eventSoon', { name: event.name, minutes, rules: eventRulesText(event, language) }),
    );
  }
}
