import { greatest, max, mean, range, sum } from 'd3-array';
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
const IDLE_ROUNDS = 20;

/** LuaJIT allocates while it compiles a mod's loop. */
const WARM_UP_ROUNDS = 7;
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

/** A player for each mod. They take short turns, so that a slow spell of the machine falls on all alike. */
function idleRounds(mods: (Mod | undefined)[], vehicle: Snapshot, parked: Player<World>[] = []): Idle[][] {
  if (parked.length < mods.length) {
    return withPlayer(mods[parked.length], 999, (player) => {
      player.spawn(vehicle);
      player.world.run(5);
      return idleRounds(mods, vehicle, [...parked, player]);
    });
  }
  const idle = ({ game }: Player<World>): Idle => {
    const used = game.call('measureFrames', IDLE_S * FRAMES_PER_S) as { timeS: number; allocatedKb: number };
    return { usPerS: (1e6 * used.timeS) / IDLE_S, bytesPerS: (1024 * used.allocatedKb) / IDLE_S };
  };
  return range(WARM_UP_ROUNDS + IDLE_ROUNDS)
    .map(() => parked.map(idle))
    .slice(WARM_UP_ROUNDS);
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
  const rounds = range(5).flatMap(() =>
    idleRounds(peerMod === undefined ? [undefined] : [undefined, peerMod], vehicle),
  );
  const meanOf = (side: number, figure: keyof Idle): number | undefined =>
    mean(rounds, (round) => round[side]?.[figure]);
  const frames = medians(9, () => withPlayer(undefined, 20, (player) => longestFramesMs(player, vehicle)));
  const driving = medians(3, () => withPlayer(undefined, 999, (player) => drivingUs(player, vehicle)));
  return [
    {
      label: 'Game Lua time, nothing changing',
      value: meanOf(0, 'usPerS') ?? NaN,
      unit: 'µs/s',
      peer: meanOf(1, 'usPerS'),
      atMostOfPeer: 0.1,
    },
    {
      label: '  allocated',
      value: meanOf(0, 'bytesPerS') ?? NaN,
      unit: 'B/s',
      atMost: 0,
      peer: meanOf(1, 'bytesPerS'),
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
