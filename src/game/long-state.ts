import { CARS_PER_FRAME, decodeToGame, ROSTER_GAP, type CarEntry, type ToGame } from '../protocol/to-game';
import { wakeIn } from './clock';

/** A state message whose roster is too long to read in one frame. */
interface Unread {
  /** The start of the message, each car, and its end. */
  pieces: string[];
  cars: CarEntry[];
}

let queue: Unread[] = [];

/** Returns whether it is such a message. Shorter ones may overtake it, which their stamps allow. */
export function keepIfLong(payload: string): boolean {
  if (!payload.includes(ROSTER_GAP)) return false;
  queue.push({ pieces: payload.split(ROSTER_GAP), cars: [] });
  wakeIn(0);
  return true;
}

export function isReadingLongState(): boolean {
  return queue.length > 0;
}

export function forgetLongStates(): void {
  queue = [];
}

/** Reads a few cars, and gives the message once it is whole. */
export function continueLongState(): ToGame | undefined {
  if (queue.length === 0) return undefined;
  wakeIn(0);
  const { pieces, cars } = queue[0];
  const [from, last] = [1 + cars.length, pieces.length - 1];
  const batch = pieces.slice(from, Math.min(from + CARS_PER_FRAME, last));
  const isEnd = batch.length === 0;
  const message = decodeToGame(isEnd ? pieces[0] + pieces[last] : `{"type":"state","cars":[${batch.join('')}]}`);
  const isSound = message?.type === 'state' && message.cars.length === batch.length;
  if (isEnd || !isSound) queue.shift();
  if (!isSound) return undefined;
  for (const car of message.cars) cars.push(car);
  return isEnd ? { ...message, cars } : undefined;
}
