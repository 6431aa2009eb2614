import { Car } from './car';
import type { GameOptions } from './effects';
import type { Game } from './game';
import { Lane } from './lane';
import type { Snapshot } from './snapshot';
import type { World } from './world';

export interface PlayerOptions extends GameOptions {
  isGuest?: boolean;
  accountId?: string;
  /** Such as "Moderator". */
  badge?: string;
  /** False for a player who skipped the download. */
  hasMod?: boolean;
  /** Stays on the loading screen until `finishLoading`. */
  isLoading?: boolean;
  client?: Record<string, string>;
  userFiles?: Record<string, string>;
}

/** For this long after a join the server is still sending cars, and chat and broadcasts are lost. */
const SYNC_S = 0.6;

/** A game connected to the server. */
export class Player {
  readonly chat: string[] = [];
  readonly cars: Car[] = [];
  /** The game ids of other players' cars here, by server id. */
  readonly remoteCars = new Map<string, number>();
  readonly lanes = { up: new Lane(), direct: new Lane(), broadcast: new Lane() };
  syncedAtS = Infinity;
  hasLeft = false;

  constructor(
    readonly world: World,
    readonly pid: number,
    readonly name: string,
    readonly game: Game,
    readonly options: PlayerOptions,
  ) {
    game.call('setLink', true, false);
    game.onOutput = (effect) => {
      if (this.hasLeft) return;
      if (effect.kind === 'event') return this.trigger(effect.name, effect.data);
      const car = this.cars.find(({ gameId }) => gameId === effect.gameId);
      // Every car has a road of its own, so none seems to tow another.
      const pos = [effect.distanceM, 100 * (100 * pid + (car?.vid ?? 0)), 0];
      if (car?.vid !== undefined)
        world.setPosition(pid, car.vid, { pos, vel: [effect.speedMs, 0, 0], tim: world.nowS });
    };
  }

  get isSynced(): boolean {
    return this.world.nowS >= this.syncedAtS;
  }

  finishLoading(): void {
    this.syncedAtS = this.world.nowS + SYNC_S;
    this.game.call('setLink', true, true);
    this.world.relay.admit(this);
  }

  sendUp(deliver: () => void): void {
    this.lanes.up.send(this.world.nowS + this.world.delayS('up'), deliver);
  }

  /** `TriggerServerEvent`: any event, by name. */
  trigger(event: string, data: string | Buffer): void {
    this.world.traffic.up++;
    this.sendUp(() => this.world.server.fire(event, this.pid, data));
  }

  /** Types into the chat, and returns the lines that came back. */
  say(message: string): string[] {
    const from = this.chat.length;
    this.sendUp(() => this.world.relay.chat(this, message));
    this.world.run(0.3);
    return this.chat.slice(from);
  }

  spawn(snapshot: Snapshot, { isInView = true } = {}): Car {
    const car = new Car(this, this.game.spawn(snapshot), snapshot);
    this.cars.push(car);
    if (isInView) this.game.view(car.gameId);
    const json = car.describe();
    this.sendUp(() => this.world.relay.spawn(car, json));
    return car;
  }

  loseCar(car: Car): void {
    if (car.isDeleted) return;
    car.isDeleted = true;
    this.cars.splice(this.cars.indexOf(car), 1);
    if (this.game.call('recordOwner', car.id) === car.gameId) this.game.call('dropRecord', car.id);
    this.game.call('destroyVehicle', car.gameId);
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
}
