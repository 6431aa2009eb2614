import { fail, ok, type Result } from '../../core/data/result';
import { valuesInOrder } from '../../lua/in-order';
import { CHECKS, failed, notTried, passed, type CheckName, type Finding } from '../../protocol/finding';
import { WALKER_MODEL } from '../../protocol/measure';
import type { Seated, SelftestToServer, Tested } from '../../protocol/selftest';
import { sendChat } from '../host/host';
import { tryServerCalls } from '../host/trials';
import { nextStamp, nowS, state, type Player, type SelftestRun } from '../roster/state';
import { send } from '../roster/sync';
import { checkClientMod, checkDataFolder, checkPosition } from './checks';
import { takeMissing } from './missing';
import { fileReport } from './report';

const ANSWER_S = 10;
const MAX_RUN_S = 25;
const STARTED = 'Self-test started.';

/** BeamMP splits packets at colons, and names and texts are UTF-8. */
const ECHO = 'a:b {"c"} \\ é 車';

function isGameSilent({ findings }: SelftestRun): boolean {
  return findings.messages !== undefined && findings.messages.outcome !== 'pass';
}

type Reply = (lines: string[]) => unknown;

/** Where the command came from. A hot reload loses it, and the report then goes to chat. */
let lateReply: Reply | undefined;

/** From the console it tries the server's part alone, and answers at once. */
export function startSelftest(player: Player | undefined, reply: Reply): Result<string> {
  const atS = nowS();
  if (atS - (state.selftest?.startedAtS ?? -Infinity) <= MAX_RUN_S)
    return fail('A self-test is running. Wait for its report.');
  const cars = player === undefined ? [] : valuesInOrder(player.cars);
  const vid = cars.find(({ model }) => model !== WALKER_MODEL)?.vid;
  const run: SelftestRun = { id: nextStamp(), player, vid, startedAtS: atS, findings: {} };
  run.findings.serverCalls = tryServerCalls(state.stopwatch, player?.pid, vid);
  run.findings.dataFolder = checkDataFolder(run.id);
  if (player === undefined) return ok([STARTED, ...fileReport(run, notTried('it needs an admin in a car'))].join('\n'));
  run.findings.clientMod = checkClientMod(player);
  if (player.clientVersion === undefined) run.findings.messages = notTried('it needs the client mod');
  [state.selftest, lateReply] = [run, reply];
  send(player, { type: 'selftest', run: run.id, echo: ECHO });
  return ok(`${STARTED}\nStay parked with your feet off the pedals. It takes a few seconds.`);
}

function takeSeated(run: SelftestRun, { echo, vid, whyNot, game, launcher }: Seated): void {
  if (run.findings.messages !== undefined) return;
  [run.vid, run.whyNot, run.versions] = [vid, whyNot, { game, launcher }];
  run.findings.messages = echo === ECHO ? passed('a text came back unchanged') : failed('a text came back changed');
}

/** A game can replace none of the server's own findings. */
function isGameCheck(check: CheckName): boolean {
  return CHECKS.indexOf(check) > CHECKS.indexOf('position');
}

/** Only the game knows that it is paused. */
function isExcuse({ check, finding }: Tested): boolean {
  return check === 'position' && finding.outcome === 'not tried';
}

export function takeSelftestMessage(player: Player, message: SelftestToServer): void {
  if (message.type === 'lacks') return takeMissing(player, message.calls);
  const run = state.selftest;
  if (run?.player !== player || run.id !== message.run) return;
  if (message.type === 'seated') takeSeated(run, message);
  else if (isGameCheck(message.check) || isExcuse(message)) run.findings[message.check] ??= message.finding;
}

/** Another release's client mod may not know the self-test. */
function silenceOf({ findings }: SelftestRun): Finding {
  const note = `your game did not answer within ${ANSWER_S} s`;
  return findings.clientMod?.outcome === 'pass' ? failed(note) : notTried(note);
}

export function followSelftest(atS: number): void {
  const run = state.selftest;
  if (run?.player === undefined) return;
  const { player, findings } = run;
  if (state.players.get(player.pid) !== player) {
    state.selftest = undefined;
    fileReport(run, notTried('the admin left'));
    return;
  }
  const ageS = atS - run.startedAtS;
  if (ageS > ANSWER_S) findings.messages ??= silenceOf(run);
  if (findings.messages !== undefined) findings.position ??= checkPosition(run, player, atS);
  const isSilent = isGameSilent(run);
  const isDone = CHECKS.every((check) => findings[check] !== undefined || (isSilent && isGameCheck(check)));
  if (!isDone && ageS < MAX_RUN_S) return;
  state.selftest = undefined;
  const untried = notTried(isSilent ? 'it needs messages both ways' : 'your game stopped answering');
  const lines = fileReport(run, untried);
  if (lateReply !== undefined && !isSilent && findings.app?.outcome === 'pass') lateReply(lines);
  else for (const line of lines) sendChat(player.pid, line);
}
