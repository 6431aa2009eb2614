import type { Connection, OwnedCar } from './connection';
import type { Outgoing, Server } from './server';
import { modelOf } from './snapshot';

export type LaneName = keyof Connection['lanes'];

export interface Network {
  delayS?: (lane: LaneName) => number;
  /** Whether a direct event to a player who is still joining is lost, as on server 3.9. */
  losesEarlyEvent?: () => boolean;
}

/** As on a real server, a direct message overtakes a broadcast. */
const DELAYS_S = { up: 0.02, direct: 0.02, broadcast: 0.06 };

/** Every car has a road of its own, so none seems to tow another. */
export function positionPacket(car: OwnedCar, motion = { distanceM: 0, speedMs: 0, timeS: 0, isParked: true }): object {
  const { distanceM, speedMs, timeS, isParked } = motion;
  return {
    pos: [distanceM, 100 * (100 * car.owner.pid + (car.vid ?? 0)), 0],
    vel: [speedMs, 0, 0],
    tim: timeS,
    isParked,
  };
}

/** The part of BeamMP between the plugin and the games: ids, the order of events, and who gets which packet. */
export class Relay<Player extends Connection = Connection> {
  readonly players = new Map<number, Player>();
  /** The cars that the server knows, by server id. */
  readonly cars = new Map<string, OwnedCar>();
  /** The plugin's packets. */
  readonly traffic = { up: 0, down: 0, downBytes: 0 };
  nowS = 0;

  constructor(
    readonly server: Server,
    readonly network: Network,
  ) {
    server.onOutput = (effect) => this.#pass(effect);
  }

  send(player: Connection, lane: LaneName, deliver: () => void): void {
    player.lanes[lane].send(this.nowS + (this.network.delayS?.(lane) ?? DELAYS_S[lane]), deliver);
  }

  #loaded(): Player[] {
    return [...this.players.values()].filter((player) => player.syncedAtS < Infinity);
  }

  #show(viewer: Connection, car: OwnedCar, id: string): void {
    const { owner } = car;
    const isLocal = viewer === owner;
    if (isLocal && car.isDeleted) return;
    const gameVehicleID = isLocal ? car.gameId : viewer.game.newVehicleId();
    const record = { serverVehicleString: id, gameVehicleID, ownerID: owner.pid, ownerName: owner.name, isLocal };
    viewer.game.call('addRecord', record, owner.options.badge);
    if (isLocal) return;
    viewer.remoteCars.set(id, gameVehicleID);
    viewer.game.call('spawnVehicle', gameVehicleID, modelOf(car.snapshot));
  }

  #drop(car: OwnedCar): void {
    const { id } = car;
    this.cars.delete(id);
    for (const viewer of this.#loaded()) {
      this.send(viewer, 'broadcast', () => {
        if (viewer === car.owner) return viewer.loseCar(car);
        viewer.game.call('dropRecord', id);
        viewer.game.call('destroyVehicle', viewer.remoteCars.get(id) ?? -1);
        viewer.remoteCars.delete(id);
      });
    }
  }

  /** Others' cars reach a newcomer without any Lua event. */
  admit(player: Connection): void {
    this.server.call('markLoaded', player.pid);
    this.server.fire('onPlayerJoin', player.pid);
    for (const [id, car] of this.cars) this.send(player, 'broadcast', () => this.#show(player, car, id));
  }

  /** A hard quit skips the events for the player's vehicles. */
  dismiss(player: Connection, deletesVehicles: boolean): void {
    const { server, players } = this;
    players.delete(player.pid);
    for (const car of [...this.cars.values()].filter(({ owner }) => owner === player)) {
      if (deletesVehicles) server.fire('onVehicleDeleted', player.pid, car.vid);
      this.#drop(car);
    }
    server.fire('onPlayerDisconnect', player.pid);
    server.call('unseat', player.pid);
    for (const viewer of this.#loaded())
      this.send(viewer, 'broadcast', () => viewer.game.call('dropPerson', player.pid));
  }

  /** The lowest free id is used again at once, and the car is stored only after the first event. */
  spawn(car: OwnedCar, json: string): void {
    const { server } = this;
    const { pid, name } = car.owner;
    for (car.vid = 0; this.cars.has(car.id);) car.vid++;
    const { id } = car;
    const data = `USER:${name}:${id}:${json}`;
    if (server.fire('onVehicleSpawn', pid, car.vid, data).length > 0) this.server.faults.push('a spawn was refused');
    this.cars.set(id, car);
    server.call('setVehicle', pid, car.vid, data);
    server.call('setPositions', [[pid, car.vid, positionPacket(car)]]);
    server.fire('postVehicleSpawn', true, pid, car.vid, data);
    for (const viewer of this.#loaded()) this.send(viewer, 'broadcast', () => this.#show(viewer, car, id));
  }

  edit(car: OwnedCar, json: string, model: string): void {
    const { id, vid, owner } = car;
    if (this.cars.get(id) !== car) return;
    if (this.server.fire('onVehicleEdited', owner.pid, vid, `${id}:${json}`).length > 0) {
      this.server.faults.push('an edit was refused, which deletes the car');
    }
    this.server.call('setVehicle', owner.pid, vid, `USER:${owner.name}:${id}:${json}`);
    for (const viewer of this.#loaded().filter((other) => other !== owner)) {
      this.send(viewer, 'broadcast', () => viewer.game.call('spawnVehicle', viewer.remoteCars.get(id), model));
    }
  }

  remove(car: OwnedCar): void {
    if (this.cars.get(car.id) !== car) return;
    this.server.fire('onVehicleDeleted', car.owner.pid, car.vid);
    this.server.call('setVehicle', car.owner.pid, car.vid);
    this.#drop(car);
  }

  chat(sender: Connection, message: string): void {
    const results = this.server.fire('onChatMessage', sender.pid, sender.name, message);
    if (results.some((result) => typeof result === 'number' && result !== 0)) return;
    for (const player of this.#loaded()) player.chat.push(`${sender.name}: ${message}`);
  }

  /** Delivers what the plugin sent. */
  #pass(effect: Outgoing): void {
    if (effect.kind === 'removed') {
      const car = this.cars.get(`${effect.pid}-${effect.vid}`);
      if (car !== undefined) this.#drop(car);
      return;
    }
    const isBroadcast = effect.pid === -1;
    for (const player of this.players.values()) {
      if (!isBroadcast && player.pid !== effect.pid) continue;
      if (!isBroadcast && player.syncedAtS === Infinity)
        this.server.faults.push(`a packet corrupted ${player.name}'s mod download`);
      const isSynced = this.nowS >= player.syncedAtS;
      if (!isSynced && (isBroadcast || effect.kind === 'chat')) continue;
      if (!isSynced && this.network.losesEarlyEvent?.() === true) continue;
      this.traffic.down++;
      this.traffic.downBytes += Buffer.byteLength(effect.kind === 'chat' ? effect.text : effect.name + effect.data);
      this.send(player, isBroadcast ? 'broadcast' : 'direct', () => {
        if (effect.kind === 'chat') player.chat.push(effect.text);
        else player.game.call('deliver', effect.name, effect.data);
      });
    }
  }
}
