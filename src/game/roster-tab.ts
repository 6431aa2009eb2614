import { valuesInOrder } from '../lua/in-order';
import { WALKER_MODEL } from '../protocol/measure';
import type { RosterRow } from '../protocol/tabs';
import { carNameSoon } from './names';
import { ownCars } from './own-cars';
import { session } from './session';
import type { Tab } from './tab';

function rosterRows(): RosterRow[] {
  const ownIds = new LuaSet<string>();
  for (const car of ownCars) if (car.serverId !== undefined) ownIds.add(car.serverId);
  const rows: RosterRow[] = [];
  for (const entry of valuesInOrder(session.roster)) {
    const { id, state, owner, model, pi, hold, powerPercent } = entry;
    if (state === 'gone' || model === WALKER_MODEL) continue;
    rows.push({
      owner,
      model: carNameSoon(model, entry.config),
      state,
      isInBreach: entry.breaches === undefined ? undefined : true,
      pi,
      class: entry.class,
      hold,
      powerPercent,
      isOwn: ownIds.has(id),
    });
  }
  return rows;
}

export const rosterTab: Tab<RosterRow[]> = { view: rosterRows };
