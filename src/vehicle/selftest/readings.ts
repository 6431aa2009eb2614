import { failed, passed, type Finding } from '../../protocol/finding';
import { dot, needNumber } from '../geometry';
import { findAttachedNodes } from '../live/mass';
import { measureMass } from '../probe/mass';
import { groundSpeedMs, wheelPowerW } from '../motion';

const AIR_KG_M3 = 1.225;
const NODES_PER_FRAME = 250;

/** Whether the readings of the live checks have the units and signs that those assume. Any weather passes. */
export function* checkReadings(): Generator<undefined, Finding> {
  const dryKg = (yield* measureMass()).massKg;
  const { ids } = yield* findAttachedNodes();
  let attachedKg = 0;
  for (let i = 0; i < ids.length; i++) {
    attachedKg += obj.getNodeMass(ids[i]);
    if (i % NODES_PER_FRAME === 0) yield;
  }
  const [forward, up, velocity] = [obj.getDirectionVector(), obj.getDirectionVectorUp(), obj.getVelocity()];
  const [densityKgM3, gravityMs2] = [obj.getAirDensity(), -needNumber(powertrain.currentGravity, 'gravity')];
  const [speedMs, forceN] = [Math.sqrt(dot(velocity, velocity)), obj.calcTotalAeroForces()];
  needNumber(wheels.wheelPower, 'wheels.wheelPower');
  const wrong: string[] = [];
  const expect = (name: string, isRight: boolean): unknown => isRight || wrong.push(name);
  expect('mass', attachedKg > 0.5 * dryKg && attachedKg < 5 * dryKg);
  expect('gravity', gravityMs2 > 0);
  expect('air density', Math.abs(densityKgM3 - AIR_KG_M3 * obj.getRelativeAirDensity()) <= 0.1 * densityKgM3);
  expect('direction', Math.abs(dot(forward, forward) * dot(up, up) - 1) + Math.abs(dot(forward, up)) < 0.3);
  expect('speed', Math.abs(speedMs - groundSpeedMs()) < 1 + 0.2 * speedMs);
  expect('aerodynamic force', Math.sqrt(dot(forceN, forceN)) < 200 + 50 * obj.getAirflowSpeed() ** 2);
  const note = string.format(
    '%.0f kg attached of %.0f dry, gravity %.2f m/s², air %.2f kg/m³, %.1f m/s, %.0f W at the wheels',
    attachedKg,
    dryKg,
    gravityMs2,
    densityKgM3,
    speedMs,
    wheelPowerW(),
  );
  return wrong.length === 0 ? passed(note) : failed(`wrong ${wrong.join(', ')}: ${note}`);
}
