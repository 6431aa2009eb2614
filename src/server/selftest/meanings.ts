import type { CheckName } from '../../protocol/finding';
import type { Feature } from '../../protocol/host-calls';

/** What is lost with each feature. */
export const LOSSES: Record<Feature, string> = {
  core: 'the limit itself, which may not work',
  spare: 'nothing in play',
  positions: 'lap timing, the grace period and the checks on how cars move',
  trackFiles: 'tracks, and so lap timing',
  trackMaps: "telling one map's tracks from another's",
  app: 'the app',
  addApp: "adding the app to the player's layout",
  typing: 'keeping keys from the car while typing in the app',
  locale: "the player's language and units",
  userFiles: "the app's preferences, adding it to the layout, and Export spec",
  blocks: 'blockActions',
  nametags: 'the PI on the nametag of a player with one vehicle',
  carNametags: 'the PI on the nametags of a player with several vehicles',
  vehicleData: 'exempting props that run no Lua, and reading the parts that are fitted now',
  freezeFlag: 'one way to stop a held car that moves anyway',
  restrictor: 'the restrictor on that vehicle',
  names: "the game's names for cars, and the list of cars that fit",
  chatNames: "the game's names for cars in chat",
  swap: 'swapping to a car from the app',
  livePower: 'the live check of power and air',
  liveAero: 'the live check of drag and downforce',
  liveMass: 'the live check of mass',
  liveGravity: 'the live check of gravity',
};

interface Meaning {
  title: string;
  /** Absent where each call that fails says it. */
  turnsOff?: string;
  remedy: string;
}

const REPORT = 'send the saved file with a bug report';

export const MEANINGS: Record<CheckName, Meaning> = {
  serverCalls: { title: 'Server calls', remedy: `update BeamMP-Server; if it is current, ${REPORT}` },
  dataFolder: {
    title: 'Data folder',
    turnsOff: 'saving the garage, the log, laps and changes made by command',
    remedy: "let the server write to the plugin's folder, and check that the disk is not full",
  },
  clientMod: {
    title: 'Client mod',
    turnsOff: 'rating cars, if it is missing; the newer features, if it is old',
    remedy: "upload this release's Scrutineer.zip to Resources/Client, restart the server and join again",
  },
  messages: {
    title: 'Messages both ways',
    turnsOff: LOSSES.core,
    remedy: `join again; if it stays, look for "scrutineer" in the game's console and ${REPORT}`,
  },
  position: {
    title: 'Position',
    turnsOff: LOSSES.positions,
    remedy: `run it again without pausing; if it stays, ${REPORT}`,
  },
  gameCalls: { title: 'Game and BeamMP calls', remedy: `update the game and BeamMP; if they are current, ${REPORT}` },
  actionFilter: {
    title: 'Action filter',
    turnsOff: 'blockActions, so players can use Boost',
    remedy: `set powerCheck to remove, and ${REPORT}`,
  },
  nametags: { title: 'Nametags', turnsOff: 'the PI on nametags', remedy: `set nametags to false, and ${REPORT}` },
  app: {
    title: 'App',
    turnsOff: 'the app; chat and toasts still tell players',
    remedy: `close any menu and run it again; if it stays, ${REPORT}`,
  },
  vehicleCalls: { title: 'Vehicle calls', remedy: `try a stock car; if it fails too, ${REPORT}` },
  probe: {
    title: "Probe against the game's figures",
    turnsOff: 'nothing, but ratings may be wrong',
    remedy: `try another stock car; if it fails too, set mode to warn and ${REPORT}`,
  },
  live: {
    title: 'Live readings',
    turnsOff: 'the live check, or makes it wrong',
    remedy: `set liveCheck to off, and ${REPORT}`,
  },
  hold: {
    title: 'Hold',
    turnsOff: "holding a car by its controls; the game's freeze and removal remain",
    remedy: `try a stock car; if it fails too, set mode to remove and ${REPORT}`,
  },
  restrictor: {
    title: 'Restrictor',
    turnsOff: 'the restrictor, so a car over the limit stays held',
    remedy: `try a stock car; if it fails too, set restrictor to off and ${REPORT}`,
  },
};
