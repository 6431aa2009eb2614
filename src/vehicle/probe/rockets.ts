import type { Rocket } from '../fitted';
import { dot, nodePosition, plus, unit, type Axes } from '../geometry';

export function forwardThrustN(fitted: readonly Rocket[], { forward }: Axes): number {
  let thrustN = 0;
  for (const { thruster } of fitted) {
    // The force acts from the second node toward the first.
    const direction = unit(plus(nodePosition(thruster.id1), nodePosition(thruster.id2), -1));
    const forceN = Math.min(thruster.factor ?? 1, thruster.thrustLimit ?? Infinity);
    if (direction !== undefined) thrustN += Math.max(forceN * dot(direction, forward), 0);
  }
  return thrustN;
}
