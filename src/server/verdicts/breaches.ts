import { breachesOf, seenBreaches, type Breach, type Entrant } from '../../core/regulations/breaches';
import type { Spec } from '../../core/spec';
import type { Car } from '../roster/state';
import { rules } from '../rules/in-force';

/**
 * What the spawn data and the owner's game have found. BeamMP sends a part change late or never, so data from before
 * the game's latest change does not count: it would hold a player for a part that they have taken off.
 */
function suspectParts({ spawnParts, ownParts }: Car): Entrant['parts'] {
  const inData = spawnParts?.banned ?? [];
  if (ownParts === undefined || inData === 'unreadable') return inData;
  const isDataCurrent = ownParts.edits !== undefined && ownParts.edits === spawnParts?.edits;
  return isDataCurrent ? inData.concat(ownParts.banned) : ownParts.banned;
}

/** A new car gets no verdict before its parts have been read. */
export function awaitsParts(car: Car): boolean {
  return car.spawnParts === undefined && car.partsReading !== undefined;
}

export function breachesBy(car: Car, spec?: Spec, pi?: number): Breach[] {
  const { mode, regulations } = rules();
  return mode === 'off' ? [] : breachesOf(regulations, { model: car.model, spec, pi, parts: suspectParts(car) });
}

export function liveBreachesBy({ seen }: Car, built: Spec): Breach[] {
  const { mode, regulations, settings } = rules();
  return seen === undefined || mode === 'off' || settings.liveCheck === 'off'
    ? []
    : seenBreaches(regulations, built, seen);
}
