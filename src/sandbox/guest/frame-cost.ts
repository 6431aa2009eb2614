import { runQueue, type Machine } from './extensions';
import type { Game } from './game-api';
import type { Loose } from './host';

const FRAME_S = 1 / 60;

/** Runs only the mods' frame hooks and what they queue, with the collector off, to see what they cost and allocate. */
export function measureFrames(game: Game, frames: number): { timeS: number; allocatedKb: number } {
  const machines: Machine[] = [];
  const hooks: Loose[] = [];
  const add = (machine: Machine | undefined, hook: string): void => {
    if (machine === undefined) return;
    machines.push(machine);
    for (const [, exported] of machine.loaded) if (exported[hook] !== undefined) hooks.push(exported[hook] as Loose);
  };
  add(game.engine, 'onUpdate');
  for (const [, { machine }] of game.vehicles) add(machine, 'updateGFX');
  collectgarbage('stop');
  const [beforeKb, startS] = [collectgarbage('count'), os.clock()];
  for (let frame = 0; frame < frames; frame++) {
    for (const hook of hooks) hook(FRAME_S, FRAME_S, FRAME_S);
    for (const machine of machines) runQueue(machine);
  }
  const [afterKb, endS] = [collectgarbage('count'), os.clock()];
  collectgarbage('restart');
  return { timeS: endS - startS, allocatedKb: afterKb - beforeKb };
}
