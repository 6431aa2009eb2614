import { writeJson } from '../core/data/json-write';
import { TO_SERVER_EVENT } from '../protocol/envelope';
import type { ToServer } from '../protocol/to-server';

export function isOnServer(): boolean {
  return MPCoreNetwork?.isMPSession() === true;
}

/** BeamMP drops what is sent before its connection is up. */
export function canSend(): boolean {
  return TriggerServerEvent !== undefined && isOnServer() && MPGameNetwork?.launcherConnected?.() !== false;
}

export function sendToServer(message: ToServer): void {
  // The launcher aborts on a long packet that contains "Zp", as a name may.
  if (canSend()) TriggerServerEvent?.(TO_SERVER_EVENT, writeJson(message).split('Zp').join('Z\\u0070'));
}

/** The vehicle's number among its owner's: the 0 of "3-0". */
export function vidOf(serverId: string): number {
  return Number(serverId.split('-')[1]);
}
