import type { Gearing } from '../spec';
import type { Body } from './body';
import { MAX_SPEED_MS } from './constants';
import { gearsOf, powerShareAt, type Gear } from './gearing';

const STEPS = 24;

/** A car on a level straight, in its real gears. The body's power is the peak. */
export interface GearedCar {
  body: Body;
  gearing: Gearing;
  massKg: number;
  /** What the driven tyres can give at a speed. */
  tractionMs2: (this: void, speedMs: number) => number;
}

function coastingMs2(body: Body, speedMs: number): number {
  return body.thrustMs2 - body.dragPerM * speedMs * speedMs - body.rollingMs2;
}

/** The acceleration in one gear. The engine has to spin itself up too. */
function surplusMs2(car: GearedCar, speedMs: number, gear: Gear): number {
  const { body, gearing, massKg } = car;
  const netMs2 = coastingMs2(body, speedMs);
  const engineMs2 = (body.powerWPerKg * (1 - (gearing.lossShare ?? 0)) * powerShareAt(gear, speedMs)) / speedMs;
  const spinShare = speedMs > gear.speedMs ? 0 : (2 * (gearing.spinEnergyJ ?? 0)) / (massKg * gear.speedMs ** 2);
  return Math.min((engineMs2 + netMs2) / (1 + spinShare), car.tractionMs2(speedMs) + netMs2);
}

/** Always in the gear that pulls hardest, as the game shifts. Absent if the car never gets there. */
export function gearedSprintS(car: GearedCar, fromMs: number, toMs: number): number | undefined {
  const gears = gearsOf(car.gearing);
  if (!gears.some((each) => surplusMs2(car, toMs, each) > 0)) return undefined;
  const stepMs = (toMs - fromMs) / STEPS;
  let [timeS, gear] = [0, 0];
  for (let step = 0; step < STEPS; step++) {
    const speedMs = fromMs + (step + 0.5) * stepMs;
    const surpluses = gears.map((each) => surplusMs2(car, speedMs, each));
    const best = surpluses.indexOf(Math.max(...surpluses));
    // The speed that is lost during a shift has to be made up too.
    const shiftS = step > 0 && best > gear ? car.gearing.shiftTimeS : 0;
    timeS += shiftS + Math.max(stepMs - shiftS * coastingMs2(car.body, speedMs), 0) / Math.max(surpluses[best], 1e-3);
    gear = Math.max(gear, best);
  }
  return timeS;
}

export function gearedTopSpeedMs(car: GearedCar): number {
  const gears = gearsOf(car.gearing);
  const canHold = (speedMs: number): boolean => {
    for (let gear = gears.length - 1; gear >= 0; gear--) {
      if (surplusMs2(car, speedMs, gears[gear]) > 0) return true;
      if (gears[gear].speedMs < speedMs) break;
    }
    return false;
  };
  let [lowMs, highMs] = [0, MAX_SPEED_MS];
  for (let i = 0; i < 18; i++) {
    const middleMs = (lowMs + highMs) / 2;
    if (canHold(middleMs)) lowMs = middleMs;
    else highMs = middleMs;
  }
  return lowMs;
}
