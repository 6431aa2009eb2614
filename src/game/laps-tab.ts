import type { Board, LapsView, OwnLaps } from '../protocol/laps';
import type { ToGame } from '../protocol/to-game';
import { carNameSoon } from './names';
import type { Tab } from './tab';

let board: Board | undefined;
let own: OwnLaps | undefined;

export function takeLaps(message: Extract<ToGame, { type: 'board' | 'ownLaps' }>): void {
  if (message.type === 'ownLaps') own = message;
  else if (message.stamp > (board?.stamp ?? -1)) board = message;
}

export function forgetLaps(): void {
  board = undefined;
  own = undefined;
}

function view(): LapsView {
  const { track = '', rows = [] } = board ?? {};
  const { player, lastS, bestS, voided }: Partial<OwnLaps> = own?.track === track ? own : {};
  const named = rows.map((row) => ({ ...row, model: carNameSoon(row.model), isOwn: row.player === player }));
  return { track, rows: named, lastS, bestS, voided };
}

export const lapsTab: Tab<LapsView> = { isOffered: () => board?.track !== undefined, view };
