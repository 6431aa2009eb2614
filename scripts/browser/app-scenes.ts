import type { Panel } from '../../src/protocol/to-app';
import type { Player } from '../../src/sandbox/player';
import { buildVehicle, SAMPLES } from '../../src/sandbox/sample-vehicles';
import type { Snapshot } from '../../src/sandbox/snapshot';
import { World } from '../../src/sandbox/world';
import { madeUpVehicles } from '../simulation/installed';
import { lapsScene } from './laps-scene';
import { REGULATION_SCENES } from './regulation-scenes';

/** Puts Ann's game into one state. `show` mounts the app, for scenes in which it must see something happen. */
type Scene = (ann: Player<World>, show: () => Promise<void>) => void | Promise<void>;

const WINGED = buildVehicle({ model: 'coupe', massKg: 1420, powerKw: 320, wing: { areaM2: 2.5, angleDeg: 14 } });
const BROKEN: Snapshot = { ...SAMPLES.hatch, wheels: {} };

function open(ann: Player<World>, panel: Panel): void {
  ann.game.runLua(`scrutineer.setPanel("${panel}")`);
}

function grid({ world }: Player<World>): Player[] {
  const field = { Ben: SAMPLES.hotHatch, Cyrielle: SAMPLES.racer, Dev: SAMPLES.hatch, Eero: SAMPLES.trailer };
  const players = Object.entries(field).map(([name, snapshot]) => world.join(name).spawn(snapshot).owner);
  world.run(2);
  return players;
}

export const SCENES = {
  noCar: () => undefined,
  measuring: (ann) => {
    ann.game.call('setPaused', true);
    ann.spawn(SAMPLES.hatch);
  },
  legal: (ann) => void ann.spawn(SAMPLES.hotHatch),
  over: (ann) => void ann.spawn(WINGED),
  restricted: (ann) => {
    ann.spawn(SAMPLES.coupe);
    ann.world.run(2);
    ann.say('/pi fit');
    grid(ann);
    open(ann, 'roster');
  },
  tooFast: (ann) => void ann.spawn(SAMPLES.racer),
  unrated: (ann) => void ann.spawn(BROKEN),
  exempt: (ann) => {
    ann.world.server.console('pi exempt model racer');
    ann.spawn(SAMPLES.racer);
  },
  singlePlayer: (ann) => {
    ann.spawn(SAMPLES.racer);
    ann.leave();
  },
  watching: (ann) => ann.watch(grid(ann)[0].cars[0]),
  changed: async (ann, show) => {
    ann.world.server.console('pi adjust coupe 4');
    const car = ann.spawn(SAMPLES.coupe);
    await show();
    car.rebuild(SAMPLES.detunedCoupe);
  },
  grace: (ann) => {
    ann.spawn(SAMPLES.hotHatch).drive();
    ann.world.run(4);
    ann.world.server.console('pi limit 149');
  },
  details: (ann) => {
    ann.spawn(SAMPLES.hotHatch);
    open(ann, 'details');
  },
  overDetails: (ann) => {
    ann.spawn(WINGED);
    open(ann, 'details');
  },
  live: (ann) => {
    ann.world.server.console('pi set liveCheck enforce');
    const car = ann.spawn(SAMPLES.detunedCoupe);
    car.setTruth({ dragAreaM2: 0.85, downforceAreaM2: 2.4 });
    car.drive();
    ann.world.run(18);
    open(ann, 'details');
  },
  roster: (ann) => {
    ann.spawn(SAMPLES.detunedCoupe);
    grid(ann);
    open(ann, 'roster');
  },
  cars: (ann) => {
    ann.spawn(buildVehicle({ model: 'model3', config: 'trim1', massKg: 1360, powerKw: 215 }));
    open(ann, 'cars');
  },
  vote: (ann) => {
    ann.spawn(SAMPLES.detunedCoupe);
    const voters = [ann, ...grid(ann)];
    ann.world.server.console('pi vote start');
    [249, 249, 199, 249, 99].forEach((option, i) => voters[i].say(`/pi vote ${option}`));
  },
  laps: lapsScene,
  ...REGULATION_SCENES,
} satisfies Record<string, Scene>;

export type SceneName = keyof typeof SCENES;

/** Plays a scene. `mount` is called once, and `sync` whenever the app has news. */
export async function playScene<A extends { sync(): Promise<void> }>(
  name: SceneName,
  settings: Record<string, string>,
  mount: (ann: Player<World>) => Promise<A>,
): Promise<A> {
  const world = new World();
  const ann = world.join('Ann', { settings, installed: madeUpVehicles(8, 5) });
  world.run(2);
  const app = await mount(ann);
  const settle = (): Promise<void> => {
    world.run(3);
    return app.sync();
  };
  await (SCENES[name] as Scene)(ann, settle);
  await settle();
  if (world.faults.length > 0) throw new Error(world.faults.join('\n'));
  return app;
}
