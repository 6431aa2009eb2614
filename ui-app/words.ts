import { GRAVITY_MS2, WATTS_PER_HP, WATTS_PER_PS } from '../src/core/physics/constants';
import type { Locale } from '../src/protocol/to-app';
import type { AppTexts } from '../src/texts/en';
import { fill } from '../src/texts/fill';

type Unit = [label: string, perSi: number, decimals?: number];
export type Quantity = 'powerKw' | 'torqueNm' | 'massKg' | 'forceN' | 'speedMs' | 'areaM2' | 'g' | 'seconds';

const LB_PER_KG = 2.20462;

/** The game calls metric horsepower "hp", and mechanical "bhp". */
function unitsOf({ power, torque, weight, length }: Locale['units']): Record<Quantity, Unit> {
  const mass: Unit = weight === 'lb' ? ['lb', LB_PER_KG] : ['kg', 1];
  return {
    powerKw: power === 'bhp' ? ['bhp', 1000 / WATTS_PER_HP] : power === 'hp' ? ['PS', 1000 / WATTS_PER_PS] : ['kW', 1],
    torqueNm: torque === 'imperial' ? ['lb·ft', 0.737562] : ['N·m', 1],
    massKg: mass,
    forceN: [mass[0], mass[1] / GRAVITY_MS2],
    speedMs: length === 'imperial' ? ['mph', 2.236936] : ['km/h', 3.6],
    areaM2: length === 'imperial' ? ['ft²', 10.7639, 1] : ['m²', 1, 2],
    g: ['g', 1, 2],
    seconds: ['s', 1, 1],
  };
}

/** Texts and numbers in the player's language and units. */
export interface Words {
  texts: AppTexts;
  isRightToLeft: boolean;
  say(key: keyof AppTexts, values: Record<string, string | number>): string;
  number(value: number): string;
  /** Advice is rounded to the safe side, so `round` can be given. */
  amount(quantity: Quantity, value: number, round?: (value: number) => number): string;
}

export function wordsFor({ language, texts, units }: Locale): Words {
  const isRightToLeft = language === 'ar' || language === 'he';
  const table = unitsOf(units);
  const format = (value: number, decimals: number): string =>
    (value + 0).toLocaleString(`${language}-u-nu-latn`, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  // Keeps "23 kW" or a name in one piece inside a right-to-left sentence.
  const isolated = (value: string | number): string => (isRightToLeft ? `\u2068${value}\u2069` : String(value));
  return {
    texts,
    isRightToLeft,
    say: (key, values) => {
      const safe: Record<string, string> = {};
      for (const [name, value] of Object.entries(values)) safe[name] = isolated(value);
      return fill(texts[key], safe);
    },
    number: (value) => format(value, 0),
    amount: (quantity, value, round = Math.round) => {
      const [label, perSi, decimals = 0] = table[quantity];
      const steps = round(Number((value * perSi * 10 ** decimals).toFixed(6)));
      return `${format(steps / 10 ** decimals, decimals)}\u00a0${label}`;
    },
  };
}
