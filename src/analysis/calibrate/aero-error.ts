import { median } from 'd3-array';
import type { Aero } from '../../core/live/seen';
import type { NamedCar } from '../cars/sheet';

/** A smaller estimate is mostly the noise of pitch, and a ratio to it means nothing. */
const MIN_AREA_M2 = 0.25;

/** Medians over builds, so that a few false results move nothing. */
export interface AreaError {
  /** Measured less estimated. */
  offsetM2: number;
  absoluteErrorM2: number;
  /** Measured over estimated; null where every estimate is small. */
  ratio: number | null;
}

export interface AeroError {
  builds: number;
  drag: AreaError;
  downforce: AreaError;
}

/** How far the estimate from triangles is from what a garage's builds measured; null if none has. */
export function aeroErrorOf(cars: readonly NamedCar[]): AeroError | null {
  const builds = cars.flatMap(({ spec, measured }) =>
    spec === undefined || measured === undefined ? [] : { spec, measured },
  );
  const errorOf = (key: keyof Aero): AreaError => ({
    offsetM2: median(builds, ({ spec, measured }) => measured[key] - spec[key]) ?? 0,
    absoluteErrorM2: median(builds, ({ spec, measured }) => Math.abs(measured[key] - spec[key])) ?? 0,
    ratio:
      median(builds, ({ spec, measured }) => (spec[key] >= MIN_AREA_M2 ? measured[key] / spec[key] : undefined)) ??
      null,
  });
  return builds.length === 0
    ? null
    : { builds: builds.length, drag: errorOf('dragAreaM2'), downforce: errorOf('downforceAreaM2') };
}
