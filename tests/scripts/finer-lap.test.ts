import { describe, expect, it } from 'vitest';
import type { Car, CarAxle, Gear } from '../../scripts/accuracy/search/car';
import { brakingN, tractionN } from '../../scripts/accuracy/search/forces';
import { bestTimeS, truePoints } from '../../scripts/accuracy/search/lap';
import { shiftPlan } from '../../scripts/accuracy/search/shifts';
import { lapOfBends, standingStart } from '../../src/core/physics/course';

const WEIGHT_N = 9810;
const AXLE: CarAxle = { tyre: { frictionCoef: 1 }, weightShare: 0.5, brakeN: 1e5, isDriven: true };
const gearsOf = (...speedsMs: number[]): Gear[] => speedsMs.map((speedMs) => ({ shortMs: speedMs, longMs: speedMs }));
const curveOf = (peakW: number): number[] => Array.from({ length: 101 }, (_, i) => (peakW * i) / 100);

const CAR: Car = {
  massKg: 1000,
  axles: [AXLE, AXLE],
  cgHeightM: 0.5,
  wheelbaseM: 2.5,
  trackWidthM: 1.6,
  dragAreaM2: 0,
  downforceAreaM2: 0,
  thrustN: 0,
  powersW: curveOf(150_000),
  peakRevs: 1,
  slipRevs: 0.5,
  regenShare: 0,
  gears: gearsOf(20, 30, 42, 56, 70),
  shiftS: 0.25,
};

describe('the finer lap model', () => {
  it.each<[string, Partial<Car>, number]>([
    ['the tyres', {}, 1],
    ['the weaker axle', { axles: [{ ...AXLE, tyre: { frictionCoef: 0.7 } }, AXLE] }, 0.7],
    ['rollover', { cgHeightM: 1.6 }, 0.5],
  ])('laps a circle at the limit of %s', (_, change, lateralG) => {
    const exactS = (2 * Math.PI * 50) / Math.sqrt(lateralG * 9.81 * 50);
    expect(bestTimeS({ ...CAR, ...change }, lapOfBends([[50, 360, 0]]))).toBeCloseTo(exactS, 2);
  });

  it('accelerates evenly when only the tyres limit it', () => {
    const car = { ...CAR, powersW: curveOf(1e7), gears: gearsOf(50) };
    expect(bestTimeS(car, standingStart(400))).toBeCloseTo(Math.sqrt(800 / (0.985 * 9.81)), 2);
  });

  it('moves load onto the driven rear axle and the braked front one', () => {
    const car: Car = {
      ...CAR,
      axles: [
        { ...AXLE, isDriven: false },
        { ...AXLE, brakeN: 0 },
      ],
    };
    expect(tractionN(car, 10)).toBeCloseTo((0.5 * WEIGHT_N) / (1 - 0.2), 0);
    expect(brakingN(car, 10, 0)).toBeCloseTo((0.5 * WEIGHT_N) / (1 - 0.2), 0);
  });

  it('skips a gear that is not worth its shift', () => {
    const plan = shiftPlan({ ...CAR, gears: gearsOf(25, 25.5, 45) }, () => Infinity, 15, 44);
    expect(plan).toHaveLength(2);
  });

  it('gains from quicker shifts, and nothing from another final drive', () => {
    expect(truePoints({ ...CAR, shiftS: 0.03 })).toBeGreaterThan(truePoints(CAR) + 2);
    expect(truePoints({ ...CAR, gears: gearsOf(10, 15, 21, 28, 35) })).toBeCloseTo(truePoints(CAR), 3);
  });
});
