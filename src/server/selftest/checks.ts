import { failed, notTried, passed, type Finding } from '../../protocol/finding';
import { VERSION } from '../../protocol/version';
import { readBytes, replaceFile } from '../host/files';
import { positionOf } from '../host/host';
import { legBetween } from '../roster/motion';
import type { Player, SelftestRun } from '../roster/state';
import { REPORT_PATH } from './report';

const LOOK_GAP_S = 1;

/** One good second is enough, so that a reset or a burst of lag fails nobody. */
const MAX_LOOKS = 11;

/** The report takes this file's place at the end. */
export function checkDataFolder(runId: number): Finding {
  const text = `Self-test ${runId} was started, and has not finished.\n`;
  const [isTried, isWritten] = pcall(replaceFile, REPORT_PATH, text);
  if (!isTried || !isWritten) return failed('a file cannot be written or renamed');
  const read = readBytes(REPORT_PATH, 1024);
  if (!read.ok || read.value !== text) return failed('a file does not read back as it was written');
  return passed('a file was written, renamed and read back');
}

export function checkClientMod({ clientVersion }: Player): Finding {
  if (clientVersion === undefined) return failed('your game has never greeted the server');
  if (clientVersion !== VERSION) return failed(`it is version ${clientVersion}, and the plugin ${VERSION}`);
  return passed(`version ${VERSION}`);
}

/** Call at each tick, until it has a finding. */
export function checkPosition(run: SelftestRun, player: Player, atS: number): Finding | undefined {
  const { vid, look } = run;
  if (vid === undefined) return notTried(run.whyNot ?? 'you have no car');
  if (!player.cars.has(vid)) return notTried('the car was removed');
  if (look !== undefined && atS - look.atS < LOOK_GAP_S) return undefined;
  const read = positionOf(player.pid, vid);
  // The server logs such a packet in full each time, so it is not asked for again.
  if (read === 'garbled') return failed('the server cannot give or decode the position packet');
  run.look = { atS, position: read, count: (look?.count ?? 0) + 1 };
  if (look?.position === undefined || read === undefined) {
    return run.look.count < MAX_LOOKS ? undefined : failed('the server has no position for your car');
  }
  const serverS = atS - look.atS;
  const pace = string.format('tim advanced %.2f s in %.2f s', read.timeS - look.position.timeS, serverS);
  if (legBetween(look.position, read, serverS)?.isSteady === true) return passed(pace);
  return run.look.count < MAX_LOOKS ? undefined : failed(pace);
}
