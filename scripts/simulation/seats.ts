import type { Random } from '../../src/analysis/random';
import { completeSpec } from '../../src/core/assume';
import { roundTo } from '../../src/core/data/numbers';
import { DRIVETRAINS, type Spec } from '../../src/core/spec';
import { TO_SERVER_EVENT } from '../../src/protocol/envelope';
import type { Measure } from '../../src/protocol/measure';
import type { World } from '../../src/sandbox/world';

/** A player and a car on the server alone, with no game behind them. */
export function seatCar(world: World, pid: number, vid: number, measure: Measure, model = 'car'): void {
  const { server } = world;
  const data = `USER:P${pid}:${pid}-${vid}:{"jbm":"${model}"}`;
  if (vid === 0) server.call('seat', pid, `P${pid}`, false, String(pid));
  server.fire('onVehicleSpawn', pid, vid, data);
  server.call('setVehicle', pid, vid, data);
  server.fire(TO_SERVER_EVENT, pid, JSON.stringify({ type: 'report', vid, seq: 1, measure }));
}

/** With every field that the probe fills, and as many digits. */
export function randomSpec(random: Random): Spec {
  const between = (min: number, max: number): number => roundTo(random.between(min, max), max > 100 ? 2 : 3);
  return completeSpec({
    massKg: between(700, 2500),
    powerKw: between(50, 600),
    drivetrain: random.pick(DRIVETRAINS),
    grip: between(0.8, 1.5),
    brakeForceN: between(12_000, 40_000),
    dragAreaM2: between(0.5, 1.2),
    downforceAreaM2: between(-0.3, 2),
    torqueNm: between(101, 900),
    fuelKg: between(20, 70),
    brakeTorqueNm: between(4000, 15_000),
    noLoadGrip: between(1.2, 2.2),
    gripBalance: between(0.9, 1.1),
    frontBrakeShare: between(0.5, 0.7),
    gearing: {
      powerShares: Array.from({ length: 20 }, (_, i) => between(0.045 * i, 0.05 * i)),
      gearSpeedsMs: [18, 31, 47, 61, 72, 85].map((speedMs) => between(speedMs, 1.1 * speedMs)),
      shiftTimeS: 0.35,
      spinEnergyJ: between(20_000, 90_000),
      lossShare: between(0, 0.05),
      lagShare: between(0, 0.6),
    },
    gearCount: 6,
    maxRpm: 7200,
    wheelCount: 4,
    induction: 'turbo',
  });
}
