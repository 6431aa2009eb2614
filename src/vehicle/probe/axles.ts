import { clamp } from '../../core/data/numbers';
import type { Drivetrain, Spec } from '../../core/spec';
import { dot, needNumber, nodePosition, numberOr, plus, type Axes } from '../geometry';
import type { Mass } from './mass';

export interface RoadWheel {
  wheel: Wheel;
  radiusM: number;
  /** The game gives a wheel the greater of the pedal's and the handbrake's. */
  brakeTorqueNm: number;
  isDriven: boolean;
  /** From the centre of mass. */
  aheadM: number;
  sideM: number;
  contactBelowM: number;
}

export interface Axles {
  front: RoadWheel[];
  rear: RoadWheel[];
}

/** A wheel whose tread is this far above the lowest one is a spare. */
const SPARE_CLEARANCE_M = 0.35;
const MIN_WHEELBASE_M = 0.3;

/** Wheels this near the nose, as a share of the span of all wheels, are front wheels. */
const FRONT_SPAN_SHARE = 0.35;

function placed(wheel: Wheel, axes: Axes, mass: Mass): RoadWheel {
  const inner = nodePosition(wheel.node1);
  const hub = plus(plus(inner, mass.centre, -1), plus(nodePosition(wheel.node2), inner, -1), 0.5);
  const radiusM = Math.max(needNumber(wheel.radius, 'wheel radius'), 0.01);
  return {
    wheel,
    radiusM,
    brakeTorqueNm: Math.max(
      needNumber(wheel.initialBrakeTorque, 'initialBrakeTorque'),
      numberOr(wheel.initialParkingTorque, 0),
      0,
    ),
    isDriven: wheel.isPropulsed === true,
    aheadM: dot(hub, axes.forward),
    sideM: dot(hub, axes.side),
    contactBelowM: radiusM - dot(hub, axes.up),
  };
}

function preferring(all: RoadWheel[], isWanted: (wheel: RoadWheel) => boolean): RoadWheel[] {
  const wanted = all.filter((wheel) => isWanted(wheel));
  return wanted.length > 0 ? wanted : all;
}

function most(all: readonly RoadWheel[], valueOf: (wheel: RoadWheel) => number): number {
  return all.reduce((best, wheel) => Math.max(best, valueOf(wheel)), -Infinity);
}

function mean(all: readonly RoadWheel[], valueOf: (wheel: RoadWheel) => number): number {
  return all.reduce((sum, wheel) => sum + valueOf(wheel), 0) / all.length;
}

function spanM(all: readonly RoadWheel[]): number {
  return most(all, (wheel) => wheel.aheadM) + most(all, (wheel) => -wheel.aheadM);
}

/** A small wheel that is its own radius off the road is a crank, a fan or a roller, even if it is driven. */
function touchesRoad({ contactBelowM, radiusM, isDriven }: RoadWheel, groundM: number, largestM: number): boolean {
  const clearanceM = groundM - contactBelowM;
  return (radiusM > largestM / 2 || clearanceM < radiusM) && (isDriven || clearanceM < SPARE_CLEARANCE_M);
}

/** The wheels that carry the car: no spares, cranks, wheelie-bar rollers or wheels of a built-in trailer. */
export function findAxles(fitted: readonly Wheel[], axes: Axes, mass: Mass): Axles {
  const all = fitted.map((wheel) => placed(wheel, axes, mass));
  const groundM = most(all, (wheel) => wheel.contactBelowM);
  const largestM = most(all, (wheel) => wheel.radiusM);
  const touching = all.filter((wheel) => touchesRoad(wheel, groundM, largestM));
  // A car on one axle would tip onto its other wheels.
  const onRoad = spanM(touching) < MIN_WHEELBASE_M ? all : touching;
  const splitM = most(onRoad, (wheel) => wheel.aheadM) - FRONT_SPAN_SHARE * spanM(onRoad);
  const front = onRoad.filter((wheel) => wheel.aheadM >= splitM);
  const behind = onRoad.filter((wheel) => wheel.aheadM < splitM);
  return { front, rear: preferring(behind, (wheel) => wheel.isDriven || wheel.brakeTorqueNm > 0) };
}

export function drivetrainOf({ front, rear }: Axles): Drivetrain {
  if (!front.some((wheel) => wheel.isDriven)) return 'RWD';
  return rear.length === 0 || rear.some((wheel) => wheel.isDriven) ? 'AWD' : 'FWD';
}

type Chassis = Pick<Spec, 'frontWeightShare' | 'cgHeightM' | 'wheelbaseM' | 'trackWidthM'>;

export function measureChassis({ front, rear }: Axles): Chassis {
  const all = front.concat(rear);
  const frontM = mean(front, (wheel) => wheel.aheadM);
  const wheelbaseM = rear.length === 0 ? 0 : frontM - mean(rear, (wheel) => wheel.aheadM);
  return {
    frontWeightShare: wheelbaseM > 0 ? clamp(1 - frontM / wheelbaseM, 0.1, 0.9) : 1,
    cgHeightM: Math.max(
      mean(all, (wheel) => wheel.contactBelowM),
      0,
    ),
    wheelbaseM,
    trackWidthM: most(all, (wheel) => wheel.sideM) + most(all, (wheel) => -wheel.sideM),
  };
}
