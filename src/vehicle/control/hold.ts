import { numberOr } from '../geometry';
import { groundSpeedMs, wheelPowerW } from '../motion';
import { findControls, type Controls } from './controls';
import { keepFreezeFlag, liftFreezeFlag } from './freeze-flag';

/** Faster than this, a held car only loses its drive. Brakes and steering stay the driver's. */
const WALKING_MS = 3;

/** Stands in for the engine braking that the open clutch takes away. */
const ROLLING_BRAKE = 0.15;
const CREEPING_MS = 1;
const DRIVING_W = 1000;
const DEFIANT_S = 0.5;

interface Hold {
  controls: Controls;
  /** Put back on release, since no controller may be there to write them afresh. */
  earlier: Record<string, unknown>;
  hasStopped: boolean;
  /** How long it has moved in spite of the hold. */
  defiedS: number;
}

let hold: Hold | undefined;

/** Either is enough, so the self-test's trial cannot free a car. */
const reasons = { verdict: false, trial: false };

export function isHeld(): boolean {
  return hold !== undefined;
}

export function setHold(isWanted: boolean, reason: keyof typeof reasons = 'verdict'): void {
  reasons[reason] = isWanted;
  const held = reasons.verdict || reasons.trial;
  const { values } = electrics;
  if (held && hold === undefined) {
    hold = { controls: findControls(), earlier: {}, hasStopped: false, defiedS: 0 };
    for (const name of hold.controls.clutches.concat(hold.controls.brakes)) hold.earlier[name] = values[name];
  }
  if (held) return;
  for (const name of hold?.controls.clutches.concat(hold.controls.brakes) ?? []) values[name] = hold?.earlier[name];
  hold = undefined;
  liftFreezeFlag();
}

/**
 * Overwrites the controls, after the controllers and before the powertrain. Race mods hold their grids by the game's
 * one freeze flag, so that is used only on a car that moves anyway.
 */
export function keepHold(dtS: number): void {
  if (hold === undefined) return;
  const { values } = electrics;
  const { drives, clutches, brakes } = hold.controls;
  const speedMs = groundSpeedMs();
  hold.hasStopped ||= speedMs < WALKING_MS;
  for (const name of drives) values[name] = 0;
  for (const name of clutches) values[name] = 0;
  for (const name of brakes) values[name] = hold.hasStopped ? 1 : Math.max(numberOr(values[name], 0), ROLLING_BRAKE);
  if (hold.defiedS >= DEFIANT_S) return keepFreezeFlag(dtS);
  const movesAnyway = hold.hasStopped ? speedMs > CREEPING_MS : wheelPowerW() > DRIVING_W;
  hold.defiedS = movesAnyway ? hold.defiedS + dtS : 0;
}
