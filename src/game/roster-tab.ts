import { parseDecimal } from '../core/data/decimal';
import { clamp } from '../core/data/numbers';
import { MAX_PI } from '../core/rating/formula';
import { WALKER_MODEL } from '../protocol/measure';
import type { RosterPage, RosterRow } from '../protocol/tabs';
import type { CarEntry, CarState } from '../protocol/to-game';
import { carNameSoon } from './names';
import { ownCars } from './own-cars';
import { session } from './session';
import type { Tab } from './tab';

/** More would take too much of a frame to send to the app. */
const ROWS_PER_PAGE = 30;

type PresentCar = CarEntry & { state: CarState };

let page = 1;

/** By PI and then by id. Grouping is several times quicker than sorting with a function. */
function idsFastestFirst(): string[] {
  const groups = new LuaMap<number, string[]>();
  for (const [id, { state, model, pi = -1 }] of session.roster) {
    if (state === 'gone' || model === WALKER_MODEL) continue;
    if (!groups.has(pi)) groups.set(pi, []);
    groups.get(pi)?.push(id);
  }
  const ids: string[] = [];
  for (let pi = MAX_PI; pi >= -1; pi--) {
    const group = groups.get(pi);
    if (group === undefined) continue;
    table.sort(group);
    for (const id of group) ids.push(id);
  }
  return ids;
}

function rowOf(entry: PresentCar): RosterRow {
  const { id, state, owner, pi, hold, powerPercent } = entry;
  const isOwn = ownCars.some(({ serverId }) => serverId === id);
  return {
    owner,
    model: carNameSoon(entry.model, entry.config),
    state,
    pi,
    class: entry.class,
    hold,
    powerPercent,
    isOwn,
    isInBreach: entry.breaches === undefined ? undefined : true,
  };
}

function view(): RosterPage {
  const ids = idsFastestFirst();
  const pages = Math.max(1, Math.ceil(ids.length / ROWS_PER_PAGE));
  page = clamp(page, 1, pages);
  const shown = ids.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE);
  return { rows: shown.map((id) => rowOf(session.roster.get(id) as PresentCar)), page, pages };
}

export const rosterTab: Tab<RosterPage> = {
  view,
  act: (_, wanted) => {
    page = Math.floor(parseDecimal(wanted) ?? 1);
  },
};
