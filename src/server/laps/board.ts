import { writeJson } from '../../core/data/json-write';
import { foldKey } from '../../core/data/text';
import type { LapFacts } from '../../core/laps/lap';
import { classOf, type CarClass } from '../../core/rating/formula';
import { BOARD_ROWS, type BoardRow, type OwnLaps } from '../../protocol/laps';
import { EVERYONE, sendPayload } from '../host/host';
import { outside, pause, queueTask } from '../host/jobs';
import { allPlayers, nextStamp, state, type Player } from '../roster/state';
import { send } from '../roster/sync';
import { rules } from '../rules/in-force';
import { allBests, type Best } from './history';
import type { NamedTrack } from './library';

// The leaderboard of the track in use, and what the games are told of it.

const SHARE_GAP_S = 1;

/** Each driver's best lap, quickest first. */
interface Ranking {
  laps: LapFacts[];
  byPlayer: LuaMap<string, LapFacts>;
}

interface Board {
  named: NamedTrack;
  rankings: Partial<Record<CarClass | 'all', Ranking>>;
  /** The track's best laps, in the order in which they came. */
  field: Best[];
  inField: LuaSet<Best>;
  latest: LuaMap<Player, Pick<OwnLaps, 'lastS' | 'voided'>>;
}

let board: Board | undefined;
let boardText: string | undefined;
let isStale = false;
let shareAtS = 0;

export function rowOf({ player, model, pi, class: carClass, timeS }: LapFacts): BoardRow {
  return { player, model, pi, class: carClass ?? classOf(pi, rules().formula), timeS };
}

/** How many laps are at least as quick. */
function countUpTo(laps: readonly LapFacts[], timeS: number): number {
  let [low, high] = [0, laps.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (laps[middle].timeS <= timeS) low = middle + 1;
    else high = middle;
  }
  return low;
}

function rank({ rankings }: Board, group: CarClass | 'all', lap: LapFacts): void {
  const { laps, byPlayer } = (rankings[group] ??= { laps: [], byPlayer: new LuaMap() });
  const before = byPlayer.get(lap.player);
  if (before !== undefined && before.timeS <= lap.timeS) return;
  if (before !== undefined) table.remove(laps, laps.indexOf(before) + 1);
  const place = countUpTo(laps, lap.timeS) + 1;
  table.insert(laps, place, lap);
  byPlayer.set(lap.player, lap);
  isStale ||= group === 'all' && place <= BOARD_ROWS;
}

export function enterBest(best: Best): void {
  const { lap } = best;
  if (board === undefined || (lap.layout ?? board.named.layout) !== board.named.layout) return;
  if (lap.track !== board.named.name && foldKey(lap.track) !== foldKey(board.named.name)) return;
  if (!board.inField.has(best)) board.field.push(best);
  board.inField.add(best);
  rank(board, 'all', lap);
  rank(board, rowOf(lap).class, lap);
}

export function rankedLaps(group: CarClass | 'all'): readonly LapFacts[] {
  return board?.rankings[group]?.laps ?? [];
}

export function latestBests(count: number): Best[] {
  return board?.field.slice(-count) ?? [];
}

export function bestOf({ name }: Player): LapFacts | undefined {
  return board?.rankings.all?.byPlayer.get(name);
}

export function placeOf(lap: LapFacts): number {
  return countUpTo(rankedLaps('all'), lap.timeS);
}

function sendOwn(player: Player): void {
  if (board === undefined) return;
  const { lastS, voided } = board.latest.get(player) ?? {};
  send(player, {
    type: 'ownLaps',
    track: board.named.name,
    player: player.name,
    lastS,
    voided,
    bestS: bestOf(player)?.timeS,
  });
}

/** A void lap leaves the last time standing. */
export function showLatest(player: Player, { lastS, voided }: Pick<OwnLaps, 'lastS' | 'voided'>): void {
  board?.latest.set(player, { lastS: lastS ?? board.latest.get(player)?.lastS, voided });
  sendOwn(player);
}

export function showBoardOf(named: NamedTrack | undefined): void {
  isStale = true;
  const latest: Board['latest'] = setmetatable(new LuaMap(), { __mode: 'k' });
  board = named === undefined ? undefined : { named, rankings: {}, field: [], inField: new LuaSet(), latest };
  if (named === undefined) return;
  queueTask('laps', () => {
    const bests = allBests();
    for (let i = 0; i < bests.length && board?.named === named; i++) {
      pause();
      enterBest(bests[i]);
    }
    for (const player of allPlayers()) outside(() => state.players.get(player.pid) === player && sendOwn(player));
  });
}

/** With the full state. */
export function sendLaps(player: Player): void {
  if (boardText === undefined || player.clientVersion === undefined) return;
  sendPayload(player.pid, boardText);
  sendOwn(player);
}

export function shareBoard(atS: number): void {
  if (!isStale || atS < shareAtS) return;
  [isStale, shareAtS] = [false, atS + SHARE_GAP_S];
  const rows = rankedLaps('all').slice(0, BOARD_ROWS);
  boardText = writeJson({
    type: 'board',
    stamp: nextStamp(),
    track: board?.named.name,
    rows: rows.map((lap) => rowOf(lap)),
  });
  if (!state.players.isEmpty()) sendPayload(EVERYONE, boardText);
}
