import { TO_SERVER_EVENT } from '../protocol/envelope';
import { takeAppCommand, takeChat, takeConsoleLine } from './commands/input';
import { listen, logLine } from './host/host';
import { WORK_EVENT, workSlice } from './host/jobs';
import { take, type Buckets } from './host/rate-limit';
import { takeClientMessage } from './inputs/inbox';
import { forgetPlayer, markLoaded, playerOf } from './inputs/players';
import { PLUGIN_EVENTS } from './inputs/plugin-api';
import { interrupt } from './laps/timing';
import { start, tick, TICK_EVENT } from './lifecycle';
import { nowS, state, type Player } from './roster/state';
import { deleteCar, editCar, spawnCar } from './verdicts/reports';

const ERROR_LOG_RATE = { burst: 10, perS: 1 / 60 };
const buckets: Buckets = {};

/** The server would log an error twice, and then allow whatever the handler was asked about. */
function guarded<A extends unknown[]>(event: string, handler: (...values: A) => unknown, ...values: A): unknown {
  const [succeeded, outcome] = pcall(handler, ...values);
  if (succeeded) return outcome;
  if (take(buckets, 'error', ERROR_LOG_RATE, nowS())) logLine(`Internal error in ${event}: ${tostring(outcome)}`);
  return undefined;
}

/** A client can fire any event by name, but always as (integer, string), which no real call of these is. */
function on<A extends unknown[]>(event: string, handler: (...values: A) => unknown): void {
  listen(event, (...values) => {
    const isForged = typeof values[0] === 'number' && typeof values[1] === 'string' && values[2] === undefined;
    return isForged ? undefined : guarded(event, handler, ...(values as A));
  });
}

function withPlayer(pid: number, use: (player: Player) => void): void {
  const player = playerOf(pid);
  if (player !== undefined) use(player);
}

function withKnownPlayer(pid: number, use: (player: Player) => void): void {
  const player = state.players.get(pid);
  if (player !== undefined) use(player);
}

on(TICK_EVENT, tick);
on(WORK_EVENT, workSlice);
on('onPlayerConnecting', (pid: number) => {
  forgetPlayer(pid);
  playerOf(pid);
});
on('onPlayerJoin', (pid: number) => withPlayer(pid, (player) => markLoaded(player, true)));
on('onPlayerDisconnect', forgetPlayer);

// These return nothing: refusing a spawn or an edit would delete the car.
on('onVehicleSpawn', (pid: number, vid: number, data: string) =>
  withPlayer(pid, (player) => {
    markLoaded(player, false);
    spawnCar(player, vid, data);
  }),
);
on('postVehicleSpawn', (isAccepted: boolean, pid: number, vid: number) => {
  if (!isAccepted) withKnownPlayer(pid, (player) => deleteCar(player, vid));
});
on('onVehicleEdited', (pid: number, vid: number, data: string) =>
  withKnownPlayer(pid, (player) => {
    interrupt(player, vid, 'voidEdit');
    editCar(player, vid, data);
  }),
);
on('onVehicleReset', (pid: number, vid: number) =>
  withKnownPlayer(pid, (player) => interrupt(player, vid, 'voidReset')),
);
on('onVehicleDeleted', (pid: number, vid: number) => withKnownPlayer(pid, (player) => deleteCar(player, vid)));

// Only the integer 1 keeps a command out of the chat.
on('onChatMessage', (pid: number, _name: string, message: string) => (takeChat(pid, message) ? 1 : undefined));
on('onConsoleInput', takeConsoleLine);
for (const [event, handler] of Object.entries(PLUGIN_EVENTS)) on(event, handler);

listen(TO_SERVER_EVENT, (pid, payload) => {
  if (typeof pid === 'number' && typeof payload === 'string')
    guarded(TO_SERVER_EVENT, takeClientMessage, pid, payload, takeAppCommand);
});

guarded('start-up', start);
