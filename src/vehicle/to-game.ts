import { callText, GAME_EXTENSION, type CallsFromVehicle } from '../protocol/vehicle-link';

export function callGame<K extends keyof CallsFromVehicle>(name: K, ...values: Parameters<CallsFromVehicle[K]>): void {
  const luaArguments = (values as unknown[]).map((value) => serialize(value));
  obj.queueGameEngineLua(callText(GAME_EXTENSION, name, luaArguments));
}
