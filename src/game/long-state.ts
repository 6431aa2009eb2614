import { decodeToGame, STATE_START, type ToGame } from '../protocol/to-game';
import { wakeIn } from './clock';
import { advance, spend, WHOLE_FRAME, type Steps } from './steps';

/** A state with a long roster, formula or regulations is read over several frames. */
const MAX_BYTES_AT_ONCE = 2500;
const MEMBERS_PER_FRAME = 200;

let queue: Steps<void>[] = [];
let lastRead: ToGame | undefined;

// eslint-disable-next-line require-yield -- the parser yields for it, from within its coroutine.
function* read(payload: string): Steps<void> {
  let members = 0;
  lastRead = decodeToGame(payload, () => {
    members++;
    if (members % MEMBERS_PER_FRAME === 0) coroutine.yield(WHOLE_FRAME);
  });
}

/** Returns whether it is such a message. Shorter ones may overtake it, which their stamps allow. */
export function keepIfLong(payload: string): boolean {
  if (payload.length <= MAX_BYTES_AT_ONCE || !payload.startsWith(STATE_START)) return false;
  queue.push(read(payload));
  wakeIn(0);
  return true;
}

export function isReadingLongState(): boolean {
  return queue.length > 0;
}

export function forgetLongStates(): void {
  queue = [];
}

/** Reads on, and gives the message once it is whole. */
export function continueLongState(): ToGame | undefined {
  lastRead = undefined;
  if (queue.length === 0 || advance(queue[0]) !== undefined) return undefined;
  queue.shift();
  wakeIn(0);
  spend(WHOLE_FRAME);
  return lastRead;
}
