import { builtMod, type Mod } from './built';
import { Arcade } from './game';
import { Player, type PlayerOptions } from './player';
import { Relay } from './relay';
import { sharedGuest, type Guest } from './runtime/guest';
import { Server } from './server';

export type LaneName = 'up' | 'direct' | 'broadcast';

export interface WorldOptions {
  /** The content of config.json: an object, or the file's text or bytes. */
  config?: object | string;
  /** By path inside the plugin's folder. */
  files?: Record<string, string | Buffer>;
  folder?: string;
  isReadOnly?: boolean;
  startsAt?: Date;
  frameS?: number;
  delayS?: (lane: LaneName) => number;
  /** Whether a direct event to a player who is still joining is lost, as on server 3.9. */
  losesEarlyEvent?: () => boolean;
  /** Lets the plugin see real processor time, so that its time budgets run out. */
  hasRealClock?: boolean;
  mod?: Mod;
  serverGuest?: Guest;
  gameGuest?: Guest;
}

const NO_FILES = {};

/** As on a real server, a direct message overtakes a broadcast. */
const DELAYS_S = { up: 0.02, direct: 0.02, broadcast: 0.06 };

/** A server and its players, all running the built Lua, on a simulated clock. Guests hold one world at a time. */
export class World {
  /** Whatever a real host would have refused or logged as an error. */
  readonly faults: string[] = [];
  readonly players = new Map<number, Player>();
  /** The plugin's packets. */
  readonly traffic = { up: 0, down: 0, downBytes: 0 };
  readonly relay = new Relay(this);
  readonly server: Server;
  readonly arcade: Arcade;
  nowS = 0;
  #positions = new Map<string, [number, number, object]>();
  #accounts = 1000;

  constructor(readonly options: WorldOptions = {}) {
    const { config, files = {}, folder = 'Scrutineer', startsAt = new Date(2027, 0, 4, 12) } = options;
    this.arcade = new Arcade(options.gameGuest ?? sharedGuest('game'), this.faults);
    const guest = options.serverGuest ?? sharedGuest('server');
    this.server = new Server(guest, `Resources/Server/${folder}`, this.faults, startsAt.getTime() / 1000);
    this.server.onOutput = (effect) => this.relay.pass(effect);
    this.server.write('main.lua', this.mod.plugin);
    if (config !== undefined) this.saveConfig(config);
    for (const [path, content] of Object.entries(files)) this.server.write(path, content);
    this.server.call('setDisk', options.isReadOnly ?? false);
    this.restart();
  }

  get mod(): Mod {
    return this.options.mod ?? builtMod();
  }

  delayS(lane: LaneName): number {
    return this.options.delayS?.(lane) ?? DELAYS_S[lane];
  }

  saveConfig(config: object | string): void {
    this.server.write(
      'config/config.json',
      typeof config === 'string' || Buffer.isBuffer(config) ? config : JSON.stringify(config),
    );
  }

  /** Kills the server without any event, and starts it again on the same files. */
  restart(): void {
    for (const player of this.players.values()) {
      player.hasLeft = true;
      player.game.close();
    }
    this.players.clear();
    this.relay.cars.clear();
    this.server.call('boot', this.options.hasRealClock !== true);
    this.server.runPlugin();
  }

  join(name: string, options: PlayerOptions = {}): Player {
    const { isGuest = false, hasMod = true, hasBeamMp, isOldGame, needsBridge, settings } = options;
    let pid = 0;
    while (this.players.has(pid)) pid++;
    this.server.call('seat', pid, name, isGuest, isGuest ? undefined : (options.accountId ?? String(++this.#accounts)));
    this.server.fire('onPlayerConnecting', pid);
    const client = hasMod ? (options.client ?? this.mod.client) : NO_FILES;
    const game = this.arcade.open(client, { hasBeamMp, isOldGame, needsBridge, settings }, options.userFiles);
    const player = new Player(this, pid, name, game, options);
    this.players.set(pid, player);
    this.server.fire('onPlayerJoining', pid);
    if (options.isLoading !== true) player.finishLoading();
    return player;
  }

  /** A position packet, which the server sees at the next frame. */
  setPosition(pid: number, vid: number, packet: object): void {
    this.#positions.set(`${pid}-${vid}`, [pid, vid, packet]);
  }

  step(dtS: number): void {
    this.nowS += dtS;
    this.arcade.step(dtS);
    if (this.#positions.size > 0) this.server.call('setPositions', [...this.#positions.values()]);
    this.#positions.clear();
    this.server.call('advance', dtS);
    for (const player of [...this.players.values()]) {
      for (const car of player.cars) if ((car.editDueS ?? Infinity) <= this.nowS) car.sendEdit();
      for (const lane of Object.values(player.lanes)) lane.deliverDue(this.nowS);
    }
  }

  run(seconds: number, frameS = this.options.frameS ?? 1 / 30): void {
    const frames = Math.max(1, Math.round(seconds / frameS));
    for (let i = 0; i < frames; i++) this.step(seconds / frames);
  }
}
