import { readSpec } from '../core/assume';
import { roundTo } from '../core/data/numbers';
import { SPEC_VERSION, type Spec } from '../core/spec';
import type { Measure } from '../protocol/measure';
import { measureAero } from './aero';
import { allWheels, drivetrainOf, findAxles, measureChassis } from './axles';
import { drivingEngines, measureEngines, measureGearbox } from './engines';
import { vehicleAxes } from './geometry';
import { measureMass, startingFuelKg } from './mass';
import { forwardThrustN, rockets } from './rockets';
import { measureTyres, uimpiFigures } from './tyres';

/** Keeps reports short, and the same whatever order the tables were summed in. */
function rounded(spec: Spec): Record<string, unknown> {
  const result: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(spec)) {
    result[key] = typeof value === 'number' ? roundTo(value, Math.abs(value) < 100 ? 3 : 2) : value;
  }
  return result;
}

/** Turns the VM's tables into a spec over a few frames. Throws the reason, as text, where it cannot. */
export function* probe(): Generator<undefined, Measure> {
  const engines = drivingEngines();
  const fittedWheels = allWheels();
  const fittedRockets = rockets();
  const hasDrivenWheels = fittedWheels.some((wheel) => wheel.isPropulsed === true);
  if (hasDrivenWheels && engines.length === 0) throw 'its wheels are driven by an unknown kind of engine';
  if (engines.length > 0 && !hasDrivenWheels) throw 'the game marks none of its wheels as driven';
  if (fittedWheels.length === 0 || engines.length + fittedRockets.length === 0) return { status: 'exempt' };

  const axes = vehicleAxes();
  const thrustN = forwardThrustN(fittedRockets, axes);
  if (engines.length === 0 && thrustN === 0) return { status: 'exempt' };
  const mass = yield* measureMass();
  const aero = yield* measureAero(axes);
  yield;
  const axles = findAxles(fittedWheels, axes, mass);
  const chassis = measureChassis(axles);
  const spec: Spec = {
    version: SPEC_VERSION,
    massKg: mass.massKg,
    fuelKg: startingFuelKg(),
    drivetrain: drivetrainOf(axles),
    thrustN,
    ...measureEngines(engines),
    ...measureGearbox(),
    ...chassis,
    ...measureTyres(axles, mass.massKg, chassis.frontWeightShare),
    ...aero,
    ...uimpiFigures(fittedWheels),
  };
  const checked = readSpec(rounded(spec), '');
  if (!checked.ok) throw checked.error;
  return { status: 'rated', spec: checked.value };
}
