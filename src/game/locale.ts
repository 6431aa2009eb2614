import type { Locale } from '../protocol/to-app';
import { CATALOGUES, languageOf } from '../texts';
import type { ChatKey } from '../texts/en';
import { fill, type TextValues } from '../texts/fill';

function setting(key: string, fallback: string): string {
  const value = settings?.getValue?.(key);
  return typeof value === 'string' && value !== '' ? value : fallback;
}

export function playerLanguage(): keyof typeof CATALOGUES {
  return languageOf(setting('userLanguage', setting('uiLanguage', 'en')));
}

export function currentLocale(): Locale {
  const language = playerLanguage();
  return {
    language,
    texts: CATALOGUES[language].app,
    units: {
      length: setting('uiUnitLength', 'metric'),
      torque: setting('uiUnitTorque', 'metric'),
      weight: setting('uiUnitWeight', 'kg'),
      power: setting('uiUnitPower', 'kw'),
    },
  };
}

export function toast(kind: 'success' | 'warning' | 'error', text: string): void {
  // The game's toasts may render HTML.
  const msg = text.split('<').join('‹').split('>').join('›');
  guihooks.trigger('toastrMsg', { type: kind, title: 'Scrutineer', msg });
}

export function chatText(key: ChatKey, values: TextValues): string {
  return fill(CATALOGUES[playerLanguage()].chat[key], values);
}
