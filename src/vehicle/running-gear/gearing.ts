import { clamp, roundTo } from '../../core/data/numbers';
import { WATTS_PER_HP } from '../../core/physics/constants';
import type { Gearing, Spec } from '../../core/spec';
import type { Source } from '../fitted';
import { numberOr } from '../geometry';
import { drivenPath, shiftTimeS, transmissionOf, type DrivenPath } from './gearbox';

const CURVE_SAMPLES = 20;

/** In horsepower, one entry for each rpm. The first curve has all that is fitted. */
function curveOf({ device }: Source): number[] | undefined {
  const curve = device.torqueData?.curves?.[0]?.power;
  return curve !== undefined && curve.length > CURVE_SAMPLES ? curve : undefined;
}

/** A source unlike the strongest turns at revs of its own, and is taken to be always at its peak. */
function powerShares(sources: readonly Source[]): number[] {
  const totalKw = sources.reduce((sum, { powerKw }) => sum + powerKw, 0);
  const curves = sources.map((source) =>
    source.device.type === sources[0].device.type ? (curveOf(source) ?? []) : [],
  );
  const shares: number[] = [];
  for (let i = 1; i <= CURVE_SAMPLES; i++) {
    const sumKw = sources.reduce((sum, { powerKw }, at) => {
      const curve = curves[at];
      // Just short of the limit, where some curves end in a zero.
      const hp = curve[Math.min(Math.floor((i * curve.length) / CURVE_SAMPLES), Math.floor(0.99 * curve.length))];
      return sum + (curve.length === 0 ? powerKw : (Math.max(hp, 0) * WATTS_PER_HP) / 1000);
    }, 0);
    shares.push(roundTo(clamp(sumKw / totalKw, 0, 1), 3));
  }
  return shares;
}

/** A CVT is one tall gear, in which the engine can run up to `spread` times faster. */
function throughCvt(shares: readonly number[], spread: number): number[] {
  return shares.map((_, i) => Math.max(...shares.slice(i, Math.min(Math.ceil((i + 1) * spread), shares.length))));
}

/** The curves come best first, named for what is fitted. Nitrous needs no time, and covers for the turbo. */
function lagShare({ device }: Source): number {
  const curves = device.torqueData?.curves ?? [];
  const hasLag = (name = ''): boolean => name.includes('Turbo') && !name.includes('N2O');
  const unboosted = curves.find(({ name }) => name?.includes('Turbo') === false)?.power;
  if (!hasLag(curves[0].name) || unboosted === undefined) return 0;
  let peakHp = 0;
  for (let rpm = 0; rpm < unboosted.length; rpm += 100) peakHp = Math.max(peakHp, unboosted[rpm]);
  return clamp(1 - peakHp / numberOr(device.maxPower, peakHp), 0, 1);
}

function gearingOf(sources: readonly Source[], { gearbox, ratios, efficiency }: DrivenPath): Gearing | undefined {
  const [strongest] = sources;
  const { device, wheels, powerKw } = strongest;
  const limitRadS = (numberOr(device.maxRPM, 0) * Math.PI) / 30;
  const rimMs = limitRadS * numberOr(wheels[0].radius, 0);
  const gearSpeedsMs = ratios.map((ratio) => Number(string.format('%.5g', rimMs / ratio))).reverse();
  const isReadable = gearSpeedsMs.length > 0 && gearSpeedsMs.every((speedMs) => speedMs >= 1e-15 && speedMs <= 1e15);
  if (!isReadable || powerKw === 0 || curveOf(strongest) === undefined) return undefined;
  const topMs = gearSpeedsMs[gearSpeedsMs.length - 1];
  const isCvt = transmissionOf(gearbox) === 'cvt';
  return {
    powerShares: isCvt ? throughCvt(powerShares(sources), topMs / gearSpeedsMs[0]) : powerShares(sources),
    gearSpeedsMs: isCvt ? [topMs] : gearSpeedsMs,
    shiftTimeS: roundTo(shiftTimeS(gearbox), 3),
    spinEnergyJ: Math.floor(0.5 * Math.max(numberOr(device.inertia, 0), 0) * limitRadS * limitRadS),
    lossShare: roundTo(1 - efficiency, 3),
    lagShare: roundTo(lagShare(strongest), 3),
  };
}

/** Along the path of the strongest source. */
export function measureGearing(sources: readonly Source[]): Pick<Spec, 'transmission' | 'gearCount' | 'gearing'> {
  if (sources.length === 0) return { transmission: 'direct' };
  const path = drivenPath(sources[0].device);
  const transmission = transmissionOf(path.gearbox);
  const gearCount = transmission === 'cvt' ? undefined : path.gearbox?.maxGearIndex;
  return { transmission, gearCount, gearing: gearingOf(sources, path) };
}
