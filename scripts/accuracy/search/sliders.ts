import { sum } from 'simple-statistics';
import * as edit from './edits';
import { gearboxOf, tyreOn, wheelsOn, type Axle, type Tables } from './tables';

/** Something that a player can change. Each of its dials runs from 0 to 1. */
export interface Slider {
  dialCount: number;
  /** Edits the tables, and says how. */
  apply: (tables: Tables, dials: readonly number[]) => string;
}

const GEARBOX_TYPES = ['manual', 'automatic', 'sequential', 'dct'];
const MAX_GEAR_COUNT = 8;

/** For one wheel, as a share of the whole car's weight: more than any tyre can pass on. */
const AMPLE_BRAKE_SHARE = 0.8;

const between = (low: number, high: number, dial: number): number => low + (high - low) * dial;
const byRatio = (low: number, high: number, dial: number): number => low * (high / low) ** dial;
const oneOf = <T>(items: readonly T[], dial: number): T =>
  items[Math.min(Math.floor(dial * items.length), items.length - 1)];

function brakes(tables: Tables, axle: Axle, dials: readonly number[]): string {
  const weightN = 9.81 * sum(tables.v.data.nodes.$list.map(({ nodeWeight }) => nodeWeight));
  const ampleNm = AMPLE_BRAKE_SHARE * weightN * wheelsOn(tables, axle)[0].radius;
  const [pedalNm, handbrakeNm] = dials.map((dial) => Math.round(ampleNm * dial ** 2));
  edit.setBrakes(tables, axle, pedalNm, handbrakeNm);
  return `${axle} pedal ${pedalNm} Nm, handbrake ${handbrakeNm} Nm`;
}

function scaledTyres(tables: Tables, axle: Axle, dial: number): string {
  const [tyre, times] = [tyreOn(tables, axle), byRatio(0.7, 1.3, dial)];
  edit.setTyres(tables, axle, { ...tyre, frictionCoef: times * (tyre.frictionCoef ?? 1) });
  return `${axle} grip x${times.toFixed(2)}`;
}

/** The ends first, then each gear between them, so that close sets are as likely as wide ones. */
function ratios(tables: Tables, [count, first, top, ...inner]: readonly number[]): string {
  const innerCount = Math.round(between(-1, MAX_GEAR_COUNT - 2, count));
  const dials =
    innerCount < 0
      ? [first]
      : [
          first,
          top,
          ...inner.slice(0, innerCount).map((dial, i) => between(first, top, (i + 2 * dial) / (innerCount + 1))),
        ];
  const chosen = dials.map((dial) => Number(byRatio(0.5, 5, dial).toFixed(2))).sort((a, b) => b - a);
  edit.setRatios(tables, chosen);
  return `ratios ${chosen.join(' ')}`;
}

function gearboxType(tables: Tables, [dial]: readonly number[]): string {
  const type = oneOf(GEARBOX_TYPES, dial);
  edit.setGearboxType(tables, `${type}Gearbox`);
  return `${type} gearbox`;
}

function finalDrive(tables: Tables, [dial]: readonly number[]): string {
  const times = byRatio(0.5, 2, dial);
  edit.scaleFinalDrive(tables, times);
  return `final drive x${times.toFixed(2)}`;
}

function curve(tables: Tables, dials: readonly number[]): string {
  const [peak, rise, fall] = [between(0.35, 0.99, dials[0]), between(0.7, 2.5, dials[1]), 0.6 * dials[2] ** 2];
  edit.shapeCurve(tables, (revs) => (revs < peak ? (revs / peak) ** rise : 1 - (fall * (revs - peak)) / (1 - peak)));
  return `power as revs^${rise.toFixed(1)} to a peak at ${peak.toFixed(2)} of the limit, then down ${(100 * fall).toFixed(0)}%`;
}

function revLimit(tables: Tables, [dial]: readonly number[]): string {
  const share = between(0.6, 1, dial);
  edit.lowerRevLimit(tables, share);
  return `rev limit x${share.toFixed(2)}`;
}

function ballast(tables: Tables, dials: readonly number[]): string {
  const [massKg, rearward, heightM] = [300 * dials[0], between(-0.25, 1.25, dials[1]), between(-0.1, 1.1, dials[2])];
  edit.addBallast(tables, massKg, rearward, heightM);
  return `${massKg.toFixed(0)} kg at ${rearward.toFixed(2)} wheelbases from the front, ${heightM.toFixed(2)} m above the hubs`;
}

/** `donors` are the vehicles whose tyres can be fitted, by name. */
export function slidersFor(stock: Tables, donors: readonly [string, Tables][]): Slider[] {
  const borrowedTyres = (tables: Tables, axles: readonly Axle[], dial: number): string => {
    const [name, donor] = oneOf(donors, dial);
    for (const axle of axles) edit.setTyres(tables, axle, tyreOn(donor, axle));
    return `${axles.join(' and ')} tyres of ${name}`;
  };
  const box = gearboxOf(stock);
  return [
    {
      dialCount: 4,
      apply: (tables, dials) =>
        `${brakes(tables, 'front', dials.slice(0, 2))}, ${brakes(tables, 'rear', dials.slice(2))}`,
    },
    { dialCount: 1, apply: (tables, [dial]) => borrowedTyres(tables, ['front', 'rear'], dial) },
    ...(['front', 'rear'] as const).flatMap((axle): Slider[] => [
      { dialCount: 1, apply: (tables, [dial]) => borrowedTyres(tables, [axle], dial) },
      { dialCount: 1, apply: (tables, [dial]) => scaledTyres(tables, axle, dial) },
    ]),
    ...(box === undefined ? [] : [{ dialCount: MAX_GEAR_COUNT + 1, apply: ratios }]),
    ...(box?.gearRatios === undefined ? [] : [{ dialCount: 1, apply: gearboxType }]),
    { dialCount: 1, apply: finalDrive },
    { dialCount: 3, apply: curve },
    { dialCount: 1, apply: revLimit },
    { dialCount: 3, apply: ballast },
  ];
}
