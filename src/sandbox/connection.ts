import type { GameOptions } from './effects';
import type { Game } from './game';
import { Lane } from './lane';
import type { Snapshot } from './snapshot';

export interface PlayerOptions extends GameOptions {
  isGuest?: boolean;
  accountId?: string;
  /** Such as "Moderator". */
  badge?: string;
  licencePlate?: string;
  /** False for a player who skipped the download. */
  hasMod?: boolean;
  /** Stays on the loading screen until `finishLoading`. */
  isLoading?: boolean;
  client?: Record<string, string>;
  userFiles?: Record<string, string>;
}

/** A vehicle as the relay knows it. */
export interface OwnedCar {
  readonly owner: Connection;
  readonly gameId: number;
  readonly id: string;
  readonly snapshot: Snapshot;
  /** Known once the server has taken the spawn. */
  vid?: number;
  /** Gone from the owner's game. */
  isDeleted: boolean;
}

/** One game's link to the server, and what has reached it. */
export class Connection<Car extends OwnedCar = OwnedCar> {
  readonly chat: string[] = [];
  readonly cars: Car[] = [];
  /** The game ids of other players' cars here, by server id. */
  readonly remoteCars = new Map<string, number>();
  readonly lanes = { up: new Lane(), direct: new Lane(), broadcast: new Lane() };
  syncedAtS = Infinity;
  hasLeft = false;

  constructor(
    readonly pid: number,
    readonly name: string,
    readonly game: Game,
    readonly options: PlayerOptions,
  ) {}

  loseCar(car: Car): void {
    if (car.isDeleted) return;
    car.isDeleted = true;
    this.cars.splice(this.cars.indexOf(car), 1);
    if (this.game.call('recordOwner', car.id) === car.gameId) this.game.call('dropRecord', car.id);
    this.game.call('destroyVehicle', car.gameId);
  }
}
