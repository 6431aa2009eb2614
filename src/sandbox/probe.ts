import { checkedMeasure, type Measure } from '../protocol/measure';
import { GAME_EXTENSION, VEHICLE_EXTENSION } from '../protocol/vehicle-link';
import { builtMod } from './built';
import { Arcade } from './game';
import { sharedGuest, type Guest } from './runtime/guest';
import type { Snapshot } from './snapshot';

const MAX_FRAMES = 600;

/** Stands in for the game extension, and only keeps the answer. */
const LISTENER = `local M = {} function M.takeMeasure(_, _, measure) M.measure = measure end return M`;

let client: Record<string, string> | undefined;

export interface Probed {
  measure: Measure;
  logs: string[];
}

/** Runs the built vehicle Lua on a snapshot. */
export function probeSnapshot(snapshot: Snapshot, guest: Guest = sharedGuest('probe')): Probed {
  client ??= { ...builtMod().client, [`lua/ge/extensions/${GAME_EXTENSION}.lua`]: LISTENER };
  const arcade = new Arcade(guest);
  const game = arcade.open(client, { hasBeamMp: false });
  const gameId = game.spawn(snapshot);
  game.call('runVehicleLua', gameId, `extensions.load("${VEHICLE_EXTENSION}") ${VEHICLE_EXTENSION}.measure(1)`);
  for (let frame = 0; frame < MAX_FRAMES && arcade.faults.length === 0; frame++) {
    arcade.step(1 / 60);
    const measure = game.runLua(`return ${GAME_EXTENSION}.measure`);
    if (measure !== undefined) return { measure: checkedMeasure(measure), logs: game.logs.map(({ text }) => text) };
  }
  throw new Error(`the probe gave no answer: ${arcade.faults.join('; ')}`);
}
