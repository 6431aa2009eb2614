import { numberText } from '../core/data/numbers';
import type { AllTexts, ChatKey } from '../texts/en';
import { fill, type TextValues } from '../texts/fill';
import type { CarEntry, Restriction } from './to-game';

/** "B 226", or with a restrictor "C 199 (82%)". */
export function ratingText({
  pi,
  class: carClass,
  powerPercent,
}: Pick<CarEntry, 'class' | 'pi' | 'powerPercent'>): string {
  const restrictor = powerPercent === undefined ? '' : ` (${numberText(powerPercent)}%)`;
  return pi === undefined ? '?' : `${carClass ?? '?'} ${pi}${restrictor}`;
}

type Judged = Pick<CarEntry, 'state' | 'hold' | 'graceS' | 'builtPi' | 'powerPercent'>;

/** What to tell the owner about a verdict. The server says it in chat and the game as a toast. */
export function noticeKey(verdict: Judged, before: Pick<Judged, 'hold' | 'powerPercent'>): ChatKey | undefined {
  if (verdict.powerPercent !== undefined) return 'restrictedTo';
  const isLive = verdict.builtPi !== undefined;
  if (verdict.graceS !== undefined) return isLive ? 'graceLive' : 'grace';
  if (isLive) return 'overLive';
  if (verdict.hold) return verdict.state === 'unrated' ? 'frozenUnrated' : 'frozen';
  if (verdict.state === 'over') return 'warned';
  if (verdict.state === 'measuring') return undefined;
  return before.hold ? 'released' : before.powerPercent === undefined ? undefined : 'fullPower';
}

type Noticed = Pick<CarEntry, 'model' | 'class' | 'pi' | 'graceS' | 'powerPercent'>;

export function noticeValues({ model, pi, class: carClass, graceS, powerPercent }: Noticed, limit: number): TextValues {
  const rating = ratingText({ pi, class: carClass });
  return { model, rating, limit, excess: (pi ?? limit) - limit, seconds: graceS, percent: powerPercent };
}

/** For a car that is over: the offer of a restrictor, or why there is none. */
export function restrictorAdvice(
  { fitPercent, noFit }: Restriction,
  texts: AllTexts,
  { prefix, minPowerPercent }: { prefix: string; minPowerPercent: number },
): string | undefined {
  if (fitPercent !== undefined) return fill(texts.chat.fitOffer, { command: `${prefix} fit`, percent: fitPercent });
  return noFit === undefined ? undefined : fill(texts.app[noFit], { percent: minPowerPercent });
}
