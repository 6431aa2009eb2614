import { classOf } from '../../core/rating/formula';
import { chatWording, regulationClauses } from '../../protocol/regulation-words';
import { CATALOGUES, type Language } from '../../texts';
import type { ScheduledEvent } from '../config/event';
import { NO_TRACK } from '../config/kinds';
import { textIn } from '../roster/chat';
import { rules } from './in-force';

export function limitText(language: Language): string {
  const { limit, mode, formula } = rules();
  if (mode === 'off') return textIn(language, 'noLimit');
  return textIn(language, 'limitIs', { limit, class: classOf(limit, formula), formula: formula.name });
}

/** One line for each regulation. */
export function regulationLines(language: Language, regulations = rules().regulations): string[] {
  const clauses = regulationClauses(regulations, chatWording(CATALOGUES[language].app));
  return clauses.map(({ label, value }) => `${label}: ${value}`);
}

export function regulationsText(language: Language): string {
  const lines = regulationLines(language);
  return lines.length === 0
    ? textIn(language, 'noRegulations')
    : textIn(language, 'regulationsAre', { rules: lines.join(' · ') });
}

/** "PI ≤ B, rally", and then its regulations. */
export function eventRulesText(event: ScheduledEvent, language: Language): string {
  const { limit, formula, mode, track, regulations } = event;
  const parts: string[] = [];
  if (limit !== undefined) parts.push(`PI ≤ ${limit}`);
  if (formula !== undefined) parts.push(formula);
  if (mode !== undefined) parts.push(mode);
  if (track !== undefined && track !== NO_TRACK) parts.push(track);
  const clauses = regulationLines(language, regulations ?? {});
  const all = parts.length === 0 ? clauses : [parts.join(', ')].concat(clauses);
  return all.length === 0 ? '–' : all.join(' · ');
}
