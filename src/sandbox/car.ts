import type { Connection, OwnedCar } from './connection';
import type { Truth, VehicleFacts } from './effects';
import type { Relay } from './relay';
import { modelOf, type Snapshot } from './snapshot';

/** BeamMP sends a part change this long after the latest edit. */
const EDIT_DELAY_S = 15;

/** A player's vehicle, in their game and on the server. */
export class Car<Owner extends Connection = Connection> implements OwnedCar {
  vid?: number;
  isDeleted = false;
  editDueS?: number;

  constructor(
    readonly relay: Relay,
    readonly owner: Owner,
    readonly gameId: number,
    public snapshot: Snapshot,
  ) {}

  get id(): string {
    return `${this.owner.pid}-${this.vid ?? -1}`;
  }

  get facts(): VehicleFacts {
    return this.owner.game.facts(this.gameId);
  }

  get isFrozen(): boolean {
    return this.facts.isFrozen;
  }

  /** The JSON that BeamMP sends for it. */
  describe(): string {
    const jbm = modelOf(this.snapshot);
    const vcf = {
      model: jbm,
      partConfigFilename: `vehicles/${jbm}/${this.snapshot.meta?.config ?? 'base'}.pc`,
      licenseName: this.owner.options.licencePlate ?? '',
      parts: this.snapshot.v.config?.parts ?? {},
    };
    return JSON.stringify({ pid: this.owner.pid, vid: this.gameId, vcf, jbm });
  }

  /** Changes parts, or swaps the model, which the server hears of at once. */
  rebuild(snapshot: Snapshot, { tellsServer = true } = {}): void {
    const isSwap = modelOf(snapshot) !== modelOf(this.snapshot);
    this.snapshot = snapshot;
    this.owner.game.spawn(snapshot, this.gameId);
    this.editDueS = tellsServer && !isSwap ? this.relay.nowS + EDIT_DELAY_S : undefined;
    if (tellsServer && isSwap) this.sendEdit();
  }

  sendEdit(): void {
    const [json, model] = [this.describe(), modelOf(this.snapshot)];
    this.editDueS = undefined;
    this.relay.send(this.owner, 'up', () => this.relay.edit(this, json, model));
  }

  reset(): void {
    this.owner.game.call('resetVehicle', this.gameId);
  }

  drive(throttle = 1): void {
    this.owner.game.call('setThrottle', this.gameId, throttle);
  }

  /** What a mod's script, a drive mode, a crash or the player's own weather does. */
  setTruth(changes: Partial<Truth>): void {
    this.owner.game.call('setTruth', this.gameId, changes);
  }

  /** The radial menu's Boost. */
  boost(): void {
    this.owner.game.call('boost', this.gameId);
  }

  /** As a race countdown or another mod would. */
  setFreeze(isFrozen: boolean): void {
    this.owner.game.call('setFreeze', this.gameId, isFrozen);
  }

  remove(): void {
    this.owner.loseCar(this);
    this.relay.send(this.owner, 'up', () => this.relay.remove(this));
  }
}
