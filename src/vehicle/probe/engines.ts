import { WATTS_PER_HP } from '../../core/physics/constants';
import type { Induction, Spec } from '../../core/spec';
import { valuesInOrder } from '../../lua/in-order';
import { need, needNumber, numberOr } from '../geometry';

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

function isEngine({ deviceCategories }: PowertrainDevice): boolean {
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
    sources.splice(weaker < 0 ? sources.length : weaker, 0, { device, powerKw, wheels });
  }
  return sources;
}

function inductionOf(engine: PowertrainDevice): Induction {
  if (engine.type.toLowerCase().includes('electric')) return 'electric';
  const hasTurbo = engine.turbocharger?.isExisting === true;
  if (engine.supercharger?.isExisting === true) return hasTurbo ? 'twincharger' : 'supercharger';
  return hasTurbo ? 'turbo' : 'natural';
}

type Engines = Pick<Spec, 'powerKw' | 'torqueNm' | 'maxRpm' | 'induction' | 'enginePowerKw'>;

/** Peaks add up, since each motor can be geared to its own. The strongest gives the character. */
export function measureEngines(sources: readonly Source[]): Engines {
  if (sources.length === 0) return { powerKw: 0 };
  const engines = sources.filter(({ device }) => isEngine(device));
  const [powerKw, engineKw] = [sources, engines].map((all) => all.reduce((sum, source) => sum + source.powerKw, 0));
  return {
    powerKw,
    enginePowerKw: engineKw < powerKw ? engineKw : undefined,
    torqueNm: engines.reduce((sum, { device }) => sum + Math.max(device.maxTorque ?? 0, 0), 0),
    maxRpm: sources[0].device.maxRPM,
    induction: inductionOf(sources[0].device),
  };
}
