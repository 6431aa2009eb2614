import { range } from 'd3-array';
import { restricted } from '../../../src/core/restrictor';
import type { Spec } from '../../../src/core/spec';
import type { Car } from '../../../src/sandbox/car';
import type { Player } from '../../../src/sandbox/player';
import { powerPercentOf, ratingOf, specOf, type Actions, type Part, type Scene } from './part';
import type { League } from './regulations';

const MIN_POWER_PERCENT = 50;

/** Restrictors are asked for and refused. Every honest car ends held, restricted or free as it should, and so tagged. */
export class Verdicts implements Part {
  readonly #wishes = new Map<Car, boolean>();

  constructor(
    readonly scene: Scene,
    readonly isHonest: (car: Car) => boolean,
    readonly league: League,
  ) {}

  actions(player: Player | undefined): Actions {
    const wish = (isWanted: boolean): void => {
      for (const car of player?.cars ?? []) this.#wishes.set(car, isWanted);
      player?.say(isWanted ? '/pi fit' : '/pi fit off');
    };
    return { fit: [4, () => wish(true)], fitOff: [1, () => wish(false)] };
  }

  noteSwap(car: Car): void {
    this.#wishes.delete(car);
  }

  #isLegal(spec: Spec, powerPercent: number): boolean {
    const { wanted } = this.scene;
    const driven = restricted(spec, powerPercent);
    const isWithin = ratingOf(driven, wanted).pi <= wanted.limit && driven.powerKw <= this.league.maxPowerKw + 1e-6;
    return wanted.mode === 'off' || isWithin;
  }

  #isRestricted(car: Car, spec: Spec): boolean {
    const { wanted, fixed } = this.scene;
    const isWanted = this.#wishes.get(car) ?? (fixed.restrictor === 'auto' && wanted.mode === 'freeze');
    if (!isWanted || fixed.restrictor === 'off' || this.#isLegal(spec, 100)) return false;
    return range(MIN_POWER_PERCENT, 100).some((percent) => this.#isLegal(spec, percent));
  }

  #driveProblems(car: Car, spec: Spec | undefined, percent: number): string[] {
    const { limit, mode } = this.scene.wanted;
    const isRestricted = spec !== undefined && this.#isRestricted(car, spec);
    const isAdmitted = spec === undefined || this.league.admits(car, restricted(spec, percent));
    const isHeld =
      mode === 'freeze' && (!isAdmitted || (spec !== undefined && !isRestricted && !this.#isLegal(spec, 100)));
    const isCapRight = isRestricted
      ? this.#isLegal(spec, percent) && !this.#isLegal(spec, Math.floor(percent) + 1)
      : percent === 100;
    if (car.isFrozen === isHeld && isCapRight) return [];
    return [`${car.id} is ${car.isFrozen ? 'frozen' : 'free'} with ${percent}% power in ${mode} ${limit}`];
  }

  #tagProblems(car: Car, spec: Spec | undefined, percent: number): string[] {
    const { name, options } = car.owner;
    const rating = spec === undefined ? undefined : ratingOf(restricted(spec, percent), this.scene.wanted);
    const restrictor = percent < 100 ? ` (${percent}%)` : '';
    const label = rating === undefined ? undefined : `${rating.class} ${rating.pi}${restrictor}`;
    const parts = [options.badge, label].flatMap((part) => (part === undefined ? [] : `${part}]`));
    const tag = [name, ...parts].sort().join();
    return this.scene.loaded.flatMap((viewer) => {
      const shown = viewer.nametagOf(car) ?? '';
      return viewer === car.owner || shown.split(' [').sort().join() === tag
        ? []
        : `${viewer.name} sees "${shown}" on ${car.id}, not ${tag}`;
    });
  }

  problems(): string[] {
    const cars = this.scene.loaded.flatMap((player) => player.cars).filter(this.isHonest);
    return cars.flatMap((car) => {
      const [spec, percent] = [specOf(car), powerPercentOf(car)];
      return [...this.#driveProblems(car, spec, percent), ...this.#tagProblems(car, spec, percent)];
    });
  }
}
