import type { ChatKey } from '../texts/en';
import type { TextValues } from '../texts/fill';
import type { CarEntry } from './to-game';

/** "B 226". */
export function ratingText(car: Pick<CarEntry, 'class' | 'pi'>): string {
  return car.pi === undefined ? '?' : `${car.class ?? '?'} ${car.pi}`;
}

type Judged = Pick<CarEntry, 'state' | 'hold' | 'graceS' | 'builtPi'>;

/** What to tell the owner about a verdict. The server says it in chat and the game as a toast. */
export function noticeKey(verdict: Judged, wasHeld: boolean): ChatKey | undefined {
  const isLive = verdict.builtPi !== undefined;
  if (verdict.graceS !== undefined) return isLive ? 'graceLive' : 'grace';
  if (isLive) return 'overLive';
  if (verdict.hold) return verdict.state === 'unrated' ? 'frozenUnrated' : 'frozen';
  if (verdict.state === 'over') return 'warned';
  return wasHeld && verdict.state !== 'measuring' ? 'released' : undefined;
}

export function noticeValues(car: Pick<CarEntry, 'model' | 'class' | 'pi' | 'graceS'>, limit: number): TextValues {
  return { model: car.model, rating: ratingText(car), limit, excess: (car.pi ?? limit) - limit, seconds: car.graceS };
}
