import type { Car } from './car';
import type { Player } from './player';
import type { Outgoing } from './server';
import { modelOf } from './snapshot';
import type { World } from './world';

/** The part of BeamMP between the plugin and the games: ids, the order of events, and who gets which packet. */
export class Relay {
  /** The cars that the server knows, by server id. */
  readonly cars = new Map<string, Car>();

  constructor(readonly world: World) {}

  #down(player: Player, lane: 'direct' | 'broadcast', deliver: () => void): void {
    player.lanes[lane].send(this.world.nowS + this.world.delayS(lane), deliver);
  }

  #loaded(): Player[] {
    return [...this.world.players.values()].filter((player) => player.syncedAtS < Infinity);
  }

  #show(viewer: Player, car: Car, id: string): void {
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

  #drop(car: Car): void {
    const { id } = car;
    this.cars.delete(id);
    for (const viewer of this.#loaded()) {
      this.#down(viewer, 'broadcast', () => {
        if (viewer === car.owner) return viewer.loseCar(car);
        viewer.game.call('dropRecord', id);
        viewer.game.call('destroyVehicle', viewer.remoteCars.get(id) ?? -1);
        viewer.remoteCars.delete(id);
      });
    }
  }

  /** Others' cars reach a newcomer without any Lua event. */
  admit(player: Player): void {
    this.world.server.call('markLoaded', player.pid);
    this.world.server.fire('onPlayerJoin', player.pid);
    for (const [id, car] of this.cars) this.#down(player, 'broadcast', () => this.#show(player, car, id));
  }

  /** A hard quit skips the events for the player's vehicles. */
  dismiss(player: Player, deletesVehicles: boolean): void {
    const { server, players } = this.world;
    players.delete(player.pid);
    for (const car of [...this.cars.values()].filter(({ owner }) => owner === player)) {
      if (deletesVehicles) server.fire('onVehicleDeleted', player.pid, car.vid);
      this.#drop(car);
    }
    server.fire('onPlayerDisconnect', player.pid);
    server.call('unseat', player.pid);
    for (const viewer of this.#loaded())
      this.#down(viewer, 'broadcast', () => viewer.game.call('dropPerson', player.pid));
  }

  /** The lowest free id is used again at once, and the car is stored only after the first event. */
  spawn(car: Car, json: string): void {
    const { server } = this.world;
    const { pid, name } = car.owner;
    for (car.vid = 0; this.cars.has(car.id);) car.vid++;
    const { id } = car;
    const data = `USER:${name}:${id}:${json}`;
    if (server.fire('onVehicleSpawn', pid, car.vid, data).length > 0) this.world.faults.push('a spawn was refused');
    this.cars.set(id, car);
    server.call('setVehicle', pid, car.vid, data);
    server.fire('postVehicleSpawn', true, pid, car.vid, data);
    for (const viewer of this.#loaded()) this.#down(viewer, 'broadcast', () => this.#show(viewer, car, id));
  }

  edit(car: Car, json: string, model: string): void {
    const { id, vid, owner } = car;
    if (this.cars.get(id) !== car) return;
    if (this.world.server.fire('onVehicleEdited', owner.pid, vid, `${id}:${json}`).length > 0) {
      this.world.faults.push('an edit was refused, which deletes the car');
    }
    this.world.server.call('setVehicle', owner.pid, vid, `USER:${owner.name}:${id}:${json}`);
    for (const viewer of this.#loaded().filter((other) => other !== owner)) {
      this.#down(viewer, 'broadcast', () => viewer.game.call('spawnVehicle', viewer.remoteCars.get(id), model));
    }
  }

  remove(car: Car): void {
    if (this.cars.get(car.id) !== car) return;
    this.world.server.fire('onVehicleDeleted', car.owner.pid, car.vid);
    this.world.server.call('setVehicle', car.owner.pid, car.vid);
    this.#drop(car);
  }

  chat(sender: Player, message: string): void {
    const results = this.world.server.fire('onChatMessage', sender.pid, sender.name, message);
    if (results.some((result) => typeof result === 'number' && result !== 0)) return;
    for (const player of this.#loaded()) player.chat.push(`${sender.name}: ${message}`);
  }

  /** Delivers what the plugin sent. */
  pass(effect: Outgoing): void {
    if (effect.kind === 'removed') {
      const car = this.cars.get(`${effect.pid}-${effect.vid}`);
      if (car !== undefined) this.#drop(car);
      return;
    }
    const isBroadcast = effect.pid === -1;
    for (const player of this.world.players.values()) {
      if (!isBroadcast && player.pid !== effect.pid) continue;
      if (!isBroadcast && player.syncedAtS === Infinity)
        this.world.faults.push(`a packet corrupted ${player.name}'s mod download`);
      if (!player.isSynced && (isBroadcast || effect.kind === 'chat')) continue;
      if (!player.isSynced && this.world.options.losesEarlyEvent?.() === true) continue;
      this.world.traffic.down++;
      this.world.traffic.downBytes += Buffer.byteLength(
        effect.kind === 'chat' ? effect.text : effect.name + effect.data,
      );
      this.#down(player, isBroadcast ? 'broadcast' : 'direct', () => {
        if (effect.kind === 'chat') player.chat.push(effect.text);
        else player.game.call('deliver', effect.name, effect.data);
      });
    }
  }
}
