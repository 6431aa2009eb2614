import { isFiniteNumber } from '../../core/data/numbers';
import { tryCalls, type Trial } from '../../lua/try-calls';
import type { Finding } from '../../protocol/finding';
import type { SERVER_CALLS } from '../../protocol/host-calls';
import { filesIn, PLUGIN_FOLDER } from './files';
import { levelPath } from './host';

export function serverVersion(): string | undefined {
  const [isRead, version] = pcall(() => [...MP.GetServerVersion()].join('.'));
  return isRead ? version : undefined;
}

/** Asks about the player `pid` and their vehicle `vid`, where there are such. */
export function tryServerCalls(timer: ServerStopwatch, pid?: number, vid?: number): Finding {
  const ofPlayer = (trial: (id: number) => boolean): Trial => (pid === undefined ? 'presence' : () => trial(pid));
  const trials: Record<keyof typeof SERVER_CALLS, Trial> = {
    'MP.RegisterEvent': 'presence',
    'MP.CreateEventTimer': 'presence',
    'MP.CancelEventTimer': 'presence',
    'MP.CreateTimer': () => MP.CreateTimer().GetCurrent() < 1,
    'timer:GetCurrent': () => isFiniteNumber(timer.GetCurrent()),
    'timer:Start': 'presence',
    'MP.TriggerGlobalEvent': 'presence',
    'MP.TriggerClientEvent': 'presence',
    'MP.SendChatMessage': 'presence',
    'MP.RemoveVehicle': 'presence',
    'MP.GetPlayers': ofPlayer((id) => typeof MP.GetPlayers()?.get(id) === 'string'),
    'MP.GetPlayerName': ofPlayer((id) => typeof MP.GetPlayerName(id) === 'string' && MP.GetPlayerName(id) !== ''),
    'MP.IsPlayerGuest': ofPlayer((id) => typeof MP.IsPlayerGuest(id) === 'boolean'),
    'MP.IsPlayerConnected': ofPlayer((id) => typeof MP.IsPlayerConnected(id) === 'boolean'),
    'MP.GetPlayerIdentifiers': ofPlayer(
      (id) => MP.IsPlayerGuest(id) || typeof MP.GetPlayerIdentifiers(id)?.beammp === 'string',
    ),
    'MP.GetPlayerVehicles': ofPlayer(
      (id) => vid === undefined || typeof MP.GetPlayerVehicles(id)?.get(vid) === 'string',
    ),
    // These three have checks of their own.
    'FS.CreateDirectory': 'presence',
    'FS.Rename': 'presence',
    'MP.GetPositionRaw': 'presence',
    'FS.ListFiles': () => filesIn(PLUGIN_FOLDER).includes('main.lua'),
    'MP.Get': () => levelPath() !== undefined,
    'MP.Settings': 'presence',
    'MP.GetServerVersion': () => string.match(serverVersion() ?? '', '^%d+%.%d+%.%d+$')[0] !== undefined,
  };
  return tryCalls(trials, { timer });
}
