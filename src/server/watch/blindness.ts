import { logLine } from '../host/host';
import { allCars, nowS, state } from '../roster/state';

const PATIENCE_S = 30;

let wasBlind = false;

export function blindnessWarning(): string | undefined {
  if (allCars().length === 0 || nowS() - state.positionReadAtS < PATIENCE_S) return undefined;
  return (
    `No vehicle's position has been readable for ${PATIENCE_S} s. These checks are blind: powerCheck, the removal of ` +
    'cars driven while frozen or without a report, and the grace period. The limit itself still applies.'
  );
}

/** Tells the console when positions stop being readable, and when they are back. */
export function followBlindness(atS: number): void {
  const hasCars = allCars().length > 0;
  if (!hasCars) state.positionReadAtS = atS;
  const warning = blindnessWarning();
  if (hasCars && wasBlind !== (warning !== undefined)) logLine(warning ?? 'Positions can be read again.');
  wasBlind = warning !== undefined;
}
