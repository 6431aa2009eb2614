import { cross, max, range } from 'd3-array';
import { formulaText } from '../../src/analysis/formula-file';
import { writeJson } from '../../src/core/data/json-write';
import { REFERENCE_CAR } from '../../src/core/rating/rated-body';
import { MAX_NAMES } from '../../src/core/regulations/read';
import type { Timing } from '../../src/sandbox/effects';
import type { Player } from '../../src/sandbox/player';
import { Guest } from '../../src/sandbox/runtime/guest';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { World } from '../../src/sandbox/world';
import { madeUpVehicles } from '../simulation/installed';
import { medians, type Cost } from './cost';
import { checkRan } from './crowd';
import { HEAVIEST_FORMULA } from './server';

const FRAME_S = 1 / 60;
const [MODELS, CONFIGS_EACH] = [40, 25];
const WATCHED_S = 25;

const PATTERNS = range(MAX_NAMES).map((i) => `*banned${i}_*`);
export const LONG_LISTS = { bannedModels: PATTERNS, bannedParts: PATTERNS };

function configFiles(): Record<string, string> {
  const parts = Object.fromEntries(range(150).map((i) => [`body_slot_${i}`, `body_part_${i}_sport`]));
  const file = JSON.stringify({ parts }, null, 2);
  return Object.fromEntries(
    cross(range(MODELS), range(CONFIGS_EACH), (m, c) => [`/vehicles/model${m}/trim${c}.pc`, file]),
  );
}

/** Every other configuration, and tuned builds up to the garage's limit. */
function fullGarage(): string {
  const lines = range(2000).map((i) => {
    const spec = { ...REFERENCE_CAR, powerKw: 60 + (i % 500) + i / 1e4 };
    const config = `trim${2 * (Math.floor(i / MODELS) % Math.ceil(CONFIGS_EACH / 2))}`;
    return `${writeJson({ version: 2, model: `model${i % MODELS}`, config, stock: i < 500, spec })}\n`;
  });
  return lines.join('');
}

type Figures = Record<'frameMs' | 'waitS' | 'handlerMs', number>;

function watch({ game, world }: Player<World>, act: () => void): Figures {
  game.call('takeGameTimings');
  world.server.call('takeServerTiming');
  act();
  let [frameMs, waitS] = [0, 0];
  for (let atS = 0; atS < WATCHED_S; atS += FRAME_S) {
    world.step(FRAME_S);
    if (!Array.isArray(game.app.cars?.legal)) waitS += FRAME_S;
    frameMs = Math.max(frameMs, 1000 * (game.call('takeGameTimings') as Record<'engine', Timing>).engine.totalS);
  }
  if (game.app.cars?.isPending !== false || !Array.isArray(game.app.cars.legal)) throw new Error('no list came');
  return { frameMs, waitS, handlerMs: 1000 * (world.server.call('takeServerTiming') as Timing).longestS };
}

function browse(hasCollector: boolean): Figures {
  const [gameGuest, serverGuest] = [new Guest('luajit'), new Guest('lua5.3')];
  const files = { 'data/garage.jsonl': fullGarage(), 'config/heavy.json': formulaText(HEAVIEST_FORMULA) };
  const world = new World({ gameGuest, serverGuest, files, hasRealClock: true, frameS: FRAME_S });
  const ann = world.join('Ann', { installed: madeUpVehicles(MODELS, CONFIGS_EACH), userFiles: configFiles() });
  world.run(15);
  ann.spawn(SAMPLES.hatch);
  world.run(3);
  if (!hasCollector) world.arcade.call('stopCollector');
  const open = (): unknown => ann.game.runLua('scrutineer.setPanel("cars")');
  // What it costs to take in new rules is the same without the tab.
  const openAfter = (change: () => void): Figures => {
    ann.game.runLua('scrutineer.setPanel("none")');
    change();
    world.run(3);
    return watch(ann, open);
  };
  const phases = [
    watch(ann, open),
    watch(ann, () => ann.game.runLua('scrutineer.actInTab("search", "sport")')),
    openAfter(() => world.saveConfig({ regulations: LONG_LISTS })),
    openAfter(() => world.saveConfig({ formula: 'heavy' })),
  ];
  checkRan(world);
  for (const guest of [gameGuest, serverGuest]) guest.close();
  const longest = (figure: keyof Figures): number => max(phases, (phase) => phase[figure]) ?? NaN;
  return { frameMs: longest('frameMs'), waitS: phases[0].waitS, handlerMs: longest('handlerMs') };
}

/** The sandbox's stand-ins for the game's own calls are counted too. The collector also frees the sandbox's garbage. */
export function catalogueCosts(): Cost[] {
  const [own, collected] = [false, true].map((hasCollector) => medians(3, () => browse(hasCollector)));
  return [
    { label: 'Longest game frame, listing 1,000 configurations', value: own.frameMs, unit: 'ms', atMost: 2 },
    { label: "  with Lua's memory management", value: collected.frameMs, unit: 'ms', atMost: 4 },
    { label: '  until the first list, at 60 frames a second', value: own.waitS, unit: 's' },
    { label: '  longest server handler, with a full garage', value: own.handlerMs, unit: 'ms', atMost: 10 },
  ];
}
