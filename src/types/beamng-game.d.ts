// The game engine VM, with BeamMP's client. Whatever is `| undefined` is missing without BeamMP or in some version.

/** Such as "0.40.5.0". */
declare const beamng_versionb: string | undefined;

interface GameVehicle {
  getId(): number;
  getJBeamFilename(): string;
  queueLuaCommand(source: string): void;
}

declare function getPlayerVehicle(player: 0): GameVehicle | undefined;
declare const getObjectByID: ((gameId: number) => GameVehicle | undefined) | undefined;

interface GameEngine {
  getObjectByID(gameId: number): GameVehicle | undefined;
}

declare const be: GameEngine;

declare const readFile: ((path: string) => string | undefined) | undefined;
/** Gives nil on failure. */
declare const writeFile: ((path: string, content: string) => true | undefined) | undefined;

declare const guihooks: { trigger: (this: void, name: string, value: unknown) => void };
declare const settings: { getValue?: (this: void, key: string) => unknown } | undefined;

declare const core_vehicleBridge:
  { executeAction?: (this: void, vehicle: GameVehicle, action: 'setFreeze', frozen: boolean) => void } | undefined;

declare const core_input_actionFilter:
  | {
      /** Takes effect at the next `addAction`. */
      setGroup?: (this: void, name: string, actions: string[]) => void;
      addAction?: (this: void, filter: 0, name: string, isBlocked: boolean) => void;
      isActionBlocked?: (this: void, action: string) => true | undefined;
    }
  | undefined;

declare const core_vehicle_manager:
  | {
      getVehicleData?: (
        this: void,
        gameId: number,
      ) => (VehicleParts & { vdata?: { information?: { simpleObject?: boolean } } }) | undefined;
    }
  | undefined;

declare const ui_appLayouts:
  | {
      getCurrentLayout?: (
        this: void,
      ) => { filename?: string; type?: string; apps?: { appName?: string }[] } | undefined;
      addApp?: (this: void, filename: string, appName: string, placement: Record<string, string>) => boolean;
      setCurrentLayout?: (this: void, filename: string) => void;
    }
  | undefined;

declare const AddEventHandler: ((event: string, handler: (data: string) => void, source: string) => void) | undefined;
declare const RemoveEventHandler: ((event: string, source: string) => void) | undefined;
declare const TriggerServerEvent: ((event: string, data: string) => void) | undefined;

declare const MPCoreNetwork:
  { isMPSession: (this: void) => boolean; getLauncherVersion?: (this: void) => string } | undefined;
declare const MPGameNetwork: { launcherConnected?: (this: void) => boolean } | undefined;

interface NametagRole {
  /** With its space and brackets: " [Moderator]". */
  tag?: string;
  shorttag?: string;
  backcolor?: { r: number; g: number; b: number };
}

interface MultiplayerPlayer {
  role?: NametagRole;
  customRole?: NametagRole;
  nickSuffixes?: Record<string, string | undefined>;
}

interface MultiplayerVehicle {
  /** "3-0": player, then vehicle. */
  serverVehicleString: string;
  gameVehicleID?: number;
  ownerID: number;
  ownerName: string;
  isLocal?: boolean;
  customRole?: NametagRole;
}

declare const MPVehicleGE:
  | {
      /** Nil for an own car too, until the server has echoed its spawn. */
      getVehicleByGameID: (this: void, gameId: number) => MultiplayerVehicle | undefined;
      getVehicles: (this: void) => LuaTable<string, MultiplayerVehicle | undefined>;
      getPlayers?: (this: void) => LuaTable<number, MultiplayerPlayer | undefined>;
      setPlayerNickSuffix?: (this: void, playerName: string, key: string, text: string) => void;
      setVehicleRole?: (
        this: void,
        id: string,
        tag: string,
        shortTag: string,
        red: number,
        green: number,
        blue: number,
      ) => void;
      clearVehicleRole?: (this: void, id: string) => void;
    }
  | undefined;
