import { WATTS_PER_HP } from '../core/physics/constants';
import { valuesInOrder } from '../lua/in-order';
import { need, needNumber, numberOr } from './geometry';

export function allWheels(): Wheel[] {
  const found: Wheel[] = [];
  for (const [, wheel] of need(wheels.wheels, 'wheels.wheels')) found.push(wheel);
  return found.sort((a, b) => a.cid - b.cid);
}

/** Something that makes power, and the road wheels that it reaches. */
export interface Source {
  device: PowertrainDevice;
  powerKw: number;
  wheels: Wheel[];
}

export function roadWheelsOf(device: PowertrainDevice): Wheel[] {
  const reached = need(powertrain.getChildWheels, 'powertrain.getChildWheels')(device);
  return reached.filter((wheel) => need(wheel.rotatorType, 'wheel rotatorType') === 'wheel');
}

export function isEngine({ deviceCategories }: PowertrainDevice): boolean {
  return deviceCategories?.engine === true;
}

/** Strongest first. Hybrid mods put motors in gearboxes and shafts; generators, pumps and servos turn no road wheel. */
export function powerSources(): Source[] {
  const sources: Source[] = [];
  for (const device of valuesInOrder(need(powertrain.getDevices, 'powertrain.getDevices')())) {
    const wheels = isEngine(device) || numberOr(device.maxPower, 0) > 0 ? roadWheelsOf(device) : [];
    if (wheels.length === 0) continue;
    const powerKw = (Math.max(needNumber(device.maxPower, `maxPower on its ${device.type}`), 0) * WATTS_PER_HP) / 1000;
    const weaker = sources.findIndex((other) => other.powerKw < powerKw);
    table.insert(sources, 1 + (weaker < 0 ? sources.length : weaker), { device, powerKw, wheels });
  }
  return sources;
}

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
