import { max, range } from 'd3-array';
import { Random } from '../../src/analysis/random';
import { lapLine } from '../../src/core/laps/lap';
import type { Timing } from '../../src/sandbox/effects';
import { Guest } from '../../src/sandbox/runtime/guest';
import { World } from '../../src/sandbox/world';
import { circuitFile } from '../simulation/laps/circuit';
import { Lapper } from '../simulation/laps/lapper';
import { Session } from '../simulation/laps/session';
import { randomSpec, seatCar } from '../simulation/seats';
import { medians, type Cost } from './cost';
import { checkRan } from './crowd';

const CARS = 64;
const LAPPING_S = 90;

/** One short of the number at which the file is cut down, so that this happens during the race. */
const STORED_LAPS = 5999;

function fullHistory(random: Random): string {
  const specs = range(30).map(() => randomSpec(random));
  const lines = range(STORED_LAPS).map((i) => {
    const [model, driver] = [Math.floor(random.between(0, specs.length)), i % CARS];
    const facts = { version: 1, time: '2027-01-01T12:00:00Z', track: 'Clip', config: '', pi: 150 };
    const timeS = random.between(40, 44);
    return lapLine({ ...facts, player: `P${driver}`, model: `model${model}`, timeS, spec: specs[model] });
  });
  return `${lines.join('\n')}\n`;
}

function race(): Record<'percent' | 'startMs' | 'lappingMs' | 'fairnessMs', number> {
  const [serverGuest, random] = [new Guest('lua5.3'), new Random(1)];
  const files = { 'config/tracks/clip.json': circuitFile(), 'data/laps.jsonl': fullHistory(random) };
  const config = { limit: 999, track: 'Clip', powerCheck: 'off' };
  const world = new World({ serverGuest, config, files, hasRealClock: true, frameS: 0.1 });
  const session = new Session(world);
  const timingOf = (act: () => unknown): Timing => {
    world.server.call('takeServerTiming');
    act();
    return world.server.call('takeServerTiming') as Timing;
  };
  const start = timingOf(() => world.run(60));
  for (const pid of range(CARS)) {
    seatCar(world, pid, 0, { status: 'rated', spec: randomSpec(random) });
    session.lappers.set(`${pid}-0`, new Lapper(random, -30 - 8 * pid, random.between(24, 27)));
  }
  const lapping = timingOf(() => session.run(LAPPING_S));
  if (world.server.pluginEvents.filter(({ name }) => name === 'onScrutineerLap').length < CARS)
    throw new Error('the laps were not timed');
  const fairness = timingOf(() => (world.server.console('pi fairness'), world.run(90)));
  if (!world.server.log.some((line) => line.includes('unexplained'))) throw new Error('fairness gave no answer');
  checkRan(world);
  serverGuest.close();
  const [startMs, lappingMs, fairnessMs] = [start, lapping, fairness].map(({ longestS }) => 1000 * longestS);
  return { percent: (100 * lapping.totalS) / LAPPING_S, startMs, lappingMs, fairnessMs };
}

export function lapCosts(): Cost[] {
  const { percent, startMs, lappingMs, fairnessMs } = medians(3, race);
  const longestMs = max([startMs, lappingMs, fairnessMs]) ?? NaN;
  return [
    { label: `Server Lua time, ${CARS} cars lapping`, value: percent, unit: '%', atMost: 3 },
    { label: 'Longest handler, with a full laps.jsonl', value: longestMs, unit: 'ms', atMost: 10 },
    { label: '  reading it after a start', value: startMs, unit: 'ms' },
    { label: '  lapping, while it is cut down', value: lappingMs, unit: 'ms' },
    { label: '  /pi fairness', value: fairnessMs, unit: 'ms' },
  ];
}
