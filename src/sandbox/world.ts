import { builtMod, type Mod } from './built';
import type { PlayerOptions } from './connection';
import type { TableOrder } from './effects';
import { Arcade, type Game } from './game';
import { Player } from './player';
import { Relay, type Network } from './relay';
import { sharedGuest, type Guest } from './runtime/guest';
import { Server } from './server';

export interface WorldOptions extends Network {
  /** The content of config.json: an object, or the file's text or bytes. */
  config?: object | string;
  /** By path inside the plugin's folder. */
  files?: Record<string, string | Buffer>;
  folder?: string;
  isReadOnly?: boolean;
  startsAt?: Date;
  frameS?: number;
  /** The order in which the mod meets the keys of a table, in place of Lua's own. */
  tableOrder?: TableOrder;
  /** Lets the plugin see real processor time, so that its time budgets run out. */
  hasRealClock?: boolean;
  /** Otherwise, how much processor time passes between two of its looks at the clock. None by default. */
  clockStepS?: number;
  mod?: Mod;
  serverGuest?: Guest;
  gameGuest?: Guest;
}

const NO_FILES = {};

/** A server and its players, all running the built Lua, on a simulated clock. Guests hold one world at a time. */
export class World {
  /** Whatever a real host would have refused or logged as an error. */
  readonly faults: string[] = [];
  readonly relay: Relay<Player<World>>;
  readonly server: Server;
  readonly arcade: Arcade;
  readonly startsAt: Date;
  /** Called before each frame. */
  onStep?: (dtS: number) => void;
  #positions = new Map<string, [number, number, object]>();
  #accounts = 1000;

  constructor(readonly options: WorldOptions = {}) {
    const { config, files = {}, folder = 'Scrutineer', startsAt = new Date(2027, 0, 4, 12) } = options;
    this.startsAt = startsAt;
    this.arcade = new Arcade(options.gameGuest ?? sharedGuest('game'), this.faults);
    const guest = options.serverGuest ?? sharedGuest('server');
    this.server = new Server(guest, `Resources/Server/${folder}`, this.faults, startsAt.getTime() / 1000);
    this.relay = new Relay(this.server, options);
    for (const side of [this.server, this.arcade]) side.call('setTableOrder', options.tableOrder);
    this.server.install(this.mod.plugin);
    if (config !== undefined) this.saveConfig(config);
    for (const [path, content] of Object.entries(files)) this.server.write(path, content);
    this.server.call('setDisk', options.isReadOnly ?? false);
    this.restart();
  }

  get mod(): Mod {
    return this.options.mod ?? builtMod();
  }

  get players(): Map<number, Player<World>> {
    return this.relay.players;
  }

  get traffic(): Relay['traffic'] {
    return this.relay.traffic;
  }

  get nowS(): number {
    return this.relay.nowS;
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
    this.server.call('boot', this.options.hasRealClock === true ? undefined : (this.options.clockStepS ?? 0));
    this.server.runPlugin();
  }

  /** With a game that is already running, or else a new one. */
  join(name: string, options: PlayerOptions = {}, game?: Game): Player<World> {
    const { isGuest = false, hasMod = true, hasBeamMp, isOldGame, needsBridge, settings, installed } = options;
    const accountId = isGuest ? undefined : (options.accountId ?? String(++this.#accounts));
    let pid = 0;
    while (this.players.has(pid)) pid++;
    this.server.call('seat', pid, name, isGuest, accountId);
    this.server.fire('onPlayerConnecting', pid);
    const client = hasMod ? (options.client ?? this.mod.client) : NO_FILES;
    game ??= this.arcade.open(client, { hasBeamMp, isOldGame, needsBridge, settings, installed }, options.userFiles);
    const player = new Player<World>(this, pid, name, game, { ...options, accountId });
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
    this.onStep?.(dtS);
    this.relay.nowS += dtS;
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
