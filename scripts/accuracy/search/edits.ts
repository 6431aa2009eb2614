import { mean } from 'simple-statistics';
import { childrenOf, devicesOf, gearboxOf, sourcesOf, wheelsOn } from './tables';
import type { Axle, Device, Point, Tables, Tyre } from './tables';

const HP_PER_NM_RPM = Math.PI / 30 / 745.7;

export function setBrakes(tables: Tables, axle: Axle, pedalNm: number, handbrakeNm: number): void {
  for (const wheel of wheelsOn(tables, axle)) {
    wheel.brakeTorque = wheel.initialBrakeTorque = pedalNm;
    wheel.parkingTorque = wheel.initialParkingTorque = handbrakeNm;
  }
}

export function setTyres(tables: Tables, axle: Axle, tyre: Tyre): void {
  for (const { cid } of wheelsOn(tables, axle)) Object.assign(tables.v.data.wheels.$list[cid], tyre);
}

/** A CVT takes only the two ends. */
export function setRatios(tables: Tables, ratios: readonly number[]): void {
  const box = gearboxOf(tables);
  if (box === undefined) return;
  [box.minGearRatio, box.maxGearRatio] = [Math.min(...ratios), Math.max(...ratios)];
  if (box.gearRatios === undefined) return;
  box.gearRatios = { $from: -1, $list: [-box.maxGearRatio, 0, ...ratios] };
  box.maxGearIndex = ratios.length;
}

export function setGearboxType(tables: Tables, type: string): void {
  const box = gearboxOf(tables);
  if (box?.gearRatios !== undefined) box.type = type;
}

export function scaleFinalDrive(tables: Tables, times: number): void {
  const isOrHasDifferential = (device: Device): boolean =>
    device.type === 'differential' || childrenOf(tables, device).some(isOrHasDifferential);
  for (const device of devicesOf(tables))
    if (device.type === 'differential' && !childrenOf(tables, device).some(isOrHasDifferential))
      device.gearRatio = times * (device.gearRatio ?? 1);
}

function setCurve(engine: Device, powersHp: number[]): void {
  const maxTorque = Math.max(...powersHp.map((hp, rpm) => (rpm < 500 ? 0 : hp / (HP_PER_NM_RPM * rpm))));
  engine.torqueData = { curves: [{ power: powersHp }] };
  Object.assign(engine, { maxPower: Math.max(...powersHp), maxTorque, maxRPM: powersHp.length });
}

/** Keeps the peak. `shareAt` maps a share of the rev limit to a share of that peak. */
export function shapeCurve(tables: Tables, shareAt: (revs: number) => number): void {
  const [engine] = sourcesOf(tables);
  const { maxPower = 0, maxRPM = 0 } = engine;
  setCurve(
    engine,
    Array.from({ length: maxRPM }, (_, rpm) => Math.round(100 * maxPower * shareAt(rpm / maxRPM)) / 100),
  );
}

export function lowerRevLimit(tables: Tables, share: number): void {
  const [engine] = sourcesOf(tables);
  const powersHp = engine.torqueData?.curves[0].power ?? [];
  setCurve(engine, powersHp.slice(0, Math.round(share * powersHp.length)));
}

/** `rearward` is 0 over the front axle and 1 over the rear one. */
export function addBallast(tables: Tables, massKg: number, rearward: number, aboveHubsM: number): void {
  const nodes = tables.v.data.nodes.$list;
  const middle = (axle: Axle, i: number): number =>
    mean(wheelsOn(tables, axle).map(({ node1 }) => nodes[node1].pos.$vec3[i]));
  const along = (i: number): number => (1 - rearward) * middle('front', i) + rearward * middle('rear', i);
  const position: Point = [along(0), along(1), along(2) + aboveHubsM];
  nodes.push({ nodeWeight: massKg, pos: { $vec3: position } });
}
