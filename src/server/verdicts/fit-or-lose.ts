import { writeJson } from '../../core/data/json-write';
import type { Car, Player } from '../roster/state';
import { enforce } from './enforce';
import { flag, type Flag } from './tell';

/** Returns whether the verdict changed, which the owner has then been told. */
export function wishRestrictor(car: Car, owner: Player, isWanted: boolean): boolean {
  const before = writeJson(car.verdict);
  car.wantsRestrictor = isWanted;
  enforce(car, owner, 'other');
  return writeJson(car.verdict) !== before;
}

const SLIPPED: Flag = {
  reason: 'restrictor does not hold',
  text: 'has more power than its restrictor should leave it, so it has lost the restrictor',
};

/** Until its parts change: reloading the same build would only buy another run. */
export function loseRestrictor(car: Car, owner: Player, overCapKw?: number): void {
  flag(car, owner, { ...SLIPPED, figures: { overCapKw } });
  car.slippedBuild = car.measureText;
  enforce(car, owner, 'live');
}
