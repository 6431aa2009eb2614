import { carsIn } from '../../src/analysis/cars/car-files';
import { PRESETS } from '../../src/core/rating/formula';
import { raterFor, scoreOf } from '../../src/core/rating/rate';
import type { PartialSpec, Spec } from '../../src/core/spec';
import { dataRows, dataText } from '../reference/data';

export interface MeasuredCar {
  row: Record<string, string>;
  given: PartialSpec;
  spec: Spec;
}

/** A data file as `scrutineer rate` reads it, beside its measurements. */
export function measuredCars(file: string): MeasuredCar[] {
  const rows = dataRows(file);
  return carsIn(dataText(file), file).map(({ given, spec, error }, i) => {
    if (given === undefined || spec === undefined) throw new Error(`${file}: ${error ?? ''}`);
    return { row: rows[i], given, spec };
  });
}

export const CIRCUIT = raterFor(PRESETS.circuit);
const UIMPI = raterFor(PRESETS.uimpi);

/** The predictors that are compared. */
export const logPowerToWeight = ({ spec }: MeasuredCar): number => Math.log(spec.powerKw / spec.massKg);
export const circuitScore = ({ spec }: MeasuredCar): number => scoreOf(spec, CIRCUIT);
export const uimpiScore = ({ spec }: MeasuredCar): number => scoreOf(spec, UIMPI);
