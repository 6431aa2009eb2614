import { Random } from '../../src/analysis/random';
import { completeSpec } from '../../src/core/assume';
import { World } from '../../src/sandbox/world';
import { Drive, type Tricks } from './drive';
import { seatCar } from './seats';

const CARS_AT_ONCE = 100;
const STEP_S = 0.1;
const TOW_ROPE_M = 8;

function caughtInBatch(random: Random, count: number, tricks: Tricks, lengthS: number): number {
  const world = new World({ config: { limit: tricks.isHeld === true ? 0 : 999, exemptModels: ['tractor'] } });
  const drives = Array.from({ length: count }, (_, pid) => new Drive(random, pid, tricks));
  drives.forEach(({ massKg, powerKw }, pid) => {
    seatCar(world, pid, 0, {
      status: 'rated',
      spec: completeSpec({ massKg, powerKw: powerKw * (tricks.declaredShare ?? 1), drivetrain: 'AWD' }),
    });
    seatCar(
      world,
      pid,
      1,
      { status: 'rated', spec: completeSpec({ massKg: 2000, powerKw: 5000, drivetrain: 'AWD' }) },
      'tractor',
    );
  });
  for (let timeS = 0; timeS < lengthS; timeS += STEP_S) {
    drives.forEach((drive, pid) => {
      const packet = drive.step(STEP_S);
      if (packet === undefined) return;
      world.setPosition(pid, 0, packet);
      if (drive.isTowed) world.setPosition(pid, 1, { ...packet, pos: packet.pos.with(0, packet.pos[0] + TOW_ROPE_M) });
    });
    world.step(STEP_S);
  }
  if (world.faults.length > 0) throw new Error(world.faults.join('\n'));
  return new Set(world.server.log.flatMap((line) => /(?:Flag:|Removed) (P\d+)/.exec(line)?.[1] ?? [])).size;
}

/** Runs simulated drives past the built plugin, and counts those that it flags or removes. */
export function caughtDrives(seed: number, count: number, tricks: Tricks, lengthS: number): number {
  const random = new Random(seed);
  let flagged = 0;
  for (let left = count; left > 0; left -= CARS_AT_ONCE)
    flagged += caughtInBatch(random, Math.min(left, CARS_AT_ONCE), tricks, lengthS);
  return flagged;
}
