import type { LapTable } from '../analysis/calibrate/lap-table';
import { assumedFields } from '../analysis/cars/rated-car';
import type { NamedCar } from '../analysis/cars/sheet';
import type { Choices } from '../analysis/files/reading';
import type { Track } from '../analysis/track/track';
import { PRESETS, type Formula } from '../core/rating/formula';
import { rate, raterFor, type Rater, type Rating } from '../core/rating/rate';
import type { Spec } from '../core/spec';

export interface FleetCar {
  name: string;
  aliases?: string[];
  /** The fields of `original` that its file did not give, and what cannot be right in those that it did. */
  assumed: string[];
  warnings: string[];
  /** The file that it came from. */
  source: string;
  original: Spec;
  /** With the user's edits. */
  spec: Spec;
  /** The original under the baseline formula. */
  before: Rating;
  now: Rating;
}

interface State {
  /** The preset or file that the sliders started from. */
  baseline: Formula;
  formula: Formula;
  fleet: FleetCar[];
  chosen?: FleetCar;
  rival?: FleetCar;
  droppedTracks: Track[];
  trackName?: string;
  laps?: { source: string; table: LapTable; choices: Choices };
}

export const state: State = { baseline: PRESETS.circuit, formula: PRESETS.circuit, fleet: [], droppedTracks: [] };

export function setBaseline(formula: Formula): void {
  state.baseline = state.formula = formula;
  const rater = raterFor(formula);
  for (const car of state.fleet) car.before = rate(car.original, rater);
}

export function fleetCar(car: NamedCar, source: string, baseline: Rater): FleetCar | undefined {
  const { name, aliases, spec, warnings = [] } = car;
  if (spec === undefined) return undefined;
  const before = rate(spec, baseline);
  return { name, aliases, assumed: assumedFields(car), warnings, source, original: spec, spec, before, now: before };
}

/** Puts `cars` in place of those that came from `source`. */
export function replaceCars(source: string, cars: readonly FleetCar[]): void {
  const fleet = [...cars, ...state.fleet.filter((car) => car.source !== source)];
  const kept = (car: FleetCar | undefined): FleetCar | undefined => fleet.find((other) => other === car);
  state.fleet = fleet;
  state.chosen = cars.at(0) ?? kept(state.chosen) ?? fleet.at(0);
  state.rival = cars.at(1) ?? kept(state.rival) ?? fleet.find((car) => car !== state.chosen);
}
