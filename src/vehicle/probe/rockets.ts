import { dot, nodePosition, plus, unit, type Axes } from '../geometry';

export interface Rocket {
  /** The electrics value that fires it. */
  control: string;
  thruster: JbeamThruster;
}

/** Thrusters that the driver can fire. "auto" ones only resist motion, and some mods use them for extinguishers. */
export function rockets(): Rocket[] {
  const found: Rocket[] = [];
  for (const [, thruster] of v.data.thrusters ?? new LuaTable<number, JbeamThruster>()) {
    const control = thruster.control;
    if (typeof control === 'string' && control !== 'auto' && !control.toLowerCase().includes('extinguish')) {
      found.push({ control, thruster });
    }
  }
  return found;
}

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
