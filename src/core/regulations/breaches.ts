import { roundTo } from '../data/numbers';
import type { Seen } from '../live/seen';
import type { Spec } from '../spec';
import { isListed, matchingNames } from './names';
import { FIGURE_RULES, type FigureRule, type ListRule, type Regulations } from './regulations';

/** A verdict names no more banned parts than this. */
export const MAX_PARTS_NAMED = 5;

/** Within this, measured downforce may be the measurement's own error. */
const LIVE_MARGIN_M2 = 0.2;

/** A `bannedParts` breach with no `name` means that the parts could not be read. */
export type Breach = { rule: ListRule; name?: string } | { rule: FigureRule; value: number; bound: number };

/** A car, as far as it is known. A rule about something that is absent here is not checked. */
export interface Entrant {
  model: string;
  spec?: Partial<Spec>;
  pi?: number;
  parts?: readonly string[] | 'unreadable';
}

export function isMinimum(rule: FigureRule): boolean {
  return rule === 'minPi' || rule === 'minMassKg';
}

function listBreaches(regulations: Regulations, { model, spec = {}, parts = [] }: Entrant): Breach[] {
  const { models, bannedModels, bannedParts, drivetrains, inductions } = regulations;
  const breaches: Breach[] = [];
  if (bannedModels !== undefined && isListed(bannedModels, model)) breaches.push({ rule: 'bannedModels', name: model });
  else if (models !== undefined && !isListed(models, model)) breaches.push({ rule: 'models', name: model });
  if (bannedParts !== undefined) {
    if (parts === 'unreadable') breaches.push({ rule: 'bannedParts' });
    else
      for (const name of matchingNames(bannedParts, parts, MAX_PARTS_NAMED))
        breaches.push({ rule: 'bannedParts', name });
  }
  if (spec.drivetrain !== undefined && drivetrains?.includes(spec.drivetrain) === false)
    breaches.push({ rule: 'drivetrains', name: spec.drivetrain });
  // A car with nothing but rockets has no induction, and so none of those allowed.
  const induction = spec.induction ?? ((spec.thrustN ?? 0) > 0 ? 'thrust' : undefined);
  if (induction !== undefined && inductions?.some((allowed) => allowed === induction) === false)
    breaches.push({ rule: 'inductions', name: induction });
  return breaches;
}

/** Every regulation that the car breaks, in the order of `RULES`. */
export function breachesOf(regulations: Regulations, entrant: Entrant): Breach[] {
  const { pi, spec = {} } = entrant;
  const values: Record<FigureRule, number | undefined> = {
    minPi: pi,
    // A restrictor's arithmetic can leave a car that is on the bound a hair over it.
    maxPowerKw: spec.powerKw === undefined ? undefined : roundTo(spec.powerKw, 3),
    minMassKg: spec.massKg,
    maxGrip: spec.grip,
    maxDownforceAreaM2: spec.downforceAreaM2,
  };
  const breaches = listBreaches(regulations, entrant);
  for (const rule of FIGURE_RULES) {
    const [value, bound] = [values[rule], regulations[rule]];
    if (value === undefined || bound === undefined) continue;
    if (isMinimum(rule) ? value < bound : value > bound) breaches.push({ rule, value, bound });
  }
  return breaches;
}

/** What a car that was built within the regulations has shown while driven: a drive mode's power, or a raised wing. */
export function seenBreaches(regulations: Regulations, built: Spec, { wheelPowerKw, aero }: Seen): Breach[] {
  const breaches: Breach[] = [];
  const check = (rule: FigureRule, asBuilt: number, value: number | undefined, margin: number): void => {
    const bound = regulations[rule];
    if (bound !== undefined && value !== undefined && asBuilt <= bound && value > bound + margin)
      breaches.push({ rule, value, bound });
  };
  // The vehicle tells of its power only when that is well over the build's.
  check('maxPowerKw', built.powerKw, wheelPowerKw, 0);
  check('maxDownforceAreaM2', built.downforceAreaM2, aero?.downforceAreaM2, LIVE_MARGIN_M2);
  return breaches;
}
