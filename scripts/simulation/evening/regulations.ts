import type { Regulations } from '../../../src/core/regulations/regulations';
import type { Spec } from '../../../src/core/spec';
import type { Car } from '../../../src/sandbox/car';
import type { Player } from '../../../src/sandbox/player';
import { modelOf, type Snapshot } from '../../../src/sandbox/snapshot';
import { withParts } from '../parts';
import { ratingOf, VEHICLES, type Actions, type Part, type Scene } from './part';

const KITS = [['seat'], ['seat', 'N2O_shot'], ['big_wing', 'no_n2o']];
const BUILDS = VEHICLES.map((vehicle) => KITS.map((kit) => withParts(vehicle, kit)));

/** Most are about parts, whose check has the most ways to go wrong. */
const RULES: Regulations[] = [
  { bannedParts: ['n2o*'] },
  { bannedParts: ['N2O_SHOT', '*wing'] },
  { bannedParts: ['*_wing'] },
  { bannedParts: ['n2o*', 'other'] },
  { models: ['HAT*', 'coupe'] },
  { bannedModels: ['*pe'] },
  { drivetrains: ['RWD', 'AWD'] },
  { inductions: ['natural'] },
  { minPi: 120 },
  { maxPowerKw: 110 },
  { maxPowerKw: 200 },
  { minMassKg: 1150 },
  { maxGrip: 1.2 },
  { maxDownforceAreaM2: 0.5 },
];

function isAnyListed(patterns: readonly string[], names: readonly string[]): boolean {
  const expression = new RegExp(`^(${patterns.join('|').replaceAll('*', '.*')})$`, 'i');
  return names.some((name) => expression.test(name));
}

function partsOf({ v }: Snapshot): string[] {
  return Object.values(v.config?.parts ?? {});
}

/** Regulations come and go, and parts are fitted with BeamMP's syncing on or off. It uses none of the plugin's checks. */
export class League implements Part {
  #wanted: Regulations = {};

  constructor(readonly scene: Scene) {}

  get maxPowerKw(): number {
    return this.#wanted.maxPowerKw ?? Infinity;
  }

  #regulate(): void {
    const { random, world } = this.scene;
    this.#wanted = random.chance(0.2) ? {} : { ...random.pick(RULES), ...random.pick(RULES) };
    world.server.console(`pi set regulations ${JSON.stringify(this.#wanted)}`);
  }

  #refit(car: Car): void {
    const { random } = this.scene;
    const builds = BUILDS.find(([{ wheels }]) => wheels === car.snapshot.wheels) ?? [car.snapshot];
    car.rebuild(random.pick(builds), { tellsServer: random.chance(0.5) });
  }

  actions(player: Player | undefined, car: Car | undefined): Actions {
    const { random } = this.scene;
    return {
      regulate: [3, () => this.#regulate()],
      refit: [6, () => car !== undefined && this.#refit(car)],
      spawnKit: [4, () => player?.spawn(random.pick(random.pick(BUILDS)))],
    };
  }

  /** `spec` is as driven, with any restrictor. */
  admits({ snapshot }: Car, spec: Spec): boolean {
    const { models = ['*'], bannedModels, bannedParts, drivetrains, inductions } = this.#wanted;
    const { minPi = 0, minMassKg = 0, maxGrip = Infinity, maxDownforceAreaM2 = Infinity } = this.#wanted;
    return [
      isAnyListed(models, [modelOf(snapshot)]),
      bannedModels === undefined || !isAnyListed(bannedModels, [modelOf(snapshot)]),
      bannedParts === undefined || !isAnyListed(bannedParts, partsOf(snapshot)),
      drivetrains?.includes(spec.drivetrain) ?? true,
      inductions?.some((induction) => induction === spec.induction) ?? true,
      ratingOf(spec, this.scene.wanted).pi >= minPi,
      spec.massKg >= minMassKg,
      spec.grip <= maxGrip,
      spec.downforceAreaM2 <= maxDownforceAreaM2,
    ].every((isMet) => isMet);
  }

  /** The verdicts are checked with the others, by `admits` and `maxPowerKw`. */
  problems(): string[] {
    return [];
  }
}
