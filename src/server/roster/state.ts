import type { Oddities } from '../../core/live/live-spec';
import type { Seen } from '../../core/live/seen';
import type { CarClass } from '../../core/rating/formula';
import type { Breach } from '../../core/regulations/breaches';
import type { PartsCursor } from '../../core/regulations/spawn-parts';
import { valuesInOrder } from '../../lua/in-order';
import type { CheckName, Finding } from '../../protocol/finding';
import type { GarageAsk } from '../../protocol/garage';
import type { Measure } from '../../protocol/measure';
import type { CarState, Restriction } from '../../protocol/to-game';
import type { PartsCheck } from '../../protocol/to-server';
import { VERSION } from '../../protocol/version';
import type { Language } from '../../texts';
import { startStopwatch, type Identity, type Position } from '../host/host';
import type { Buckets } from '../host/rate-limit';
import type { Watch } from './motion';

export interface Verdict extends Restriction {
  state: CarState;
  hold: boolean;
  pi?: number;
  class?: CarClass;
  adjustment?: number;
  /** Present when `pi` is what was measured while driving. */
  builtPi?: number;
  /** The length of the grace period that the car was given. */
  graceS?: number;
  breaches?: Breach[];
}

/** What a car's spawn data holds of the banned parts. */
export interface SpawnParts {
  /** The `partsRule` that it was checked against. */
  rule?: string;
  /** The build that the data describes, as the owner's game counts them. */
  edits?: number;
  banned: string[] | 'unreadable';
}

export interface PartsReading extends SpawnParts {
  banned: string[];
  cursor: PartsCursor;
  cause: 'rules' | 'other';
}

export interface Car {
  id: string;
  pid: number;
  vid: number;
  model: string;
  config: string;
  isStock?: boolean;
  measure?: Measure;
  /** The measure as JSON, which is what ratings are remembered by. */
  measureText?: string;
  seq: number;
  seen?: Seen;
  oddities?: Oddities;
  isLiveOver?: boolean;
  isLiveInBreach?: boolean;
  /** Absent until the player has said. */
  wantsRestrictor?: boolean;
  /** The `measureText` of a build that a restrictor did not hold. */
  slippedBuild?: string;
  spawnParts?: SpawnParts;
  partsReading?: PartsReading;
  ownParts?: PartsCheck;
  spawnedAtS: number;
  /** When it was last flagged, by reason. */
  flaggedAtS: Record<string, number | undefined>;
  /** Counts those too that came too soon after another to be told. */
  flagCount?: number;
  /** Set from a spawn or an edit until a valid report comes. */
  owed?: { sinceS: number; askAtS: number; asks: number };
  verdict: Verdict;
  graceEndsS?: number;
  /** The car's line in the roster as JSON, made once for each change. Absent until the others are told of it. */
  entryText?: string;
  lastNotice?: string;
  watch: Watch;
}

export interface Player extends Identity {
  pid: number;
  cars: LuaMap<number, Car>;
  language: Language;
  /** Known once the client mod has said hello. */
  clientVersion?: string;
  /** The client can put a line in the chat, with the cars' names filled in. */
  showsChat?: boolean;
  /** Until then nothing is sent: an event during the mod download corrupts it. */
  isLoaded: boolean;
  /** Chat and broadcasts can be lost just after joining, so they are made good at this time. */
  settlesAtS?: number;
  heldChat: string[];
  garageAsk?: GarageAsk;
  /** The stamp of the last full state sent. */
  syncedStamp?: number;
  isWelcomed?: boolean;
  /** As JSON, without its stamp and with it. */
  standing?: { body: string; text: string };
  /** The blocks that the player has been told of. */
  toldBlocks?: string;
  isAdminForVisit?: boolean;
  /** What their game lacks, as `pi status` says it. */
  losses?: string[];
  buckets: Buckets;
}

export interface RunningVote {
  options: number[];
  durationS: number;
  endsAtS: number;
  choices: LuaMap<number, number>;
  isReminded: boolean;
}

export interface SelftestRun {
  id: number;
  /** Absent for the console. */
  player?: Player;
  startedAtS: number;
  findings: Partial<Record<CheckName, Finding>>;
  /** The car to test, or else why there is none. */
  vid?: number;
  whyNot?: string;
  versions?: { game?: string; launcher?: string };
  /** The latest look at the car's position. */
  look?: { atS: number; position?: Position; count: number };
}

/** Plain data only: it lives in a global, which a hot reload keeps while the code is replaced. */
interface State {
  version: string;
  players: LuaMap<number, Player>;
  stamp: number;
  /** Roster lines for the next broadcast, by car. */
  unsentCars: LuaMap<string, string>;
  stopwatch: ServerStopwatch;
  lappedS: number;
  /** When a position was last read, or there was none to read. */
  positionReadAtS: number;
  vote?: RunningVote;
  selftest?: SelftestRun;
}

function keptOrNewState(): State {
  const globals = globalThis as unknown as { ScrutineerState?: State };
  const kept = globals.ScrutineerState;
  if (kept?.version === VERSION) return kept;
  // Another version's shapes cannot be trusted, but clients still expect stamps to rise.
  const stamp = kept?.stamp ?? 0;
  globals.ScrutineerState = {
    version: VERSION,
    players: new LuaMap(),
    stamp,
    unsentCars: new LuaMap(),
    stopwatch: startStopwatch(),
    lappedS: 0,
    positionReadAtS: 0,
  };
  return globals.ScrutineerState;
}

export const state = keptOrNewState();

export function nextStamp(): number {
  state.stamp += 1;
  return state.stamp;
}

/** Seconds since the plugin started. The stopwatch is restarted often because it has only single precision. */
export function nowS(): number {
  const elapsedS = state.stopwatch.GetCurrent();
  if (elapsedS < 600) return state.lappedS + elapsedS;
  state.stopwatch.Start();
  state.lappedS += elapsedS;
  return state.lappedS;
}

/** Sorted once for each change, since every tick walks them. A list that was handed out is never changed. */
let listed: { players: Player[]; cars: Car[] } | undefined;

function roster(): NonNullable<typeof listed> {
  if (listed !== undefined) return listed;
  listed = { players: valuesInOrder(state.players), cars: [] };
  for (const player of listed.players) for (const car of valuesInOrder(player.cars)) listed.cars.push(car);
  return listed;
}

export function allPlayers(): readonly Player[] {
  return roster().players;
}

export function allCars(): readonly Car[] {
  return roster().cars;
}

/** Adds a player or a car to its table, or with no `value` takes it out. */
export function enter<T extends Player | Car>(among: LuaMap<number, T>, id: number, value: T | undefined): void {
  if (value === undefined) among.delete(id);
  else among.set(id, value);
  listed = undefined;
}

/** The car's owner, unless the car has been deleted since. */
export function ownerOf(car: Car): Player | undefined {
  const player = state.players.get(car.pid);
  return player?.cars.get(car.vid) === car ? player : undefined;
}
