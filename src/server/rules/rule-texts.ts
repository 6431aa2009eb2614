import { classOf } from '../../core/rating/formula';
import type { Language } from '../../texts';
import type { ScheduledEvent } from '../config/event';
import { NO_TRACK } from '../config/kinds';
import { textIn } from '../roster/chat';
import { rules } from './in-force';

export function limitText(language: Language): string {
  const { limit, mode, formula } = rules();
  if (mode === 'off') return textIn(language, 'noLimit');
  return textIn(language, 'limitIs', { limit, class: classOf(limit, formula), formula: formula.name });
}

/** "≤ B, rally": the same in every language. */
export function eventRulesText({ limit, formula, mode, track }: ScheduledEvent): string {
  const parts: string[] = [];
  if (limit !== undefined) parts.push(`PI ≤ ${limit}`);
  if (formula !== undefined) parts.push(formula);
  if (mode !== undefined) parts.push(mode);
  if (track !== undefined && track !== NO_TRACK) parts.push(track);
  return parts.join(', ');
}
