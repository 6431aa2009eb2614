import { Car } from './car';
import { Connection, type PlayerOptions } from './connection';
import type { Game } from './game';
import { positionPacket, type Relay } from './relay';
import type { Snapshot } from './snapshot';

/** What a player needs of the world that they play in. */
export interface Stage {
  readonly relay: Relay;
  run(seconds: number): void;
  setPosition(pid: number, vid: number, packet: object): void;
  join(name: string, options: PlayerOptions, game: Game): Player;
}

/** For this long after a join the server is still sending cars, and chat and broadcasts are lost. */
const SYNC_S = 0.6;

/** Someone at a game that is connected to the server. */
export class Player<World extends Stage = Stage> extends Connection<Car<Player>> {
  constructor(
    readonly world: World,
    pid: number,
    name: string,
    game: Game,
    options: PlayerOptions,
  ) {
    super(pid, name, game, options);
    game.call('setLink', true, false);
    game.onChat = (line) => this.chat.push(line.replace(/^Server: /, ''));
    game.onOutput = (effect) => {
      if (this.hasLeft) return;
      if (effect.kind === 'event') return this.trigger(effect.name, effect.data);
      const car = this.cars.find(({ gameId }) => gameId === effect.gameId);
      if (car?.vid !== undefined) world.setPosition(pid, car.vid, positionPacket(car, effect));
    };
  }

  finishLoading(): void {
    this.syncedAtS = this.world.relay.nowS + SYNC_S;
    this.game.call('setLink', true, true);
    this.world.relay.admit(this);
  }

  sendUp(deliver: () => void): void {
    this.world.relay.send(this, 'up', deliver);
  }

  /** `TriggerServerEvent`: any event, by name. */
  trigger(event: string, data: string | Buffer): void {
    this.world.relay.traffic.up++;
    this.sendUp(() => this.world.relay.server.fire(event, this.pid, data));
  }

  /** Types into the chat, and returns the lines that came back. */
  say(message: string): string[] {
    const from = this.chat.length;
    this.sendUp(() => this.world.relay.chat(this, message));
    this.world.run(0.3);
    return this.chat.slice(from);
  }

  spawn(snapshot: Snapshot, { isInView = true } = {}): Car<Player> {
    const car = new Car<Player>(this.world.relay, this, this.game.spawn(snapshot), snapshot);
    this.cars.push(car);
    if (isInView) this.game.view(car.gameId);
    const json = car.describe();
    this.sendUp(() => this.world.relay.spawn(car, json));
    return car;
  }

  /** What this player reads above someone's car. */
  nametagOf(car: Car): string | undefined {
    return this.game.call('nametag', car.id) as string | undefined;
  }

  watch(car: Car): void {
    this.game.view(this.remoteCars.get(car.id) ?? car.gameId);
  }

  /** Leaves for single player, keeping the game and its vehicles. With no hook, the game has crashed. */
  leave(hook: 'onBeamMPServerLeave' | 'onServerLeave' | 'crash' = 'onBeamMPServerLeave'): void {
    this.hasLeft = true;
    if (hook === 'crash') this.game.close();
    else {
      this.game.call('setLink', false, false);
      this.game.call('hook', hook);
    }
    this.world.relay.dismiss(this, hook !== 'crash');
  }

  /** Ctrl+L. BeamMP wakes in a new Lua, leaves the server and joins again, and loading the level removes every car. */
  reloadLua({ isLoading = false } = {}): Player {
    this.game.call('reloadLua');
    this.leave();
    for (const car of [...this.cars]) this.loseCar(car);
    for (const gameId of this.remoteCars.values()) this.game.call('destroyVehicle', gameId);
    return this.world.join(this.name, { ...this.options, isLoading }, this.game);
  }
}
