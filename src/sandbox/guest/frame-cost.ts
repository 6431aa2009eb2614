import { runQueue, type Machine } from './extensions';
import type { Game } from './game-api';
import type { Loose } from './host';

const FRAME_S = 1 / 60;
const SPARE_STRINGS = 140_000;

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
  // The cheapest loops that Lua has, since their own time is counted too.
  for (let frame = 0; frame < frames; frame++) {
    for (const i of $range(1, hooks.length)) hooks[i - 1](FRAME_S, FRAME_S, FRAME_S);
    for (const i of $range(1, machines.length)) if (machines[i - 1].queue[0] !== undefined) runQueue(machines[i - 1]);
  }
  const [afterKb, endS] = [collectgarbage('count'), os.clock()];
  collectgarbage('restart');
  return { timeS: endS - startS, allocatedKb: afterKb - beforeKb };
}

/** Also grows LuaJIT's table of strings now, which would otherwise double within some frame, as the strings pile up. */
export function stopCollector(): void {
  collectgarbage('stop');
  const strings: string[] = [];
  for (const i of $range(1, SPARE_STRINGS)) strings.push(tostring(i));
}
