import { clamp } from '../../core/data/numbers';
import type { Spec } from '../../core/spec';
import type { Source } from '../fitted';
import { numberOr } from '../geometry';
import type { Axles, RoadWheel } from '../probe/axles';

/** A motor brakes by its power, whatever its gearing, and that is a force at some speed: here a corner's entry. */
const REGEN_SPEED_MS = 25;

function regenN({ device, powerKw, wheels }: Source, axle: readonly RoadWheel[]): number {
  const regenShare = clamp(numberOr(device.maxRegenTorque, 0) / Math.max(numberOr(device.maxTorque, 0), 1e-6), 0, 1);
  const axleShare = axle.filter(({ wheel }) => wheels.includes(wheel)).length / wheels.length;
  return (axleShare * regenShare * 1000 * powerKw) / REGEN_SPEED_MS;
}

export function measureBrakes(
  { front, rear }: Axles,
  sources: readonly Source[],
): Pick<Spec, 'brakeForceN' | 'frontBrakeShare'> {
  const [frontN, rearN] = [front, rear].map(
    (axle) =>
      axle.reduce((sum, { brakeTorqueNm, radiusM }) => sum + brakeTorqueNm / radiusM, 0) +
      sources.reduce((sum, source) => sum + regenN(source, axle), 0),
  );
  const brakeForceN = frontN + rearN;
  return { brakeForceN, frontBrakeShare: brakeForceN > 0 && rear.length > 0 ? frontN / brakeForceN : undefined };
}
