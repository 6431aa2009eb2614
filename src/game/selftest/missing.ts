import { missingCalls } from '../../lua/try-calls';
import { GAME_CALLS, optionalCalls, VEHICLE_CALLS } from '../../protocol/host-calls';
import { sendToServer } from '../multiplayer';

let vehiclesLack: string[] = [];
let told = '';

function tell(): void {
  const calls = missingCalls(optionalCalls(GAME_CALLS)).concat(vehiclesLack);
  if (calls.join(' ') !== told) sendToServer({ type: 'lacks', calls });
  told = calls.join(' ');
}

/** After each greeting, since this may be another server, or one that has forgotten. */
export function tellMissingCalls(): void {
  told = '';
  tell();
}

export function noteVehicleLacks(calls: readonly string[]): void {
  vehiclesLack = optionalCalls(VEHICLE_CALLS).filter((call) => vehiclesLack.includes(call) || calls.includes(call));
  tell();
}

export function forgetVehicleLacks(): void {
  vehiclesLack = [];
}
