import { ar } from './ar';
import { cs } from './cs';
import { de } from './de';
import { en, type Catalogue } from './en';
import { es } from './es';
import { fr } from './fr';
import { he } from './he';
import { hu } from './hu';
import { it } from './it';
import { ja } from './ja';
import { pl } from './pl';
import { ptBR } from './pt-BR';
import { ptPT } from './pt-PT';
import { ru } from './ru';
import { sv } from './sv';
import { tr } from './tr';
import { uk } from './uk';
import { zhHans } from './zh-Hans';

export const CATALOGUES = {
  ar,
  cs,
  de,
  en,
  es,
  fr,
  he,
  hu,
  it,
  ja,
  pl,
  'pt-BR': ptBR,
  'pt-PT': ptPT,
  ru,
  sv,
  tr,
  uk,
  'zh-Hans': zhHans,
} satisfies Record<string, Catalogue>;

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
