import type { Induction, Spec } from '../../core/spec';
import { isEngine, type Source } from '../fitted';

function inductionOf(engine: PowertrainDevice): Induction {
  if (engine.type.toLowerCase().includes('electric')) return 'electric';
  const hasTurbo = engine.turbocharger?.isExisting === true;
  if (engine.supercharger?.isExisting === true) return hasTurbo ? 'twincharger' : 'supercharger';
  return hasTurbo ? 'turbo' : 'natural';
}

type Engines = Pick<Spec, 'powerKw' | 'torqueNm' | 'maxRpm' | 'induction' | 'enginePowerKw'>;

/** Peaks add up, since each motor can be geared to its own. The strongest gives the character. */
export function measureEngines(sources: readonly Source[]): Engines {
  if (sources.length === 0) return { powerKw: 0 };
  const engines = sources.filter(({ device }) => isEngine(device));
  const [powerKw, engineKw] = [sources, engines].map((all) => all.reduce((sum, source) => sum + source.powerKw, 0));
  return {
    powerKw,
    enginePowerKw: engineKw < powerKw ? engineKw : undefined,
    torqueNm: engines.reduce((sum, { device }) => sum + Math.max(device.maxTorque ?? 0, 0), 0),
    maxRpm: sources[0].device.maxRPM,
    induction: inductionOf(sources[0].device),
  };
}
