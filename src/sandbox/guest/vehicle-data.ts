import type { Vehicle } from './vehicle';

type Slots = Record<string, string>;

/** Each slot hangs from a body, and offers a part that is not fitted. */
function partsTree(model: string, slots: Slots): object {
  const children: Record<string, object> = {};
  for (const [id, chosenPartName] of Object.entries(slots)) {
    children[id] = { id, chosenPartName, suitablePartNames: [`${id}_other`] };
  }
  return { chosenPartName: model, children: { body: { id: 'body', chosenPartName: 'body', children } } };
}

/** What `core_vehicle_manager.getVehicleData` gives. */
export function vehicleData(vehicle: Vehicle | undefined, isOldGame: boolean): object {
  if (vehicle?.snapshot === undefined) return {};
  const { data, config } = vehicle.snapshot.v as { data: unknown; config?: { parts?: Slots } };
  const slots = config?.parts ?? {};
  return isOldGame
    ? { vdata: data, chosenParts: { ...slots, main: vehicle.model }, config: { parts: slots } }
    : { vdata: data, config: { partsTree: partsTree(vehicle.model, slots) } };
}
