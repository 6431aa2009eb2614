import type { Car, Gear } from './car';
import { engineN, resistanceN, type BySpeed } from './forces';

/** One gear, and the speed at which the driver leaves it. */
export interface Stint {
  gear: Gear;
  untilMs: number;
}

const BANDS = 40;
const MIN_NET_N = 1;

/**
 * The quickest gears from one speed to another, by dynamic programming over bands of speed.
 * A second spent near the final speed loses little ground, so time is weighted by the speed still to gain.
 */
export function shiftPlan(car: Car, traction: BySpeed, fromMs: number, toMs: number): Stint[] {
  const gears = car.gears.filter(({ longMs }) => longMs > fromMs);
  if (gears.length <= 1 || toMs <= fromMs)
    return [{ gear: gears.at(0) ?? car.gears[car.gears.length - 1], untilMs: Infinity }];
  const bandMs = (toMs - fromMs) / BANDS;
  const costsS = gears.map(() => 0);
  const plans = gears.map((): Stint[] => []);
  for (let band = 0; band < BANDS; band++) {
    const speedMs = fromMs + (band + 0.5) * bandMs;
    const [weight, dragN, mostN] = [1 - speedMs / toMs, resistanceN(car, speedMs), traction(speedMs)];
    let [lowerS, lower] = [Infinity, 0];
    for (let i = 0; i < gears.length; i++) {
      const netN = Math.max(Math.min(engineN(car, gears[i], speedMs), mostN) + car.thrustN - dragN, MIN_NET_N);
      const shiftedS = lowerS + weight * car.shiftS * (1 + dragN / netN);
      if (shiftedS < costsS[i]) {
        // At a band's edge the old gear has up to half a band left before its limit.
        const isAtLimit = gears[lower].longMs < speedMs;
        const untilMs = isAtLimit ? gears[lower].longMs : speedMs - bandMs / 2;
        [costsS[i], plans[i]] = [shiftedS, [...plans[lower], { gear: gears[lower], untilMs }]];
      }
      if (costsS[i] < lowerS) [lowerS, lower] = [costsS[i], i];
      costsS[i] += (weight * car.massKg * bandMs) / netN;
    }
  }
  const last = costsS.indexOf(Math.min(...costsS));
  return [...plans[last], { gear: gears[last], untilMs: Infinity }];
}

/** The same without its last shift: the driver stays on the limiter up to the braking point. */
export function held(plan: readonly Stint[]): Stint[] {
  return [...plan.slice(0, -2), { gear: plan[plan.length - 2].gear, untilMs: Infinity }];
}
