import { MAX_PARTS_NAMED } from '../core/regulations/breaches';
import { matchingNames } from '../core/regulations/names';
import { MAX_PART_BYTES } from '../core/regulations/regulations';
import type { PartsCheck } from '../protocol/to-server';
import { editsOf, fittedParts } from './fitted-parts';
import type { OwnCar } from './own-cars';
import { session } from './session';
import { spend, WHOLE_FRAME } from './steps';

export function isPartsCheckDue({ checked, request }: OwnCar): boolean {
  const patterns = session.rules?.regulations.bannedParts;
  return patterns !== undefined && (checked?.patterns !== patterns || checked.request !== request);
}

/** Nothing if a rule needs the parts and this game does not tell them: then the server goes by the spawn data. */
export function partsCheck(car: OwnCar): PartsCheck | undefined {
  const patterns = session.rules?.regulations.bannedParts;
  if (patterns === undefined) return { edits: editsOf(car.gameId), banned: [] };
  if (isPartsCheckDue(car)) {
    const parts = fittedParts(car);
    const banned = parts === undefined ? undefined : matchingNames(patterns, parts, MAX_PARTS_NAMED);
    spend(WHOLE_FRAME);
    car.checked = { patterns, request: car.request, banned };
  }
  const banned = car.checked?.banned;
  return banned === undefined ? undefined : { edits: editsOf(car.gameId), banned: fitting(banned) };
}

/** As many as a report has room for. */
function fitting(names: readonly string[]): string[] {
  let bytes = 0;
  return names.filter((name) => (bytes += name.length) <= MAX_PART_BYTES);
}
