import type { MAX_GEARS as SPEC_MAX_GEARS, Transmission } from '../../core/spec';
import { valuesInOrder } from '../../lua/in-order';
import { roadWheelsOf } from '../fitted';
import { numberOr } from '../geometry';

/** Importing the value would have every spawn load the spec's readers. */
const MAX_GEARS: typeof SPEC_MAX_GEARS = 32;

const KNOWN_TYPES: Record<string, Transmission | undefined> = {
  manualGearbox: 'manual',
  automaticGearbox: 'automatic',
  dctGearbox: 'dct',
  sequentialGearbox: 'sequential',
  cvtGearbox: 'cvt',
};

// The game's defaults. A racer with a shifter need not wait for a longer delay, so only a shorter one counts.
const MANUAL_DELAY_S = 0.2;
const CLUTCH_S = 0.15;
const IGNITION_CUT_S = 0.15;
const DUAL_CLUTCH_S = 0.03;
const AUTOMATIC_CHANGE_S = 0.5;

/** What lies between a source of power and the first road wheel that it reaches. */
export interface DrivenPath {
  gearbox?: PowertrainDevice;
  /** Turns of the source for one of the wheel, in each forward gear of every box. None where they cannot be read. */
  ratios: number[];
  efficiency: number;
}

function atMost(value: unknown, most: number): number {
  return Math.max(Math.min(numberOr(value, most), most), 0);
}

function isRangeBox(box: PowertrainDevice): boolean {
  return box.type === 'rangeBox' || box.highGearIndex !== undefined;
}

function ratiosOf({ gearRatios, minGearRatio, maxGearRatio }: PowertrainDevice): number[] {
  if (gearRatios !== undefined) return valuesInOrder(gearRatios).filter((ratio) => ratio > 0);
  return [numberOr(minGearRatio, 0), numberOr(maxGearRatio, 0)].filter((ratio) => ratio > 0);
}

/** Drops, one by one, the gear that is nearest to its neighbours. */
function thinned(ratios: number[]): number[] {
  table.sort(ratios);
  while (ratios.length > MAX_GEARS) {
    let nearest = 1;
    for (let i = 2; i < ratios.length - 1; i++) {
      if (ratios[i + 1] / ratios[i - 1] < ratios[nearest + 1] / ratios[nearest - 1]) nearest = i;
    }
    ratios.splice(nearest, 1);
  }
  return ratios;
}

export function drivenPath(source: PowertrainDevice): DrivenPath {
  const path: DrivenPath = { ratios: [1], efficiency: 1 };
  for (let device: PowertrainDevice | undefined = source; device !== undefined;) {
    const isBox = device.deviceCategories?.gearbox === true || device.gearRatios !== undefined;
    const own = isBox ? ratiosOf(device) : [Math.abs(numberOr(device.gearRatio, 1))];
    if (isBox && !isRangeBox(device)) path.gearbox ??= device;
    path.ratios = thinned(path.ratios.flatMap((ratio) => own.map((next) => ratio * next)));
    path.efficiency *= 1 - atMost(device.torqueLossCoef ?? 0, 1);
    device = (device.children ?? []).find((child) => roadWheelsOf(child).length > 0);
  }
  return path;
}

/** A mod's own type is judged by its fields. */
export function transmissionOf(box: PowertrainDevice | undefined): Transmission {
  if (box === undefined) return 'direct';
  const known = KNOWN_TYPES[box.type];
  if (known !== undefined) return known;
  if (box.gearRatios === undefined) return 'cvt';
  if (box.electricsClutchRatio2Name !== undefined) return 'dct';
  if ((box.minimumGearChangeTime ?? box.shiftEfficiency) !== undefined) return 'automatic';
  return (box.synchroWear ?? box.gearDamageThreshold) === undefined ? 'sequential' : 'manual';
}

export function shiftTimeS(box: PowertrainDevice | undefined): number {
  const [transmission, logic] = [transmissionOf(box), v.data.vehicleController];
  if (transmission === 'manual') return atMost(logic?.transmissionShiftDelay, MANUAL_DELAY_S) + CLUTCH_S;
  if (transmission === 'sequential') return atMost(logic?.ignitionCutTime, IGNITION_CUT_S);
  if (transmission === 'dct') return DUAL_CLUTCH_S;
  if (transmission !== 'automatic') return 0;
  // An automatic passes part of the torque while it changes.
  return atMost(box?.minimumGearChangeTime, AUTOMATIC_CHANGE_S) * atMost(1 - numberOr(box?.shiftEfficiency, 0.5), 1);
}
