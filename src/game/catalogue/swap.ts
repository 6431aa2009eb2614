import { WALKER_MODEL } from '../../protocol/measure';
import { ownCar, ownCars } from '../own-cars';

export function canSwap(): boolean {
  return core_vehicles?.getModel !== undefined && core_vehicles.replaceVehicle !== undefined;
}

/** The player's car in view, or else another of theirs: never someone else's, the walker or a trailer. */
export function swapCarFor(model: string, config: string): void {
  const driven = ownCars.filter((car) => car.model !== WALKER_MODEL && car.measure?.status !== 'exempt');
  const inView = ownCar(getPlayerVehicle(0)?.getId() ?? -1);
  const car = driven.find((other) => other === inView) ?? driven.find(() => true);
  const vehicle = car === undefined ? undefined : be.getObjectByID(car.gameId);
  if (vehicle === undefined) core_vehicles?.spawnNewVehicle?.(model, { config });
  else core_vehicles?.replaceVehicle?.(model, { config }, vehicle);
}
