import { withChange } from '../../../src/core/advice/levers';
import { isLiveOver } from '../../../src/core/live/live-spec';
import type { Car } from '../../../src/sandbox/car';
import type { Truth } from '../../../src/sandbox/effects';
import type { Player } from '../../../src/sandbox/player';
import { ratingOf, readInVehicle, specOf, type Actions, type Part, type Scene } from './part';

const CHEAT = 'Ben';
const TRICKS: Partial<Truth>[] = [{ powerShare: 2.5 }, { restoresTorque: 'after' }];

/** A little more than the 32% that the live check lets pass at an evening's few frames a second. */
const UNSEEN_GAIN = 1.35;

interface LogLine {
  kind: string;
  player?: string;
  vid?: number;
  reason?: string;
}

/** One player's cars run scripts that add power or undo the restrictor. They are caught, and nobody else is accused. */
export class Cheats implements Part {
  readonly #tampered = new Set<Car>();

  constructor(readonly scene: Scene) {}

  readonly isHonest = (car: Car): boolean => !this.#tampered.has(car);

  #tamper(car: Car): void {
    this.#tampered.add(car);
    car.setTruth(this.scene.random.pick(TRICKS));
    car.drive();
  }

  actions(player: Player | undefined, car: Car | undefined): Actions {
    return { tamper: [3, () => car !== undefined && player?.name === CHEAT && this.#tamper(car)] };
  }

  get #onTrack(): Car[] {
    return this.scene.loaded.flatMap((player) => player.cars).filter((car) => !this.isHonest(car));
  }

  beforeSettling(): void {
    for (const car of this.scene.loaded.find(({ name }) => name === CHEAT)?.cars ?? []) this.#tamper(car);
  }

  #gainsUnchecked(car: Car, flags: LogLine[]): boolean {
    const { wanted, fixed } = this.scene;
    const spec = specOf(car);
    if (spec === undefined || wanted.mode !== 'freeze' || fixed.liveCheck === 'off') return false;
    const drivenKw = readInVehicle(car, 'wheels.wheelPower') / 1000 / UNSEEN_GAIN;
    const drivenPi = ratingOf(withChange(spec, 'power', drivenKw - spec.powerKw), wanted).pi;
    if (!isLiveOver(drivenPi, Math.min(ratingOf(spec, wanted).pi, wanted.limit), wanted.limit)) return false;
    return fixed.liveCheck === 'enforce' || !flags.some(({ vid }) => vid === car.vid);
  }

  problems(): string[] {
    const text = this.scene.world.server.read('data/log.jsonl') ?? '';
    const lines = text.split('\n').flatMap((line) => (line === '' ? [] : (JSON.parse(line) as LogLine)));
    const flags = lines.filter(({ kind, player }) => kind === 'flag' && player === CHEAT);
    const accusations = lines.filter(
      (line) => line.kind === 'removal' || (line.kind === 'flag' && line.player !== CHEAT),
    );
    return [
      ...accusations.map(({ kind, player, reason }) => `a ${kind} for ${player}: ${reason}`),
      ...this.#onTrack.filter((car) => this.#gainsUnchecked(car, flags)).map(({ id }) => `${id} cheats unchecked`),
    ];
  }
}
