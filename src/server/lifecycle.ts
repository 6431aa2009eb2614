import { VERSION } from '../protocol/version';
import { openConfig } from './config/config-file';
import { uimpiWarning } from './config/uimpi-import';
import { followConfig, putRulesInForce, rulesSummary } from './control/apply-rules';
import { followSchedule } from './control/schedule';
import { followVote, shareVote } from './control/vote';
import { logLine, startTimer } from './host/host';
import { adoptPlayers, dropAbsentCars, dropAbsentPlayers, settlePlayers } from './inputs/players';
import { openHistory } from './laps/history';
import { followLibrary } from './laps/library';
import { followLaps } from './laps/timing';
import { flushAudit } from './records/audit';
import { flushChatHook } from './records/chat-hook';
import { openGarage } from './records/garage';
import { answerGarageAsks } from './records/garage-list';
import { nowS } from './roster/state';
import { askEveryoneToGreet, broadcastChanges } from './roster/sync';
import { followSelftest } from './selftest/run';
import { followBlindness } from './watch/blindness';
import { patrol } from './watch/patrol';
import { compareSurroundings } from './watch/surroundings';

export const TICK_EVENT = 'ScrutineerTick';
const TICK_MS = 100;
const POLL_S = 2;
const COUNT_CARS_S = 0.5;

/** At Lua 5.3's usual 200, one handler can be made to sweep most of the heap. Under 100, a cycle may never end. */
const COLLECTOR_SPEED_PERCENT = 110;

// At most one of these chores falls on a tick.
let [pollAtS, compareAtS, countAtS] = [0, 0, 0];

/** Runs at start-up and again at each hot reload. */
export function start(): void {
  collectgarbage('setstepmul', COLLECTOR_SPEED_PERCENT);
  startTimer(TICK_EVENT, TICK_MS);
  openConfig();
  openGarage();
  putRulesInForce();
  followLibrary();
  openHistory();
  shareVote();
  if (adoptPlayers()) askEveryoneToGreet();
  logLine(`Version ${VERSION}: ${rulesSummary()}. Type "pi help" for commands.`);
  const warning = uimpiWarning();
  if (warning !== undefined) logLine(warning);
}

export function tick(): void {
  const atS = nowS();
  if (atS >= pollAtS) {
    pollAtS = atS + POLL_S;
    dropAbsentPlayers();
    followConfig();
    followBlindness(atS);
  } else if (atS >= compareAtS) {
    compareAtS = atS + POLL_S;
    compareSurroundings(atS);
    followLibrary();
  } else if (atS >= countAtS) {
    countAtS = atS + COUNT_CARS_S;
    dropAbsentCars(atS);
  }
  followSchedule();
  followVote(atS);
  patrol(atS);
  followLaps(atS);
  broadcastChanges();
  settlePlayers(atS);
  flushChatHook(atS);
  answerGarageAsks();
  flushAudit();
  followSelftest(atS);
}
