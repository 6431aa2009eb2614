import { range } from 'd3-array';
import type { Mod } from '../../src/sandbox/built';
import type { Timing } from '../../src/sandbox/effects';
import { buildVehicle } from '../../src/sandbox/sample-vehicles';
import { World } from '../../src/sandbox/world';
import { medians, type Cost } from './cost';

const PLAYERS = 64;
const JOIN_GAP_S = 2;
const WINDOW_S = 20;
const FRAME_S = 1 / 16;

/** A peer may read globals that the sandbox frowns on, but an error would make its figures meaningless. */
export function checkRan(world: World): void {
  const faults = world.faults.filter((fault) => world.options.mod === undefined || fault.startsWith('Lua error'));
  if (faults.length > 0) throw new Error(faults[0]);
}

function playCrowd(mod?: Mod): Record<'fill' | 'idlePerS' | 'idleKbPerS' | 'drivingPercent', number> {
  const world = new World({ mod, hasRealClock: true, frameS: FRAME_S });
  const packets = (): number => world.traffic.up + world.traffic.down;
  const cars = range(PLAYERS).map((i) => {
    const player = world.join(`Player${i}`);
    world.run(JOIN_GAP_S / 2);
    // Legal by either mod's formula, and strong enough for the pace of the sandbox's cars.
    const car = player.spawn(buildVehicle({ model: 'hatch', massKg: 1300 + i, powerKw: 150, tyres: 'economy' }));
    world.run(JOIN_GAP_S / 2);
    return car;
  });
  world.run(JOIN_GAP_S);
  const [fill, bytesBefore] = [packets(), world.traffic.downBytes];
  world.run(WINDOW_S);
  const idle = {
    idlePerS: (packets() - fill) / WINDOW_S,
    idleKbPerS: (world.traffic.downBytes - bytesBefore) / 1000 / WINDOW_S,
  };
  for (const car of cars) car.drive();
  world.server.call('takeServerTiming');
  world.run(WINDOW_S);
  const { totalS } = world.server.call('takeServerTiming') as Timing;
  if (cars.some((car) => car.facts.speedMs === 0)) throw new Error('a car did not drive');
  checkRan(world);
  return { fill, ...idle, drivingPercent: (100 * totalS) / WINDOW_S };
}

export function crowdCosts(peerMod?: Mod): Cost[] {
  const [ours, peer] = [medians(3, () => playCrowd()), peerMod === undefined ? undefined : playCrowd(peerMod)];
  return [
    {
      label: 'Packets, 64 players, nothing changing',
      value: ours.idlePerS,
      unit: '/s',
      atMost: 0,
      peer: peer?.idlePerS,
    },
    { label: '  their payload to players', value: ours.idleKbPerS, unit: 'kB/s', peer: peer?.idleKbPerS },
    {
      label: `Packets to fill 64 slots, one every ${JOIN_GAP_S} s`,
      value: ours.fill,
      unit: '',
      atMost: 5000,
      peer: peer?.fill,
    },
    {
      label: 'Server Lua time, 64 cars driving',
      value: ours.drivingPercent,
      unit: '%',
      atMost: 1,
      peer: peer?.drivingPercent,
    },
  ];
}
