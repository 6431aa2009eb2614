import { max, sum } from 'simple-statistics';
import type { Spec } from '../../../src/core/spec';
import { childrenOf, gearboxOf, sourcesOf, tyreOn, wheelsOn } from './tables';
import type { Axle, Device, Tables, Tyre } from './tables';

export interface CarAxle {
  tyre: Tyre;
  weightShare: number;
  brakeN: number;
  isDriven: boolean;
}

/** The road speeds at the rev limit, which differ only in a CVT. */
export interface Gear {
  shortMs: number;
  longMs: number;
}

/** A car as the finer model sees it. */
export interface Car {
  massKg: number;
  axles: [front: CarAxle, rear: CarAxle];
  cgHeightM: number;
  wheelbaseM: number;
  trackWidthM: number;
  dragAreaM2: number;
  downforceAreaM2: number;
  thrustN: number;
  /** At the wheels, in equal steps from rest to the rev limit. */
  powersW: number[];
  /** The revs of peak power, as a share of the limit. */
  peakRevs: number;
  /** The revs that a slipping clutch or a converter lets the engine keep. */
  slipRevs: number;
  regenShare: number;
  /** Shortest first. */
  gears: Gear[];
  shiftS: number;
}

const CURVE_STEPS = 200;
const WHEEL_W_PER_HP = 0.9 * 745.7;
const SHIFTS_S: Record<string, number | undefined> = { manualGearbox: 0.25, sequentialGearbox: 0.15, dctGearbox: 0.03 };

function shiftS(box: Device | undefined): number {
  if (box?.type !== 'automaticGearbox') return SHIFTS_S[box?.type ?? ''] ?? 0;
  return Math.min(Math.max((box.minimumGearChangeTime ?? 0.5) * (1 - (box.shiftEfficiency ?? 0.5)), 0.05), 0.25);
}

function throughDevice(
  gear: Gear,
  { type, gearRatios, gearRatio = 1, minGearRatio = 1, maxGearRatio = 1 }: Device,
): Gear[] {
  if (type === 'cvtGearbox') return [{ shortMs: gear.shortMs / maxGearRatio, longMs: gear.longMs / minGearRatio }];
  const ratios = gearRatios?.$list.filter((ratio) => ratio > 0) ?? [gearRatio];
  return ratios.map((ratio) => ({ shortMs: gear.shortMs / ratio, longMs: gear.longMs / ratio }));
}

function gearsBelow(tables: Tables, device: Device, gears: Gear[]): Gear[] {
  const after = gears.flatMap((gear) => throughDevice(gear, device));
  const next = childrenOf(tables, device).at(0);
  return next === undefined ? after.sort((a, b) => a.longMs - b.longMs) : gearsBelow(tables, next, after);
}

/** A source with no curve is taken to be always at its peak. */
function powerHp({ torqueData, maxPower = 0 }: Device, revs: number): number {
  const curve = torqueData?.curves[0].power;
  return curve === undefined ? maxPower : Math.max(curve[Math.round(revs * (curve.length - 1))], 0);
}

function axleOf(tables: Tables, axle: Axle, weightShare: number): CarAxle {
  const wheels = wheelsOn(tables, axle);
  return {
    tyre: tyreOn(tables, axle),
    weightShare,
    brakeN: sum(wheels.map((wheel) => Math.max(wheel.initialBrakeTorque, wheel.initialParkingTorque) / wheel.radius)),
    isDriven: wheels.some(({ isPropulsed }) => isPropulsed === true),
  };
}

/** The spec gives only what no slider reaches, and where the mass sits. */
export function carOf(tables: Tables, spec: Spec): Car {
  const sources = sourcesOf(tables);
  const [engine] = sources;
  const powersW = Array.from(
    { length: CURVE_STEPS + 1 },
    (_, i) => WHEEL_W_PER_HP * sum(sources.map((source) => powerHp(source, i / CURVE_STEPS))),
  );
  const rimMs = (((engine.maxRPM ?? 0) * Math.PI) / 30) * wheelsOn(tables, 'rear')[0].radius;
  return {
    massKg: sum(tables.v.data.nodes.$list.map(({ nodeWeight }) => nodeWeight)),
    axles: [axleOf(tables, 'front', spec.frontWeightShare), axleOf(tables, 'rear', 1 - spec.frontWeightShare)],
    cgHeightM: spec.cgHeightM,
    wheelbaseM: spec.wheelbaseM,
    trackWidthM: spec.trackWidthM,
    // The rating caps these two on purpose.
    dragAreaM2: Math.min(spec.dragAreaM2, 1.2),
    downforceAreaM2: Math.max(spec.downforceAreaM2, -0.3),
    thrustN: spec.thrustN,
    powersW,
    peakRevs: powersW.indexOf(max(powersW)) / CURVE_STEPS,
    slipRevs: engine.type === 'electricMotor' ? 0.02 : 0.5,
    regenShare: Math.min((engine.maxRegenTorque ?? 0) / (engine.maxTorque ?? 1), 1),
    gears: gearsBelow(tables, engine, [{ shortMs: rimMs, longMs: rimMs }]),
    shiftS: shiftS(gearboxOf(tables)),
  };
}
