import { range } from 'd3-array';
import { formulaText } from '../../src/analysis/formula-file';
import { REFERENCE_CAR } from '../../src/core/rating/rated-body';
import type { Timing } from '../../src/sandbox/effects';
import type { Player } from '../../src/sandbox/player';
import { Guest } from '../../src/sandbox/runtime/guest';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { World } from '../../src/sandbox/world';
import { madeUpVehicles } from '../simulation/installed';
import { seatCar } from '../simulation/seats';
import { LONG_LISTS } from './catalogue';
import { medians, type Cost } from './cost';
import { checkRan } from './crowd';
import { HEAVIEST_FORMULA } from './server';

const FRAME_S = 1 / 60;
const [PLAYERS, CARS_EACH, MODELS] = [100, 4, 40];

function longestFrameMs({ world, game }: Player<World>): number {
  let longestS = 0;
  game.call('takeGameTimings');
  for (let atS = 0; atS < 5; atS += FRAME_S) {
    world.step(FRAME_S);
    longestS = Math.max(longestS, (game.call('takeGameTimings') as Record<'engine', Timing>).engine.totalS);
  }
  if ((game.app.roster?.pages ?? 0) < 2) throw new Error('the roster did not come');
  return 1000 * longestS;
}

/** A player with the roster open, who sees every car's nametag. */
function crowdedFrames(): Record<'arriving' | 'rejudged' | 'longRules', number> {
  const gameGuest = new Guest('luajit');
  const files = { 'config/heavy.json': formulaText(HEAVIEST_FORMULA) };
  const world = new World({ gameGuest, files, config: { limit: 999 }, frameS: FRAME_S });
  const ann = world.join('Ann', { installed: madeUpVehicles(MODELS, 25) });
  ann.game.runLua('scrutineer.setPanel("roster")');
  world.run(3);
  for (const i of range(PLAYERS * CARS_EACH)) {
    const [pid, vid] = [1 + Math.floor(i / CARS_EACH), i % CARS_EACH];
    seatCar(world, pid, vid, { status: 'rated', spec: { ...REFERENCE_CAR, powerKw: 50 + i } }, `model${i % MODELS}`);
    const record = { serverVehicleString: `${pid}-${vid}`, ownerID: pid, ownerName: `P${pid}`, isLocal: false };
    ann.game.call('addRecord', record);
  }
  const arriving = longestFrameMs(ann);
  world.server.console('pi formula rally');
  const rejudged = longestFrameMs(ann);
  ann.spawn(SAMPLES.hatch);
  world.run(3);
  world.saveConfig({ limit: 998, formula: 'heavy', regulations: LONG_LISTS });
  const longRules = longestFrameMs(ann);
  if (ann.game.app.car?.limit !== 998) throw new Error('the rules did not come');
  if (ann.game.call('nametag', '100-3') === 'P100') throw new Error('the nametags did not come');
  checkRan(world);
  gameGuest.close();
  return { arriving, rejudged, longRules };
}

export function rosterCosts(): Cost[] {
  const { arriving, rejudged, longRules } = medians(5, crowdedFrames);
  return [
    { label: 'Longest game frame while a roster of 400 cars comes in', value: arriving, unit: 'ms', atMost: 4 },
    { label: '  while all are rated again', value: rejudged, unit: 'ms', atMost: 4 },
    { label: '  with the heaviest formula and regulations', value: longRules, unit: 'ms', atMost: 4 },
  ];
}
