import { range } from 'd3-array';
import { REFERENCE_CAR } from '../../src/core/rating/rated-body';
import type { Timing } from '../../src/sandbox/effects';
import type { Player } from '../../src/sandbox/player';
import { Guest } from '../../src/sandbox/runtime/guest';
import { World } from '../../src/sandbox/world';
import { madeUpVehicles } from '../simulation/installed';
import { seatCar } from '../simulation/seats';
import { medians, type Cost } from './cost';
import { checkRan } from './crowd';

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
function crowdedFrames(): Record<'arriving' | 'rejudged', number> {
  const gameGuest = new Guest('luajit');
  const world = new World({ gameGuest, config: { limit: 999 }, frameS: FRAME_S });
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
  if (ann.game.call('nametag', '100-3') === 'P100') throw new Error('the nametags did not come');
  checkRan(world);
  gameGuest.close();
  return { arriving, rejudged };
}

export function rosterCosts(): Cost[] {
  const { arriving, rejudged } = medians(5, crowdedFrames);
  return [
    { label: 'Longest game frame while a roster of 400 cars comes in', value: arriving, unit: 'ms', atMost: 4 },
    { label: '  while all are rated again', value: rejudged, unit: 'ms', atMost: 4 },
  ];
}
