import { clamp } from '../../core/data/numbers';
import { GRAVITY_MS2 } from '../../core/physics/constants';
import type { Spec } from '../../core/spec';
import { need, numberOr } from '../geometry';
import type { Axles, RoadWheel } from '../probe/axles';

/** The game's measured braking over the friction that the curve below gives at static load. */
const BRAKING_PER_FRICTION = 1.035;

type Tyres = Pick<Spec, 'grip' | 'gripBalance' | 'loadGripShare' | 'tread'>;

/** The friction figures are in the jbeam data, not on the wheel itself. */
function tyreOf(wheel: Wheel): JbeamWheel {
  return need(need(v.data.wheels, 'v.data.wheels').get(wheel.cid), 'tyre data');
}

/** Friction falls from its no-load to its full-load figure. An old-format tyre has neither and stays level. */
function frictionAt(tyre: JbeamWheel, loadN: number): number {
  const friction = numberOr(tyre.frictionCoef, 1);
  if (tyre.hasTire === false) return numberOr(tyre.hubFrictionCoef, friction);
  if (tyre.noLoadCoef === undefined && tyre.loadSensitivitySlope === undefined) return friction;
  const fullLoad = numberOr(tyre.fullLoadCoef, 0);
  const unspent = Math.exp(-numberOr(tyre.loadSensitivitySlope, 0) * loadN);
  return BRAKING_PER_FRICTION * friction * (fullLoad + (numberOr(tyre.noLoadCoef, 1) - fullLoad) * unspent);
}

export function measureTyres(axles: Axles, massKg: number, frontWeightShare: number): Tyres {
  let [friction, loadedFriction, tread] = [0, 0, 0];
  const addAxle = (axle: readonly RoadWheel[], axleShare: number): void => {
    for (const { wheel } of axle) {
      const tyre = tyreOf(wheel);
      const share = axleShare / axle.length;
      const loadN = share * massKg * GRAVITY_MS2;
      friction += share * frictionAt(tyre, loadN);
      loadedFriction += share * frictionAt(tyre, 1.25 * loadN);
      tread += share * numberOr(tyre.treadCoef, 1);
    }
  };
  addAxle(axles.front, frontWeightShare);
  const frontGrip = friction / frontWeightShare;
  addAxle(axles.rear, 1 - frontWeightShare);
  const rearGrip = axles.rear.length === 0 ? 0 : (friction - frontWeightShare * frontGrip) / (1 - frontWeightShare);
  // What a quarter more load adds to the force, against what it would add at constant friction.
  const loadGripShare = friction > 0 ? (1.25 * loadedFriction - friction) / (0.25 * friction) : 0;
  return {
    grip: Math.max(friction, 0),
    gripBalance: rearGrip > 0 ? clamp(frontGrip / rearGrip, 0, 1000) : undefined,
    loadGripShare: clamp(loadGripShare, 0, 1),
    tread: clamp(tread, 0, 1),
  };
}

/** The raw figures that the `uimpi` formula wants, over every wheel, spares too. */
export function uimpiFigures(fitted: readonly Wheel[]): Pick<Spec, 'brakeTorqueNm' | 'noLoadGrip' | 'wheelCount'> {
  const tyres = fitted.map((wheel) => tyreOf(wheel)).filter((tyre) => tyre.hasTire !== false);
  const noLoadSum = tyres.reduce((sum, tyre) => sum + numberOr(tyre.noLoadCoef, 1), 0);
  return {
    brakeTorqueNm: fitted.reduce((sum, wheel) => sum + (wheel.initialBrakeTorque ?? 0), 0),
    noLoadGrip: noLoadSum / Math.max(tyres.length, 1),
    wheelCount: fitted.length,
  };
}
