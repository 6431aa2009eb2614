import type { Player } from '../../../src/sandbox/player';
import { powerPercentOf, type Actions, type Part, type Scene } from './part';

/** For the restrictor of a moving car to lift. */
const LIFT_S = 3;

function hasBlocks({ game }: Player): boolean {
  return Object.keys(game.call('blockedActions') as object).length > 0;
}

function leftovers(player: Player): string[] {
  const hindered = player.cars.filter((car) => car.isFrozen || powerPercentOf(car) !== 100);
  return [
    ...(hasBlocks(player) ? [`${player.name} has left with blocked actions`] : []),
    ...hindered.map(({ id }) => `${id} has left held or restricted`),
  ];
}

/** Actions are blocked just while the limit is enforced, and nothing stays behind. In the end everyone leaves. */
export class Leaving implements Part {
  readonly #gone: Player[] = [];

  constructor(readonly scene: Scene) {}

  #leave(player: Player | undefined): void {
    if (player === undefined) return;
    player.leave(this.scene.random.pick(['onBeamMPServerLeave', 'onServerLeave'] as const));
    this.#gone.push(player);
  }

  actions(): Actions {
    const { random, world } = this.scene;
    return { leave: [1, () => this.#leave(random.pick([...world.players.values()]))] };
  }

  problems(): string[] {
    const { loaded, wanted, world } = this.scene;
    const wronglyBlocked = loaded.filter((player) => hasBlocks(player) !== (wanted.mode === 'freeze'));
    for (const player of loaded) this.#leave(player);
    world.run(LIFT_S, LIFT_S / 6);
    return [
      ...wronglyBlocked.map(({ name }) => `${name} has the wrong blocks in ${wanted.mode}`),
      ...this.#gone.flatMap(leftovers),
    ];
  }
}
