import type { Random } from '../../../src/analysis/random';
import { PRESETS, type PresetName } from '../../../src/core/rating/formula';
import { rate, raterFor, type Rater, type Rating } from '../../../src/core/rating/rate';
import type { Spec } from '../../../src/core/spec';
import type { Car } from '../../../src/sandbox/car';
import type { Player } from '../../../src/sandbox/player';
import { probeSnapshot } from '../../../src/sandbox/probe';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import type { World } from '../../../src/sandbox/world';

/** What the admin last asked for, kept apart from the plugin's own idea of it. */
export interface Wanted {
  limit: number;
  formula: PresetName;
  mode: 'freeze' | 'warn' | 'off';
}

export interface Scene {
  readonly world: World;
  readonly random: Random;
  readonly wanted: Wanted;
  /** The settings that stay all evening. */
  readonly fixed: { restrictor: 'offer' | 'auto' | 'off'; liveCheck: 'notify' | 'enforce' | 'off'; graceS: number };
  /** The players whose game has finished joining. */
  readonly loaded: Player[];
}

/** Each with its weight. */
export type Actions = Record<string, [weight: number, act: () => unknown]>;

/** One side of an evening: what it makes happen, and what must hold once all has settled. */
export interface Part {
  /** For a loaded player and one of their cars, picked anew for each action. */
  actions(player: Player | undefined, car: Car | undefined): Actions;
  /** Called when the plugin has been reloaded, or the whole server restarted. */
  afterPluginStart?(isRestart: boolean): void;
  /** Called after the last action. */
  beforeSettling?(): void;
  problems(): string[];
}

export const VEHICLES = Object.values(SAMPLES);

const measures = new Map(VEHICLES.map((vehicle) => [vehicle, probeSnapshot(vehicle).measure]));
const raters = new Map<PresetName, Rater>();

export function specOf({ snapshot }: Car): Spec | undefined {
  const measure = measures.get(snapshot) ?? probeSnapshot(snapshot).measure;
  measures.set(snapshot, measure);
  return measure.status === 'rated' ? measure.spec : undefined;
}

/** By the core in Node, not by what the plugin says. */
export function ratingOf(spec: Spec, { formula }: Wanted): Rating {
  const rater = raters.get(formula) ?? raterFor(PRESETS[formula]);
  raters.set(formula, rater);
  return rate(spec, rater);
}

export function readInVehicle(car: Car, lua: string): number {
  return car.owner.game.call('runVehicleLua', car.gameId, `return ${lua}`) as number;
}

/** What the car's engine is truly left with. */
export function powerPercentOf(car: Car): number {
  const state = readInVehicle(car, '(powertrain.getDevices().mainEngine or {}).outputTorqueState or 1');
  return Math.round(1000 * state) / 10;
}
