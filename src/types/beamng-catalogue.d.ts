// The game's list of installed vehicles. Its tables are the game's own cache, and are never to be changed.

/** Also holds every key of the configuration's info file. Mods write these files, so any value can be of any type. */
type InstalledConfig = Readonly<Record<string, unknown>>;

/** Names come in the player's language. */
interface InstalledModel {
  readonly model?: Readonly<Record<string, unknown>>;
  readonly configs?: Readonly<Record<string, InstalledConfig | undefined>>;
}

interface GameVehicle {
  /** The path of its configuration's file, or Lua source for its parts once one is changed. */
  readonly partConfig?: unknown;
}

declare const core_vehicles:
  | {
      /** By model. The first use of any of these calls parses every info file. */
      getModelsData?: (this: void) => Readonly<Record<string, unknown>>;
      /** Loads every model and builds filters at each call. */
      getModelList?: (this: void) => { models?: Readonly<Record<string, unknown>> };
      /** Logs an error for a model that is not installed. */
      getModel?: (this: void, model: string) => InstalledModel;
      /** Replaces the vehicle in view, whoever owns it, unless another is given. Spawns one if there is none. */
      replaceVehicle?: (this: void, model: string, options: { config: string }, replaced?: GameVehicle) => unknown;
      spawnNewVehicle?: (this: void, model: string, options: { config: string }) => unknown;
    }
  | undefined;
