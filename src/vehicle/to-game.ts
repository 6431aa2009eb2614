import { callText, GAME_EXTENSION, type CallsFromVehicle } from '../protocol/vehicle-link';

export function callGame<K extends keyof CallsFromVehicle>(name: K, ...values: Parameters<CallsFromVehicle[K]>): void {
  obj.queueGameEngineLua(callText(GAME_EXTENSION, name, values, serialize));
}
