import { buildKey, type GaragePage, type GarageRow } from '../../protocol/garage';
import { wakeIn } from '../clock';
import { sendToServer } from '../multiplayer';
import { spend, WHOLE_FRAME } from '../steps';

/** Our copy of the server's list. */
export interface ServerGarage {
  edition: number;
  rowCount: number;
  builds: LuaMap<string, GarageRow>;
  /** By model in lower case. */
  adjustments: LuaMap<string, number>;
}

function emptyGarage(edition: number): ServerGarage {
  return { edition, rowCount: 0, builds: new LuaMap(), adjustments: new LuaMap() };
}

let garage = emptyGarage(0);
let isAsked = false;

export function serverGarage(): ServerGarage {
  return garage;
}

export function forgetServerGarage(): void {
  garage = emptyGarage(0);
  isAsked = false;
}

/** An ask can be lost, as to a server that limits our messages. */
export function askAgain(): void {
  isAsked = false;
}

/** Keeps one ask open, which the server answers when it has news. */
export function keepAsking(): void {
  if (!isAsked) sendToServer({ type: 'garage', edition: garage.edition, from: garage.rowCount });
  isAsked = true;
}

export function takeGaragePage({ edition, from, rows }: GaragePage): void {
  isAsked = false;
  spend(WHOLE_FRAME);
  wakeIn(0);
  if (edition !== garage.edition) garage = emptyGarage(edition);
  if (from !== garage.rowCount) return;
  garage.rowCount += rows.length;
  for (const row of rows) {
    if (row.config === undefined) garage.adjustments.set(row.model, row.adjustment ?? 0);
    else garage.builds.set(buildKey(row.model, row.config), row);
  }
}
