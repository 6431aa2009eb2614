import { trimmed } from '../core/data/text';
import { CLASSES, topOfClass } from '../core/rating/formula';
import { valuesInOrder } from '../lua/in-order';
import { MAX_REPLY_LINES, type AdminFacts } from '../protocol/admin';
import { ADMIN_SECTIONS } from '../protocol/admin-view';
import type { AdminCar, AdminSection, AdminView, CarsSection, RegulationsSection } from '../protocol/admin-view';
import { WALKER_MODEL } from '../protocol/measure';
import type { PublicRules } from '../protocol/to-game';
import { fittedParts } from './fitted-parts';
import { sendToServer } from './multiplayer';
import { carNameSoon, modelName } from './names';
import { ownCar } from './own-cars';
import { liveEntry, session } from './session';
import type { Tab } from './tab';

const MAX_CARS_SHOWN = 20;

let section: AdminSection = 'Limit';
let search = '';
let reply: string[] = [];

/** A slow command answers more than once. */
export function takeReply(lines: readonly string[]): void {
  reply = reply.concat(lines).slice(-MAX_REPLY_LINES);
}

function ownBuild(): RegulationsSection['own'] {
  const car = ownCar(getPlayerVehicle(0)?.getId() ?? -1);
  const entry = liveEntry(car?.serverId);
  if (car === undefined || entry === undefined || car.model === WALKER_MODEL) return undefined;
  // The model as the server spells it, since that is what a rule must match.
  return { model: entry.model, name: modelName(car.model), parts: fittedParts(car) };
}

function carsSection({ exemptModels, exemptPlayers }: AdminFacts): CarsSection {
  const cars: AdminCar[] = [];
  let more = 0;
  for (const entry of valuesInOrder(session.roster)) {
    const { id, state, owner, model, pi, adjustment = 0 } = entry;
    if (state === 'gone' || model === WALKER_MODEL || !`${owner} ${model}`.toLowerCase().includes(search)) continue;
    if (cars.length >= MAX_CARS_SHOWN) {
      more++;
      continue;
    }
    const isPlayerExempt = exemptPlayers.includes(owner.toLowerCase());
    const isModelExempt = exemptModels.includes(model.toLowerCase());
    const name = carNameSoon(model);
    cars.push({ id, owner, model, name, pi, class: entry.class, adjustment, isPlayerExempt, isModelExempt });
  }
  return { cars, more };
}

function viewOf(facts: AdminFacts, rules: PublicRules): AdminView {
  const { limit, mode, regulations } = rules;
  const { formula, formulas, restrictor, voteEnabled, flags } = facts;
  if (section === 'Regulations') return { section, reply, regulations, own: ownBuild() };
  if (section === 'Cars') return { section, reply, ...carsSection(facts) };
  if (section === 'Checks') return { section, reply, flags };
  const topOf = CLASSES.find((carClass) => topOfClass(carClass, rules.formula) === limit);
  const isVoting = (session.vote?.options.length ?? 0) > 0;
  return { section, reply, limit, topOf, mode, formula, formulas, restrictor, voteEnabled, isVoting };
}

/** Showing the tab grants nothing: the server checks each command as if it had been typed. */
export const adminTab: Tab<AdminView> = {
  isOffered: () => session.rules !== undefined && session.standing?.admin !== undefined,
  view: () => viewOf(session.standing?.admin as AdminFacts, session.rules as PublicRules),
  act: (action, value) => {
    reply = [];
    if (action === 'run') sendToServer({ type: 'command', line: value });
    else if (action === 'search') search = trimmed(value).toLowerCase();
    else if (action === 'section') section = ADMIN_SECTIONS.find((known) => known === value) ?? section;
  },
};
