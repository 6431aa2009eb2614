import { greatest, max, median, range, sum } from 'd3-array';
import type { Mod } from '../../src/sandbox/built';
import type { Timing } from '../../src/sandbox/effects';
import type { Player } from '../../src/sandbox/player';
import { Guest } from '../../src/sandbox/runtime/guest';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import type { Snapshot } from '../../src/sandbox/snapshot';
import { World } from '../../src/sandbox/world';
import { realVehicle, vehicleNames } from '../reference/data';
import { medians, type Cost } from './cost';
import { checkRan } from './crowd';

const FRAMES_PER_S = 60;
const IDLE_S = 600;
const DRIVEN_S = 30;

/** One player on a server, in a LuaJIT that has compiled nothing yet. */
function withPlayer<T>(mod: Mod | undefined, limit: number, use: (player: Player<World>) => T): T {
  const gameGuest = new Guest('luajit');
  const world = new World({ mod, gameGuest, config: { limit }, frameS: 1 / FRAMES_PER_S });
  const player = world.join('Ann');
  world.run(3);
  const result = use(player);
  checkRan(world);
  gameGuest.close();
  return result;
}

type Idle = Record<'usPerS' | 'bytesPerS', number>;

function idle(player: Player<World>, vehicle: Snapshot): Idle {
  player.spawn(vehicle);
  player.world.run(5);
  // LuaJIT allocates as it compiles the sandbox's own loop, so only the last round counts.
  const rounds = range(8).map(() => player.game.call('measureFrames', IDLE_S * FRAMES_PER_S));
  const { timeS, allocatedKb } = rounds.at(-1) as { timeS: number; allocatedKb: number };
  return { usPerS: (1e6 * timeS) / IDLE_S, bytesPerS: (1024 * allocatedKb) / IDLE_S };
}

function longestFramesMs(player: Player<World>, vehicle: Snapshot): Record<'engine' | 'vehicle', number> {
  const takeTimings = (): Record<'engine' | 'vehicle', Timing> =>
    player.game.call('takeGameTimings') as ReturnType<typeof takeTimings>;
  takeTimings();
  player.spawn(vehicle);
  const frames = range(4 * FRAMES_PER_S).map(() => {
    player.world.step(1 / FRAMES_PER_S);
    return takeTimings();
  });
  if (player.game.app.car?.advice === undefined) throw new Error('the advice did not come');
  const longestMs = (machine: 'engine' | 'vehicle'): number =>
    1000 * (max(frames, (frame) => frame[machine].totalS) ?? NaN);
  return { engine: longestMs('engine'), vehicle: longestMs('vehicle') };
}

/** The sandbox's stand-ins for the game's own calls are counted too. */
function drivingUs(player: Player<World>, vehicle: Snapshot): Record<'perFrame', number> {
  player.spawn(vehicle).drive();
  player.world.run(10);
  player.game.call('takeGameTimings');
  player.world.run(DRIVEN_S);
  const timings = player.game.call('takeGameTimings') as Record<'vehicle', Timing>;
  return { perFrame: (1e6 * timings.vehicle.totalS) / (DRIVEN_S * FRAMES_PER_S) };
}

/** The nodes and triangles, which are what the probe walks. */
function sizeOf({ v }: Snapshot): number {
  return sum([v.data.nodes, v.data.triangles], (table) => (table as { $list?: unknown[] } | undefined)?.$list?.length);
}

export function gameCosts(peerMod?: Mod): Cost[] {
  const name = greatest(vehicleNames(), (other) => sizeOf(realVehicle(other)));
  const vehicle = name === undefined ? SAMPLES.racer : realVehicle(name);
  const idleWith = (mod?: Mod): Idle => withPlayer(mod, 999, (player) => idle(player, vehicle));
  // In turns, so that a slow spell of the machine falls on both.
  const turns = range(9).map(() => [idleWith(), peerMod === undefined ? undefined : idleWith(peerMod)]);
  const medianOf = (side: number, figure: keyof Idle): number | undefined =>
    median(turns, (turn) => turn[side]?.[figure]);
  const frames = medians(9, () => withPlayer(undefined, 20, (player) => longestFramesMs(player, vehicle)));
  const driving = medians(3, () => withPlayer(undefined, 999, (player) => drivingUs(player, vehicle)));
  return [
    {
      label: 'Game Lua time, nothing changing',
      value: medianOf(0, 'usPerS') ?? NaN,
      unit: 'µs/s',
      peer: medianOf(1, 'usPerS'),
      atMostOfPeer: 0.1,
    },
    {
      label: '  allocated',
      value: medianOf(0, 'bytesPerS') ?? NaN,
      unit: 'B/s',
      atMost: 0,
      peer: medianOf(1, 'bytesPerS'),
    },
    {
      label: `Longest game frame, measuring ${name ?? 'a small sample car'}`,
      value: frames.engine,
      unit: 'ms',
      atMost: 2,
    },
    { label: '  longest vehicle frame', value: frames.vehicle, unit: 'ms', atMost: 2 },
    { label: 'Live checks, each frame while driving', value: driving.perFrame, unit: 'µs', atMost: 30 },
  ];
}
