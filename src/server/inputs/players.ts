import { classOf } from '../../core/rating/formula';
import { hasRegulations } from '../../core/regulations/regulations';
import { keysInOrder, valuesInOrder } from '../../lua/in-order';
import type { ToServer } from '../../protocol/to-server';
import { VERSION } from '../../protocol/version';
import { languageOf } from '../../texts';
import { remindOfChoice, voteText, withdrawVote } from '../control/vote';
import { hasFinishedLoading, identityOf, playerNames, sendChat, vehiclesOf } from '../host/host';
import { sendLaps } from '../laps/board';
import { releaseHeldChat, say, textIn } from '../roster/chat';
import { allPlayers, enter, nowS, state, type Player } from '../roster/state';
import { sendFullState } from '../roster/sync';
import { rules } from '../rules/in-force';
import { regulationsText } from '../rules/rule-texts';
import { refreshStanding } from '../rules/standing';
import { forgetCar } from '../verdicts/enforce';
import { adoptCarsOf } from '../verdicts/reports';
import { logAbout, tellAdmins } from '../verdicts/tell';

/** The server is still sending a newcomer everyone's cars for about this long. */
const SETTLE_S = 1.5;

/** A car is stored only once every plugin has answered its spawn. */
const STORE_S = 5;

export function playerOf(pid: number): Player | undefined {
  const known = state.players.get(pid);
  if (known !== undefined) return known;
  const identity = identityOf(pid);
  if (identity === undefined) return undefined;
  const player: Player = {
    ...identity,
    pid,
    cars: new LuaMap(),
    language: 'en',
    isLoaded: false,
    heldChat: [],
    buckets: {},
  };
  enter(state.players, pid, player);
  return player;
}

export function playerNamed(name: string): Player | undefined {
  return allPlayers().find((player) => player.name.toLowerCase() === name.toLowerCase());
}

/** The next player with this id must inherit nothing. */
export function forgetPlayer(pid: number): void {
  const player = state.players.get(pid);
  if (player === undefined) return;
  for (const car of valuesInOrder(player.cars)) forgetCar(car, player);
  enter(state.players, pid, undefined);
  withdrawVote(pid);
}

/** Called at the first sign that the player's game is running, and again when the server says that it is. */
export function markLoaded(player: Player, isJoin: boolean): void {
  if (isJoin || !player.isLoaded) player.settlesAtS = nowS() + SETTLE_S;
  player.isLoaded = true;
}

function reportVersion(player: Player, version: string): void {
  say(player, 'otherVersion', { yours: version, theirs: VERSION });
  const text = `${player.name}'s Scrutineer is version ${version}, but the server's is ${VERSION}. Upload Resources/Client/Scrutineer.zip from the same release, and restart.`;
  logAbout(player, text);
  tellAdmins(text);
}

export function greet(player: Player, hello: Extract<ToServer, { type: 'hello' }>): void {
  const [version] = string.gsub(hello.version, '[^%w%.%-]', '?');
  player.language = languageOf(hello.language);
  player.showsChat = hello.showsChat;
  if (version !== VERSION && player.clientVersion === undefined) reportVersion(player, version);
  player.clientVersion = version;
  refreshStanding(player);
  sendFullState(player);
  sendLaps(player);
  remindOfChoice(player);
}

function welcome(player: Player): void {
  const { limit, mode, formula, settings } = rules();
  const values = { limit, class: classOf(limit, formula), command: settings.prefix };
  if (mode !== 'off') sendChat(player.pid, textIn(player.language, 'welcome', values));
  if (mode !== 'off' && hasRegulations(rules().regulations)) sendChat(player.pid, regulationsText(player.language));
  const invitation = voteText(player.language);
  if (invitation !== undefined) sendChat(player.pid, invitation);
}

/** Makes good what was lost or held back while a player was joining. */
export function settlePlayers(atS: number): void {
  for (const player of allPlayers()) {
    if (player.settlesAtS === undefined || atS < player.settlesAtS) continue;
    player.settlesAtS = undefined;
    if (player.syncedStamp !== undefined && player.syncedStamp !== state.stamp) sendFullState(player);
    sendLaps(player);
    if (player.isWelcomed !== true) welcome(player);
    player.isWelcomed = true;
    releaseHeldChat(player);
  }
}

/** A last event from a player who has just left can bring their record back. */
export function dropAbsentPlayers(): void {
  const names = playerNames();
  for (const { pid, name } of allPlayers()) if (names.get(pid) !== name) forgetPlayer(pid);
}

let lastChecked = 0;

/** Before 3.5.0 a server says nothing of a car that it refuses or a plugin removes. One player's cars each call. */
export function dropAbsentCars(atS: number): void {
  const players = allPlayers();
  lastChecked = lastChecked + 1 < players.length ? lastChecked + 1 : 0;
  const player = players[lastChecked] as Player | undefined;
  if (player === undefined || player.cars.isEmpty()) return;
  const stored = vehiclesOf(player.pid);
  for (const car of valuesInOrder(player.cars)) {
    if (!stored.has(car.vid) && atS - car.spawnedAtS > STORE_S) forgetCar(car, player);
  }
}

/** No join or spawn is replayed for a plugin that loads late. Returns whether anyone was new. */
export function adoptPlayers(): boolean {
  dropAbsentPlayers();
  let isAnyoneNew = false;
  for (const pid of keysInOrder(playerNames())) {
    const isNew = !state.players.has(pid);
    const player = playerOf(pid);
    if (player === undefined) continue;
    if (isNew) player.isLoaded = hasFinishedLoading(pid);
    isAnyoneNew ||= isNew;
    adoptCarsOf(player);
  }
  return isAnyoneNew;
}
