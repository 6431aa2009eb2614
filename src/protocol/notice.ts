import { numberText } from '../core/data/numbers';
import type { Catalogue, ChatKey } from '../texts/en';
import { fill, type TextValues } from '../texts/fill';
import { breachTexts, chatWording } from './regulation-words';
import type { CarEntry, PublicRules, Restriction } from './to-game';

/** "B 226", or with a restrictor "C 199 (82%)". */
export function ratingText({
  pi,
  class: carClass,
  powerPercent,
}: Pick<CarEntry, 'class' | 'pi' | 'powerPercent'>): string {
  const restrictor = powerPercent === undefined ? '' : ` (${numberText(powerPercent)}%)`;
  return pi === undefined ? '?' : `${carClass ?? '?'} ${pi}${restrictor}`;
}

type Judged = Pick<CarEntry, 'state' | 'hold' | 'graceS' | 'builtPi' | 'powerPercent' | 'breaches'>;

/** What to tell the owner about a verdict. The server says it in chat and the game as a toast. */
export function noticeKey(verdict: Judged, before: Pick<Judged, 'hold' | 'powerPercent'>): ChatKey | undefined {
  if (verdict.breaches !== undefined)
    return verdict.graceS !== undefined ? 'graceBreach' : verdict.hold ? 'frozenBreach' : 'warnedBreach';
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

/** What follows the notice of a breach: each one, and the excess if the car is over the limit too. */
export function breachDetails(
  { pi = 0, breaches, model }: Pick<CarEntry, 'pi' | 'breaches' | 'model'>,
  { limit, regulations }: Pick<PublicRules, 'limit' | 'regulations'>,
  texts: Catalogue,
): string[] {
  if (breaches === undefined) return [];
  const details = breachTexts(breaches, regulations, model, chatWording(texts.app));
  return pi > limit ? [fill(texts.app.overBy, { excess: pi - limit, limit })].concat(details) : details;
}

/** For a car that is over: the offer of a restrictor, or why there is none. */
export function restrictorAdvice(
  { fitPercent, noFit }: Restriction,
  texts: Catalogue,
  { prefix, minPowerPercent }: { prefix: string; minPowerPercent: number },
): string | undefined {
  if (fitPercent !== undefined) return fill(texts.chat.fitOffer, { command: `${prefix} fit`, percent: fitPercent });
  return noFit === undefined ? undefined : fill(texts.app[noFit], { percent: minPowerPercent });
}
