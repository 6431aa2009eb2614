import { range } from 'd3-array';
import { Random } from '../../src/analysis/random';
import { PRESET_NAMES } from '../../src/core/rating/formula';
import { GAME_EXTENSION } from '../../src/protocol/vehicle-link';
import type { Car } from '../../src/sandbox/car';
import type { Player } from '../../src/sandbox/player';
import type { Snapshot } from '../../src/sandbox/snapshot';
import { World, type WorldOptions } from '../../src/sandbox/world';
import { Cheats } from './evening/cheats';
import { LAP_FILES, LAP_SETTINGS, Laps } from './evening/laps';
import { Leaving } from './evening/leaving';
import { VEHICLES, type Actions, type Part, type Scene, type Wanted } from './evening/part';
import { League } from './evening/regulations';
import { Verdicts } from './evening/verdicts';

const ACTIONS = 80;
const FRAME_S = 0.1;
const GRACE_S = 4;

/** Past a late edit, a grace period, and the longest wait before a client repeats itself. */
const SETTLE_S = 20;
const NAMES = ['Ann', 'Ben', 'Cy', 'Dee', 'Eli'];

/** One seeded evening of everything that players, admins and networks do. */
class Evening implements Scene {
  readonly story: string[] = [];
  readonly world: World;
  readonly random: Random;
  readonly inFile: Wanted = { limit: 199, formula: 'circuit', mode: 'freeze' };
  readonly wanted = { ...this.inFile };
  readonly fixed: Scene['fixed'];
  readonly cheats = new Cheats(this);
  readonly league = new League(this);
  readonly verdicts = new Verdicts(this, this.cheats.isHonest, this.league);
  readonly laps: Laps;
  /** Checked in this order. */
  readonly parts: Part[];

  constructor(seed: number, options: WorldOptions) {
    this.random = new Random(seed);
    this.fixed = {
      restrictor: this.random.pick(['offer', 'offer', 'auto', 'off']),
      liveCheck: this.random.pick(['notify', 'enforce', 'enforce', 'off']),
      graceS: GRACE_S,
    };
    // Apart, so that a change to the mod's packets does not change what the players do.
    const random = new Random(-seed);
    const lagS = random.pick([0.05, 0.3, 1]);
    this.world = new World({
      ...options,
      config: this.config,
      files: LAP_FILES,
      frameS: FRAME_S,
      // On a slow server, long work is cut into many slices, and anything can happen between two.
      clockStepS: random.pick([0, 0, 0.0005]),
      delayS: () => random.between(0, random.chance(0.03) ? 4 * lagS : lagS),
      losesEarlyEvent: () => random.chance(0.5),
    });
    this.laps = new Laps(this);
    this.parts = [this.laps, this.verdicts, this.league, this.cheats, new Leaving(this)];
  }

  get config(): object {
    return { ...this.inFile, ...this.fixed, ...LAP_SETTINGS };
  }

  get players(): Player[] {
    return [...this.world.players.values()];
  }

  get loaded(): Player[] {
    return this.players.filter(({ syncedAtS }) => syncedAtS < Infinity);
  }

  join(): void {
    const { random } = this;
    const name = NAMES.find((free) => !this.players.some((player) => player.name === free));
    const badge = random.chance(0.3) ? 'Moderator' : undefined;
    const options = {
      badge,
      isGuest: random.chance(0.3),
      isLoading: random.chance(0.2),
      isOldGame: random.chance(0.2),
    };
    if (name !== undefined) this.world.join(name, { ...options, needsBridge: random.chance(0.2) });
  }

  changeRule(isByFile: boolean): void {
    const { random, wanted, inFile, world } = this;
    const change = random.pick<Partial<Wanted>>([
      { limit: Math.floor(random.between(0, 400)) },
      { formula: random.pick(PRESET_NAMES) },
      { mode: random.pick(['freeze', 'freeze', 'freeze', 'warn', 'off']) },
    ]);
    const [[key, value]] = Object.entries(change) as [keyof Wanted, string | number][];
    if (!isByFile) world.server.console(`pi ${key} ${value}`);
    else if (inFile[key] === value) return;
    else {
      Object.assign(inFile, change);
      world.saveConfig(this.config);
      // An edit that is taken back before the plugin looks was never made.
      if (key !== 'limit') world.run(2.2);
    }
    Object.assign(wanted, change);
  }

  rebuild(car: Car, vehicle: Snapshot): void {
    const isSwap = vehicle.meta?.model !== car.snapshot.meta?.model;
    if (isSwap) this.verdicts.noteSwap(car);
    car.rebuild(vehicle, { tellsServer: isSwap || this.random.chance(0.7) });
  }

  startPlugin(isRestart: boolean): void {
    if (isRestart) this.world.restart();
    else this.world.server.runPlugin();
    for (const part of this.parts) part.afterPluginStart?.(isRestart);
  }

  actions(): Actions {
    const { random } = this;
    const [anyone, player] = [this.players, this.loaded].map((all) => random.pick(all) as Player | undefined);
    const car = random.pick(player?.cars ?? []) as Car | undefined;
    const vehicle = random.pick(VEHICLES);
    return {
      ...Object.fromEntries(this.parts.flatMap((part) => Object.entries(part.actions(player, car)))),
      join: [6, () => this.join()],
      load: [3, () => anyone?.syncedAtS === Infinity && anyone.finishLoading()],
      crash: [1, () => anyone?.leave('crash')],
      spawn: [12, () => player?.spawn(vehicle, { isInView: random.chance(0.7) })],
      rebuild: [8, () => car !== undefined && this.rebuild(car, vehicle)],
      remove: [3, () => car?.remove()],
      replace: [4, () => (car?.remove(), player?.spawn(vehicle))],
      reset: [3, () => car?.reset()],
      drive: [4, () => car?.drive(random.pick([0, 1, 1]))],
      otherModReleases: [2, () => car?.setFreeze(false)],
      command: [5, () => this.changeRule(false)],
      fileEdit: [1, () => this.changeRule(true)],
      pluginReload: [1, () => this.startPlugin(false)],
      gameReload: [1, () => player?.reloadLua({ isLoading: random.chance(0.5) })],
      extensionReload: [1, () => player?.game.call('reloadExtension', GAME_EXTENSION)],
      restart: [random.chance(0.3) ? 1 : 0, () => this.startPlugin(true)],
    };
  }

  play(): void {
    for (let i = 0; i < ACTIONS; i++) {
      const weighted = Object.entries(this.actions()).flatMap(([name, [weight, act]]) =>
        range(weight).map(() => ({ name, act })),
      );
      const { name, act } = this.random.pick(weighted);
      this.story.push(`${this.world.nowS.toFixed(1)} ${name}`);
      act();
      if (this.random.chance(0.6)) this.world.run(this.random.between(0, 0.8));
    }
    for (const part of this.parts) part.beforeSettling?.();
    this.world.run(SETTLE_S, 2 * FRAME_S);
  }
}

/** What is wrong once the evening has settled, by each part's checks, and whatever a host would have refused. */
export function playEvening(
  seed: number,
  options: WorldOptions = {},
): { cars: number; laps: number; problems: string[]; story: string[]; world: World } {
  const evening = new Evening(seed, options);
  evening.play();
  const { world, story, loaded, parts } = evening;
  const cars = loaded.flatMap((player) => player.cars).length;
  const problems = parts.flatMap((part) => part.problems());
  return { cars, laps: evening.laps.count, problems: [...world.faults, ...problems], story, world };
}
