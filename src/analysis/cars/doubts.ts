import { clamp } from '../../core/data/numbers';
import { GRAVITY_MS2, SPEED_100_KMH_MS } from '../../core/physics/constants';
import type { PartialSpec, Spec } from '../../core/spec';

// Wide enough for any road or race car, so that a warning means a wrong unit or a slip, not an unusual car.
const [MIN_KW_PER_T, MAX_KW_PER_T] = [4, 1500];
const MAX_POWER_KW = 2000;
const [MIN_MASS_KG, MAX_MASS_KG] = [60, 60_000];
const MAX_GRIP_G = 2.5;
const [MIN_DRAG_AREA_M2, MAX_AREA_M2] = [0.1, 12];
const MAX_PEAK_RPM = 25_000;

/** Columns that round the same figure, or mix up hp and PS, differ by less. */
const MAX_DISAGREEMENT = 0.1;

/** From a lorry's 0.25 g to the 0.8 g that any car of 200 kW a tonne has. */
function leastGripG(kwPerTonne: number): number {
  return clamp(0.8 + 0.27 * Math.log(kwPerTonne / 200), 0.2, 0.8);
}

/** What the brakes could give if the tyres held. */
export function brakesG({ brakeForceN, massKg }: Pick<Spec, 'brakeForceN' | 'massKg'>): number {
  return brakeForceN / (GRAVITY_MS2 * massKg);
}

function shown(value: number): string {
  return String(Number(value.toPrecision(value >= 1000 ? 5 : 3)));
}

/** What cannot be right in figures that somebody typed. The car is rated on them all the same. */
export function doubtsAbout(given: PartialSpec): string[] {
  const { powerKw, massKg, grip, brakeForceN, dragAreaM2, downforceAreaM2, torqueNm = 0, thrustN = 0 } = given;
  const kwPerT = (1000 * powerKw) / massKg;
  const peakRpm = torqueNm > 0 ? (30_000 * powerKw) / (Math.PI * torqueNm) : 0;
  const doubts: string[] = [];
  const check = (value: number | undefined, min: number, max: number, text: string): void => {
    if (value === undefined || (value >= min && value <= max)) return;
    doubts.push(text.replace('#', shown(value)).replace('?', value < min ? 'too little' : 'too much'));
  };
  const forThisCar = `for a car of ${kwPerT.toFixed(0)} kW a tonne`;
  check(massKg, MIN_MASS_KG, MAX_MASS_KG, 'a mass of # kg is ? for a car');
  check(powerKw, 0, MAX_POWER_KW, 'a power of # kW is ? for a car');
  if (doubts.length === 0 && thrustN === 0) check(kwPerT, MIN_KW_PER_T, MAX_KW_PER_T, '# kW a tonne is ? for a car');
  check(grip, leastGripG(kwPerT), MAX_GRIP_G, `# g of braking or grip is ? ${forThisCar}`);
  check(
    brakeForceN === undefined ? undefined : brakesG({ brakeForceN, massKg }),
    leastGripG(kwPerT),
    Infinity,
    `# g of braking is ? ${forThisCar}`,
  );
  check(dragAreaM2, MIN_DRAG_AREA_M2, MAX_AREA_M2, 'a drag area of # m² is ? for a car');
  check(downforceAreaM2, -MAX_AREA_M2 / 4, MAX_AREA_M2, 'a downforce area of # m² is ? for a car');
  check(peakRpm, 0, MAX_PEAK_RPM, `that power from ${shown(torqueNm)} N·m would take # rpm`);
  return doubts;
}

/** For two statements of one figure, the first of which counts. */
export function disagreement(names: [string, string], [used, other]: [number, number]): string[] {
  if (Math.abs(used - other) <= MAX_DISAGREEMENT * Math.abs(used)) return [];
  return [
    `${names[0]} and ${names[1]} disagree by ${(100 * Math.abs(other / used - 1)).toFixed(0)}%, and the first counts`,
  ];
}

/** No car gains energy faster than its engine gives it. */
export function doubtsAboutSprint({ powerKw, massKg }: PartialSpec, zeroTo100S: number): string[] {
  const leastS = (massKg * SPEED_100_KMH_MS ** 2) / (2000 * powerKw);
  if (zeroTo100S >= leastS) return [];
  return [
    `its own 0-100 km/h in ${shown(zeroTo100S)} s is impossible with ${shown(powerKw)} kW and ${shown(massKg)} kg`,
  ];
}
