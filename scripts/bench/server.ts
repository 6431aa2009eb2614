import { max, range } from 'd3-array';
import { formulaText } from '../../src/analysis/formula-file';
import { Random } from '../../src/analysis/random';
import { PRESETS } from '../../src/core/rating/formula';
import { MAX_TRACK_STEPS } from '../../src/core/rating/formula-read';
import { MAX_NAMES } from '../../src/core/regulations/read';
import { TO_SERVER_EVENT } from '../../src/protocol/envelope';
import { VERSION } from '../../src/protocol/version';
import type { Timing } from '../../src/sandbox/effects';
import { Guest, sharedGuest } from '../../src/sandbox/runtime/guest';
import { World } from '../../src/sandbox/world';
import { randomSpec, seatCar } from '../simulation/seats';
import { medians, type Cost } from './cost';
import { checkRan } from './crowd';

const [PLAYERS, CARS_EACH, GARAGE_BUILDS] = [100, 4, 2000];
const HOUR_S = 3600;
const VISIT_GAP_S = 30;

/** The caches fill and drop every two hours, so one weighing an hour would miss their peaks. */
const VISITS_PER_WEIGHING = 5;

/** As many steps as a formula may carry. */
const LONG_TRACK = {
  name: 'long',
  weight: 1,
  stepM: 10,
  curvaturesPerKm: range(MAX_TRACK_STEPS).map((i) => (i % 40 < 10 ? 10 + (i % 7) : 0.25)),
  slopesPercent: range(MAX_TRACK_STEPS).map((i) => ((i % 21) - 10) / 4),
};
export const HEAVIEST_FORMULA = { ...PRESETS.circuit, name: 'heavy', tracks: [LONG_TRACK] };

function greet(world: World, pid: number): void {
  const language = ['en', 'de', 'ja'][pid % 3];
  world.server.fire(TO_SERVER_EVENT, pid, JSON.stringify({ type: 'hello', version: VERSION, language }));
}

function seatPlayer(world: World, pid: number, random: Random): void {
  for (const vid of range(CARS_EACH))
    seatCar(
      world,
      pid,
      vid,
      { status: 'rated', spec: randomSpec(random) },
      `model${Math.floor(random.between(0, 2000))}`,
    );
  greet(world, pid);
}

/** A full garage and no players yet, in a Lua of its own. */
function withServer<T>(use: (world: World, random: Random, emptyKb: number) => T): T {
  const [serverGuest, random] = [new Guest('lua5.3'), new Random(1)];
  serverGuest.call('createServer', 0);
  const emptyKb = serverGuest.call('heapKb').result as number;
  const garage = range(GARAGE_BUILDS).map(
    (i) =>
      `${JSON.stringify({ version: 1, model: `model${i % 40}`, config: `config${i}`, spec: randomSpec(random) })}\n`,
  );
  const files = { 'data/garage.jsonl': garage.join(''), 'config/heavy.json': formulaText(HEAVIEST_FORMULA) };
  const world = new World({ serverGuest, files, hasRealClock: true, frameS: 0.1 });
  const result = use(world, random, emptyKb);
  checkRan(world);
  serverGuest.close();
  return result;
}

function longestHandlersMs(world: World, random: Random): Record<string, number> {
  const { server } = world;
  const longestMs = (act: () => unknown, settleS: number): number => {
    act();
    world.run(settleS);
    return 1000 * (server.call('takeServerTiming') as Timing).longestS;
  };
  const ask = (command: string) => () => server.fire('onChatMessage', 0, 'P0', command);
  return {
    'reading the garage after a start': longestMs(() => undefined, 30),
    '100 players joining': longestMs(
      () => range(PLAYERS).forEach((pid) => (seatPlayer(world, pid, random), world.run(0.2))),
      5,
    ),
    'a change of formula': longestMs(() => server.console('pi formula rally'), 30),
    'to the heaviest formula allowed': longestMs(() => server.console('pi formula heavy'), 60),
    'a saved config': longestMs(() => world.saveConfig({ limit: 150, schedule: ['daily 20:00-22:00, limit B'] }), 5),
    '/pi cars': longestMs(() => (server.console('pi limit 999'), world.run(5), ask('/pi cars')()), 1),
    '/pi list': longestMs(ask('/pi list'), 1),
    'the largest config allowed': longestMs(() => world.saveConfig(largestConfig()), 10),
    '  /pi reload with it': longestMs(() => server.console('pi reload'), 10),
    '  /pi limit with it': longestMs(() => server.console('pi limit 200'), 10),
    '  /pi next with it': longestMs(ask('/pi next'), 1),
  };
}

/** Every list as long as it may be. */
function largestConfig(): object {
  const names = (count: number): string[] => range(count).map((i) => `some_name_${i}`);
  return {
    formula: 'heavy',
    regulations: { models: ['*'], bannedModels: names(MAX_NAMES), bannedParts: names(MAX_NAMES) },
    admins: names(200),
    exemptPlayers: names(200),
    exemptModels: names(500),
    adjustments: Object.fromEntries(names(500).map((name) => [name, 5])),
    schedule: names(100).map((name) => ({ name, when: 'daily 20:00-22:00', limit: 'B' })),
  };
}

/** Each hour's peak. */
function heapsMb(world: World, random: Random, emptyKb: number): number[] {
  for (const pid of range(PLAYERS)) seatPlayer(world, pid, random);
  world.run(30);
  const heapAfterVisitsMb = (): number => {
    for (let visit = 0; visit < VISITS_PER_WEIGHING; visit++) {
      const pid = random.pick(range(PLAYERS));
      world.server.fire('onPlayerDisconnect', pid);
      seatPlayer(world, pid, random);
      world.run(0.5);
      world.server.call('stall', VISIT_GAP_S - 0.5);
    }
    return ((world.server.call('heapKb') as number) - emptyKb) / 1024;
  };
  return range(24).map(() => max(range(HOUR_S / VISIT_GAP_S / VISITS_PER_WEIGHING), heapAfterVisitsMb) ?? NaN);
}

/** The time of a report's handler, for new specs and for the same ones from other cars. */
function reportsMs(world: World, random: Random): Record<'fresh' | 'seen', number> {
  const specs = range(PLAYERS).map(() => randomSpec(random));
  const [fresh, seen] = [0, 1].map((vid) => {
    world.server.call('takeServerTiming');
    specs.forEach((spec, pid) => seatCar(world, pid, vid, { status: 'rated', spec }));
    return (1000 * (world.server.call('takeServerTiming') as Timing).totalS) / PLAYERS;
  });
  return { fresh, seen };
}

export function serverCosts(): Cost[] {
  const ratingMs = (formula: object): number =>
    1000 *
    (sharedGuest('server', 'lua5.3').call('timeRating', randomSpec(new Random(1)), formula, 500).result as number);
  const ratings = medians(5, () => ({ usual: ratingMs(PRESETS.circuit), heaviest: ratingMs(HEAVIEST_FORMULA) }));
  const reports = medians(3, () => withServer(reportsMs));
  const handlers = Object.entries(medians(3, () => withServer(longestHandlersMs)));
  return [
    { label: 'One rating on Lua 5.3', value: ratings.usual, unit: 'ms', atMost: 2 },
    { label: '  with the heaviest formula allowed', value: ratings.heaviest, unit: 'ms', atMost: 2 },
    { label: 'A spawn and its report, new spec', value: reports.fresh, unit: 'ms' },
    { label: '  spec seen before', value: reports.seen, unit: 'ms' },
    {
      label: 'Longest handler, 400 cars, full garage',
      value: max(handlers, ([, ms]) => ms) ?? NaN,
      unit: 'ms',
      atMost: 10,
    },
    ...handlers.map(([label, value]) => ({ label: `  ${label}`, value, unit: 'ms' })),
  ];
}

export function heapCosts(): Cost[] {
  const heaps = withServer(heapsMb);
  const [early, late] = [heaps.slice(4, 14), heaps.slice(14)].map((hours) => max(hours) ?? NaN);
  return [
    { label: 'Server heap, 100 players with 4 cars, peak of a day', value: max(heaps) ?? NaN, unit: 'MB', atMost: 10 },
    { label: '  growth from hours 5-14 to hours 15-24', value: late - early, unit: 'MB', atMost: 0.1 },
  ];
}
