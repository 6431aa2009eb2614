import type { Oddities } from '../../core/live/live-spec';
import { GRAVITY_MS2 } from '../../core/physics/constants';
import { isStalled } from '../roster/sample';
import { allCars, ownerOf, type Car, type Player } from '../roster/state';
import { isExempt } from '../rules/access';
import { rules } from '../rules/in-force';
import { enforce } from '../verdicts/enforce';
import { flag } from '../verdicts/tell';

/** A server's change reaches its players at different times. */
const PATIENCE_S = 10;

interface Quantity {
  key: 'gravityMs2' | 'airDensityShare';
  standard: number;
  tolerance: number;
}

const GRAVITY: Quantity = { key: 'gravityMs2', standard: GRAVITY_MS2, tolerance: 0.15 };

/** The air is a tenth thinner a kilometre up a hill. */
const AIR: Quantity = { key: 'airDensityShare', standard: 1, tolerance: 0.1 };

function valueOf(car: Car, { key, standard }: Quantity): number {
  return car.seen?.[key] ?? standard;
}

/** What most players have, if most agree. Of two who differ, only the one at the game's standard can be believed. */
function usualValue(field: readonly Car[], quantity: Quantity): number | undefined {
  const values = field.map((car) => valueOf(car, quantity));
  table.sort(values);
  if (values.length === 2 && values.includes(quantity.standard)) return quantity.standard;
  const middle = values[Math.floor(values.length / 2)];
  const agreeing = values.filter((value) => Math.abs(value - middle) <= quantity.tolerance).length;
  return agreeing >= 2 && 2 * agreeing > values.length ? middle : undefined;
}

function oddShare(car: Car, quantity: Quantity, usual: number | undefined): number | undefined {
  const own = valueOf(car, quantity);
  if (usual === undefined || Math.abs(own - usual) <= quantity.tolerance) return undefined;
  return own / Math.max(usual, quantity.tolerance);
}

function flagOddities(car: Car, owner: Player, { gravityShare, airShare }: Oddities): void {
  const found: string[] = [];
  if (gravityShare !== undefined) found.push(string.format('%.2f times the gravity', gravityShare));
  if (airShare !== undefined) found.push(string.format('%.2f times the air density', airShare));
  const text = `measures ${found.join(' and ')} of most other players`;
  flag(car, owner, { reason: 'other gravity or air', text, figures: { gravityShare, airShare } });
}

function follow(car: Car, { gravityShare, airShare }: Oddities, atS: number): void {
  const { watch } = car;
  watch.oddSinceS = (gravityShare ?? airShare) === undefined ? undefined : (watch.oddSinceS ?? atS);
  const oddities = atS - (watch.oddSinceS ?? atS) >= PATIENCE_S ? { gravityShare, airShare } : undefined;
  const owner = ownerOf(car);
  const isSame = oddities?.gravityShare === car.oddities?.gravityShare && oddities?.airShare === car.oddities?.airShare;
  if (isSame || owner === undefined) return;
  car.oddities = oddities;
  if (oddities !== undefined && !isExempt(owner, car.model)) flagOddities(car, owner, oddities);
  enforce(car, owner, 'live');
}

/** Servers change gravity and temperature for everyone, so each car is compared with the other players'. */
export function compareSurroundings(atS: number): void {
  const { mode, settings } = rules();
  const isChecked = settings.liveCheck !== 'off' && mode !== 'off';
  // A paused vehicle has yet to notice a change.
  const running = allCars().filter((car) => car.measure?.status === 'rated' && !isStalled(car, atS));
  const field = isChecked ? running.filter((car, i) => i === 0 || running[i - 1].pid !== car.pid) : [];
  const [gravityMs2, airDensityShare] = [usualValue(field, GRAVITY), usualValue(field, AIR)];
  for (const car of running) {
    const airShare = oddShare(car, AIR, airDensityShare);
    const gravityShare = oddShare(car, GRAVITY, gravityMs2);
    follow(car, { gravityShare, airShare: (airShare ?? 0) > 1 ? airShare : undefined }, atS);
  }
}
