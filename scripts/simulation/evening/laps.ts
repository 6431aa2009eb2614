import { REFERENCE_CAR } from '../../../src/core/rating/rated-body';
import { checkLaps } from '../laps/check';
import { circuitFile, RING } from '../laps/circuit';
import { Lapper } from '../laps/lapper';
import { Session } from '../laps/session';
import { seatCar } from '../seats';
import type { Actions, Part, Scene } from './part';

/** Above every id that the evening's own players get. */
const PID = 9;
const NAME = `P${PID}`;

export const LAP_FILES = { 'config/tracks/ring.json': circuitFile('Ring', RING) };
export const LAP_SETTINGS = { track: 'Ring', exemptPlayers: [NAME] };

/** One exempt driver laps all evening, whatever happens to the rules and the server. */
export class Laps implements Part {
  /** Of the laps that were stored, and right. */
  count = 0;
  readonly #session: Session;
  readonly #lapper: Lapper;

  constructor(readonly scene: Scene) {
    const { world, random } = scene;
    this.#session = new Session(world);
    this.#lapper = new Lapper(random, -40, random.between(18, 24), RING);
    this.#session.lappers.set(`${PID}-0`, this.#lapper);
    world.onStep = (dtS) => this.#session.drive(dtS);
    this.#seat();
  }

  #seat(): void {
    seatCar(this.scene.world, PID, 0, { status: 'rated', spec: REFERENCE_CAR });
  }

  #spoil(): void {
    const { timeS, incidents } = this.#lapper;
    incidents.push({ fromS: timeS, toS: timeS, isSpoiling: true });
  }

  actions(): Actions {
    const reset = (): void => {
      this.scene.world.server.fire('onVehicleReset', PID, 0, '{}');
      this.#spoil();
    };
    return { resetLap: [1, reset] };
  }

  afterPluginStart(isRestart: boolean): void {
    if (isRestart) this.#seat();
    this.#spoil();
  }

  problems(): string[] {
    const { problems, errorsS } = checkLaps(this.#session, NAME, this.#lapper);
    this.count = errorsS.length;
    return problems;
  }
}
