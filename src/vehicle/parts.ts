import { VEHICLE_PARTS } from '../protocol/vehicle-link';

/** `T` is what the part's `main.ts` exports. A part shares no state with the file that loads it. */
export function loadPart<T>(part: keyof typeof VEHICLE_PARTS): T {
  extensions.load(VEHICLE_PARTS[part]);
  return (globalThis as unknown as Record<string, T>)[VEHICLE_PARTS[part]];
}
