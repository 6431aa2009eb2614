import { APP_PING_EVENT } from '../protocol/selftest';
import { APP_NAME, TO_APP_EVENT, type AppState } from '../protocol/to-app';
import { GAME_EXTENSION } from '../protocol/vehicle-link';
import type { Mod } from './built';
import type { GameEffect, GameOptions, VehicleFacts } from './effects';
import type { Guest } from './runtime/guest';
import { modelOf, snapshotSource, type Snapshot } from './snapshot';

export interface Toast {
  type: string;
  msg: string;
}

const snapshotKeys = new WeakMap<Guest, WeakMap<Snapshot, string>>();
const modKeys = new WeakMap<Guest, WeakMap<Mod['client'], Record<string, string>>>();

function remembered<K extends object, V>(cache: WeakMap<Guest, WeakMap<K, V>>, guest: Guest, key: K, make: () => V): V {
  const known = cache.get(guest) ?? new WeakMap<K, V>();
  const value = known.get(key) ?? make();
  cache.set(guest, known.set(key, value));
  return value;
}

/** All the games of one sandbox, in one Lua runtime. */
export class Arcade {
  readonly games = new Map<number, Game>();
  #lastId = 0;

  constructor(
    readonly guest: Guest,
    readonly faults: string[] = [],
  ) {
    this.call('clearGames');
  }

  call(operation: string, ...values: unknown[]): unknown {
    const { result, effects } = this.guest.call<GameEffect>(operation, ...values);
    for (const effect of effects) {
      if (effect.kind === 'fault') this.faults.push(effect.text);
      else this.games.get(effect.game)?.take(effect);
    }
    return result;
  }

  /** Starts a game with the given client files; none for a player who skipped the download. */
  open(client: Mod['client'], options: GameOptions = {}, userFiles: Record<string, string> = {}): Game {
    const files = remembered(modKeys, this.guest, client, () => {
      const scripts = Object.entries(client).filter(([path]) => path.endsWith('.lua'));
      return Object.fromEntries(scripts.map(([path, source]) => [path, this.guest.define(source, path)]));
    });
    const game = new Game(this, ++this.#lastId);
    this.games.set(game.id, game);
    game.call('createGame', options, files, userFiles);
    return game;
  }

  step(dtS: number): void {
    if (this.games.size > 0) this.call('stepGames', dtS);
  }
}

/** One player's copy of the game. */
export class Game {
  readonly logs: { level: string; text: string }[] = [];
  readonly toasts: Toast[] = [];
  /** All that the app has been sent, merged. */
  app: Partial<AppState> = {};
  /** For a real page, and for the link to a server. */
  onUi?: (name: string, value: unknown) => void;
  onOutput?: (effect: Extract<GameEffect, { kind: 'event' | 'position' }>) => void;
  onChat?: (line: string) => void;
  readonly #paths = new Map<number, string>();
  #lastVehicleId = 30000;

  constructor(
    readonly arcade: Arcade,
    readonly id: number,
  ) {}

  call(operation: string, ...values: unknown[]): unknown {
    return this.arcade.call(operation, this.id, ...values);
  }

  take(effect: Exclude<GameEffect, { kind: 'fault' }>): void {
    if (effect.kind === 'log') {
      this.logs.push(effect);
      if (effect.level === 'E') this.arcade.faults.push(`game log: ${effect.text}`);
    } else if (effect.kind === 'ui') {
      // The game's JSON has no empty list.
      const value: unknown = JSON.parse(effect.json, (_, item: unknown) =>
        Array.isArray(item) && item.length === 0 ? {} : item,
      );
      if (effect.name === TO_APP_EVENT) this.app = { ...this.app, ...(value as Partial<AppState>) };
      if (effect.name === 'toastrMsg') this.toasts.push(value as Toast);
      if (effect.name === 'chatMessage') this.onChat?.(value as string);
      if (effect.name === APP_PING_EVENT && this.onUi === undefined) this.#answerAsTheApp(value as number);
      this.onUi?.(effect.name, value);
    } else this.onOutput?.(effect);
  }

  #answerAsTheApp(runId: number): void {
    if (!(this.call('layoutApps') as string[]).includes(APP_NAME)) return;
    this.runLua(`${GAME_EXTENSION}.takeAppAnswer(${runId}, 320, 560, 'sandbox')`);
  }

  newVehicleId(): number {
    return ++this.#lastVehicleId;
  }

  /** Spawns one of the player's own vehicles, or rebuilds the one with that id. */
  spawn(snapshot: Snapshot, gameId = this.newVehicleId()): number {
    const { guest } = this.arcade;
    const key = remembered(snapshotKeys, guest, snapshot, () => guest.define(snapshotSource(snapshot), 'snapshot'));
    const path = `vehicles/${modelOf(snapshot)}/${snapshot.meta?.config ?? 'base'}.pc`;
    // A car that is rebuilt under the same name has had its parts changed.
    const partConfig = this.#paths.get(gameId) === path ? `{partConfigFilename="${path}"}` : path;
    this.#paths.set(gameId, path);
    this.call('spawnVehicle', gameId, modelOf(snapshot), key, partConfig);
    return gameId;
  }

  view(gameId: number): void {
    this.call('view', gameId);
  }

  facts(gameId: number): VehicleFacts {
    return this.call('vehicleFacts', gameId) as VehicleFacts;
  }

  /** As the app or another mod would. */
  runLua(source: string): unknown {
    return this.call('runLua', source);
  }

  close(): void {
    this.call('closeGame');
    this.arcade.games.delete(this.id);
  }
}
