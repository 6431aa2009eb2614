import type { Spec } from '../../core/spec';
import { decodeToServer } from '../../protocol/to-server';
import { castVote } from '../control/vote';
import { take } from '../host/rate-limit';
import { nowS, state, type Player } from '../roster/state';
import { send } from '../roster/sync';
import { takeSelftestMessage } from '../selftest/run';
import { wishRestrictor } from '../verdicts/fit-or-lose';
import { takeReport, takeSeen } from '../verdicts/reports';
import { logAbout } from '../verdicts/tell';
import { greet, markLoaded, playerOf } from './players';

/** Room for 100 cars at once. What is dropped, an honest client sends again. */
const MESSAGE_RATE = { burst: 250, perS: 10 };

/** The answer to a hello is the whole roster. */
const HELLO_RATE = { burst: 8, perS: 0.1 };
const FLOOD_WARNING_RATE = { burst: 1, perS: 1 / 300 };

/** A client of release 1.0 refuses a later version, and any key that it does not know. */
function specFor({ clientVersion }: Player, spec: Spec): Spec {
  if (clientVersion?.startsWith('1.0.') !== true) return spec;
  const old = { ...spec, version: 1 };
  for (const key of ['gearing', 'gripBalance', 'frontBrakeShare', 'enginePowerKw'] as const) old[key] = undefined;
  return old;
}

function sendSpec(player: Player, id: string): void {
  const [pid, vid] = id.split('-').map((part) => Number(part));
  const car = state.players.get(pid)?.cars.get(vid);
  if (car?.measure?.status === 'rated')
    send(player, { type: 'spec', id, spec: specFor(player, car.measure.spec), aero: car.seen?.aero });
}

function fit(player: Player, vid: number): void {
  const car = player.cars.get(vid);
  if (car !== undefined) wishRestrictor(car, player, true);
}

export function takeClientMessage(
  pid: number,
  payload: string,
  takeCommand: (player: Player, line: string) => void,
): void {
  const player = playerOf(pid);
  if (player === undefined) return;
  const atS = nowS();
  if (!take(player.buckets, 'message', MESSAGE_RATE, atS)) {
    if (take(player.buckets, 'flood', FLOOD_WARNING_RATE, atS))
      logAbout(player, `${player.name} sends too many messages; the excess is dropped.`);
    return;
  }
  const message = decodeToServer(payload);
  if (message === undefined) return;
  markLoaded(player, false);
  if (message.type === 'report') takeReport(player, message);
  else if (message.type === 'live') takeSeen(player, message);
  else if (message.type === 'fit') fit(player, message.vid);
  else if (message.type === 'command') takeCommand(player, message.line);
  else if (message.type === 'garage') player.garageAsk = message;
  else if (message.type === 'inspect') sendSpec(player, message.id);
  else if (message.type === 'vote') castVote(player, message.option);
  else if (message.type !== 'hello') takeSelftestMessage(player, message);
  else if (take(player.buckets, 'hello', HELLO_RATE, atS)) greet(player, message);
}
