import { en, type Catalogue } from './en';

export const CATALOGUES = { en } satisfies Record<string, Catalogue>;

export type Language = keyof typeof CATALOGUES;

/** The catalogue for a game language such as "de_DE", "pt-BR" or "zh_Hans"; English if there is none. */
export function languageOf(gameLanguage: string): Language {
  const wanted = gameLanguage.toLowerCase().split('_').join('-');
  const base = wanted.split('-')[0];
  let best: Language = 'en';
  for (const language of (Object.keys(CATALOGUES) as Language[]).sort()) {
    if (language.toLowerCase() === wanted) return language;
    if (language.split('-')[0] === base) best = language;
  }
  return best;
}
