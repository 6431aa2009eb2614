import { clamp } from '../../core/data/numbers';
import { TYPICAL_POWER_BAND_SHARE, WATTS_PER_HP } from '../../core/physics/constants';
import type { Induction, Spec, Transmission } from '../../core/spec';
import { need, needNumber } from '../geometry';

const GEARBOXES: Record<string, Transmission | undefined> = {
  manualGearbox: 'manual',
  automaticGearbox: 'automatic',
  dctGearbox: 'dct',
  sequentialGearbox: 'sequential',
  cvtGearbox: 'cvt',
};

const CURVE_SAMPLES = 40;

function byName(category: 'engine' | 'gearbox'): PowertrainDevice[] {
  const devices = need(powertrain.getDevicesByCategory, 'powertrain.getDevicesByCategory')(category);
  return devices.slice().sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Leaves out generators, pumps and servos, which turn no road wheel. */
export function drivingEngines(): PowertrainDevice[] {
  return byName('engine').filter((engine) =>
    need(
      powertrain.getChildWheels,
      'powertrain.getChildWheels',
    )(engine).some((wheel) => need(wheel.rotatorType, 'wheel rotatorType') === 'wheel'),
  );
}

function powerBandShare(engine: PowertrainDevice): number {
  const curve = engine.torqueData?.curves?.[0]?.power;
  if (curve === undefined || curve.length < CURVE_SAMPLES) return TYPICAL_POWER_BAND_SHARE;
  const sums = [0];
  let peak = 1e-9;
  let best = 0;
  for (let i = 1; i <= CURVE_SAMPLES; i++) {
    const power = curve[Math.floor((i * (curve.length - 1)) / CURVE_SAMPLES)];
    sums.push(sums[i - 1] + power);
    peak = Math.max(peak, power);
    if (i % 2 === 0) best = Math.max(best, (sums[i] - sums[i / 2]) / (i / 2));
  }
  return clamp(best / peak, 0, 1);
}

function inductionOf(engine: PowertrainDevice): Induction {
  if (engine.type.toLowerCase().includes('electric')) return 'electric';
  const hasTurbo = engine.turbocharger?.isExisting === true;
  if (engine.supercharger?.isExisting === true) return hasTurbo ? 'twincharger' : 'supercharger';
  return hasTurbo ? 'turbo' : 'natural';
}

type Engines = Pick<Spec, 'powerKw' | 'torqueNm' | 'maxRpm' | 'induction' | 'powerBandShare'>;

/** Peaks add up, since each motor can be geared to its own. The strongest gives the character. */
export function measureEngines(engines: readonly PowertrainDevice[]): Engines {
  let [powerHp, torqueNm, strongestHp] = [0, 0, -1];
  let strongest: PowertrainDevice | undefined;
  for (const engine of engines) {
    const engineHp = Math.max(needNumber(engine.maxPower, `maxPower on its ${engine.type}`), 0);
    powerHp += engineHp;
    torqueNm += Math.max(engine.maxTorque ?? 0, 0);
    if (engineHp > strongestHp) [strongest, strongestHp] = [engine, engineHp];
  }
  if (strongest === undefined) return { powerKw: 0, powerBandShare: TYPICAL_POWER_BAND_SHARE };
  return {
    powerKw: (powerHp * WATTS_PER_HP) / 1000,
    torqueNm,
    maxRpm: strongest.maxRPM,
    induction: inductionOf(strongest),
    powerBandShare: powerBandShare(strongest),
  };
}

/** A range box is in the gearbox category too, and is passed over. */
export function measureGearbox(): Pick<Spec, 'transmission' | 'gearCount'> {
  for (const gearbox of byName('gearbox')) {
    const transmission = GEARBOXES[gearbox.type];
    if (transmission === 'cvt') return { transmission };
    if (transmission !== undefined) return { transmission, gearCount: gearbox.maxGearIndex };
  }
  return { transmission: 'direct' };
}
