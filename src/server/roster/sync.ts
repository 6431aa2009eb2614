import { writeJson } from '../../core/data/json-write';
import { valuesInOrder } from '../../lua/in-order';
import { STATE_START } from '../../protocol/to-game';
import type { CarEntry, PublicRules, Standing, ToGame, VoteState } from '../../protocol/to-game';
import { EVERYONE, sendPayload } from '../host/host';
import { allCars, nextStamp, state, type Car, type Player } from './state';

// Messages are joined from JSON made once for each change: encoding 400 cars for a newcomer would take too long.
let rulesText: string | undefined;
let rulesBody: string | undefined;
let unwrittenRules: Omit<PublicRules, 'stamp'> | undefined;
let voteNow: (() => Omit<VoteState, 'stamp'>) | undefined;
let pending = { hasRules: false, hasVote: false };

export function send(player: Player, message: ToGame): void {
  if (player.clientVersion !== undefined) sendPayload(player.pid, writeJson(message));
}

/** Lua's collector makes a handler pay for each copy of a long roster, and a template would make several. */
function stateText(cars: string[], hasRules: boolean, hasVote: boolean, fullFor?: Player): string {
  const parts = [STATE_START, '"cars":[', cars.join(','), ']'];
  if (hasRules && rulesText !== undefined) parts.push(',"rules":', rulesText);
  if (hasVote && voteNow !== undefined) parts.push(',"vote":', writeJson({ ...voteNow(), stamp: nextStamp() }));
  if (fullFor !== undefined) parts.push(`,"full":${state.stamp}`);
  if (fullFor?.standing !== undefined) parts.push(',"standing":', fullFor.standing.text);
  parts.push('}');
  return parts.join('');
}

function stamped(body: string): string {
  return `{"stamp":${nextStamp()},${body.substring(1)}`;
}

export function publishCar(car: Car, owner: Player): void {
  const entry: CarEntry = {
    ...car.verdict,
    stamp: nextStamp(),
    id: car.id,
    owner: owner.name,
    model: car.model,
    config: car.config,
    seq: car.seq,
  };
  car.entryText = writeJson(entry);
  state.unsentCars.set(car.id, car.entryText);
}

export function publishGone(car: Car): void {
  if (car.entryText === undefined) return;
  state.unsentCars.set(car.id, writeJson({ stamp: nextStamp(), id: car.id, state: 'gone' }));
}

/** They are written when first sent, since a long formula would double the time of the handler that sets it. */
export function publishRules(rules: Omit<PublicRules, 'stamp'>): void {
  unwrittenRules = rules;
}

function writeRules(): void {
  if (unwrittenRules === undefined) return;
  const body = writeJson(unwrittenRules);
  unwrittenRules = undefined;
  if (body === rulesBody) return;
  rulesBody = body;
  rulesText = stamped(body);
  pending.hasRules = true;
}

/** Takes a function, because the time left is only right at the moment of sending. */
export function publishVote(read: () => Omit<VoteState, 'stamp'>): void {
  voteNow = read;
  pending.hasVote = true;
}

/** A player who has yet to get the full state gets it with that. */
export function publishStanding(player: Player, standing: Omit<Standing, 'stamp'>): void {
  const body = writeJson(standing);
  if (body === player.standing?.body) return;
  player.standing = { body, text: stamped(body) };
  if (player.syncedStamp !== undefined)
    sendPayload(player.pid, `${STATE_START}"cars":[],"standing":${player.standing.text}}`);
}

/** Straight to the owner, who need not wait for the next broadcast. */
export function sendVerdict(car: Car, owner: Player): void {
  writeRules();
  if (car.entryText !== undefined) sendPayload(owner.pid, stateText([car.entryText], pending.hasRules, false));
}

export function sendFullState(player: Player): void {
  writeRules();
  const cars: string[] = [];
  for (const { entryText } of allCars()) if (entryText !== undefined) cars.push(entryText);
  sendPayload(player.pid, stateText(cars, true, true, player));
  player.syncedStamp = state.stamp;
}

/** All changes since the last call go out as one broadcast. */
export function broadcastChanges(): void {
  writeRules();
  if (state.unsentCars.isEmpty() && !pending.hasRules && !pending.hasVote) return;
  const payload = stateText(valuesInOrder(state.unsentCars), pending.hasRules, pending.hasVote);
  state.unsentCars = new LuaMap();
  pending = { hasRules: false, hasVote: false };
  // A server that is still hashing its mods has no network yet, and a broadcast would crash it.
  if (!state.players.isEmpty()) sendPayload(EVERYONE, payload);
}

/** For a plugin that has lost track of who runs the client mod. */
export function askEveryoneToGreet(): void {
  sendPayload(EVERYONE, writeJson({ type: 'greet' } satisfies ToGame));
}
