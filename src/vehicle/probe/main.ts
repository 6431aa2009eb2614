import { roundTo } from '../../core/data/numbers';
import type { PartialSpec } from '../../core/spec';
import type { UncheckedMeasure } from '../../protocol/vehicle-link';
import { allWheels, powerSources, rockets } from '../fitted';
import { needNumber, vehicleAxes } from '../geometry';
import { loadPart } from '../parts';
import type * as RunningGear from '../running-gear/main';
import { measureAero } from './aero';
import { drivetrainOf, findAxles, measureChassis } from './axles';
import { measureMass, startingFuelKg } from './mass';
import { forwardThrustN } from './rockets';

/** Keeps reports short, and the same whatever order the tables were summed in. */
function rounded(spec: PartialSpec): PartialSpec {
  const result: Record<string, unknown> = {};
  for (const key of Object.keys(spec).sort()) {
    const value = spec[key as keyof typeof spec];
    result[key] =
      typeof value === 'number' ? roundTo(needNumber(value, `finite ${key}`), Math.abs(value) < 100 ? 3 : 2) : value;
  }
  return result as PartialSpec;
}

/** Turns the VM's tables into a spec over a few frames. Throws the reason, as text, where it cannot. */
export function* probe(): Generator<undefined, UncheckedMeasure> {
  const sources = powerSources();
  const fittedWheels = allWheels();
  const fittedRockets = rockets();
  const hasDrivenWheels = fittedWheels.some((wheel) => wheel.isPropulsed === true);
  if (hasDrivenWheels && sources.length === 0) throw 'its wheels are driven by an unknown kind of engine';
  if (sources.length > 0 && !hasDrivenWheels) throw 'the game marks none of its wheels as driven';
  if (fittedWheels.length === 0 || sources.length + fittedRockets.length === 0) return { status: 'exempt' };

  const axes = vehicleAxes();
  const thrustN = forwardThrustN(fittedRockets, axes);
  if (sources.length === 0 && thrustN === 0) return { status: 'exempt' };
  const mass = yield* measureMass();
  const aero = yield* measureAero(axes);
  yield;
  const { measureBrakes, measureEngines, measureGearing, measureTyres, uimpiFigures } =
    loadPart<typeof RunningGear>('running-gear');
  yield;
  const axles = findAxles(fittedWheels, axes, mass);
  const chassis = measureChassis(axles);
  const spec = {
    massKg: mass.massKg,
    fuelKg: startingFuelKg(),
    drivetrain: drivetrainOf(axles),
    thrustN,
    ...measureEngines(sources),
    ...measureGearing(sources),
    ...measureBrakes(axles, sources),
    ...chassis,
    ...measureTyres(axles, mass.massKg, chassis.frontWeightShare),
    ...aero,
    ...uimpiFigures(fittedWheels),
  };
  const canCap = thrustN === 0 && sources.every(({ device }) => typeof device.outputTorqueState === 'number');
  return { status: 'rated', spec: rounded(spec), canCap };
}
