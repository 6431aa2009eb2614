import { allWheels, rockets } from '../fitted';

/** The names of the electrics values that work this vehicle. */
export interface Controls {
  /** Throttles and rockets. */
  drives: string[];
  clutches: string[];
  brakes: string[];
}

function addOnce(names: string[], name: string | undefined): void {
  if (name !== undefined && !names.includes(name)) names.push(name);
}

function addOwnNames({ drives, clutches, brakes }: Controls): void {
  for (const [, device] of powertrain.getDevices()) {
    addOnce(drives, device.electricsThrottleName);
    addOnce(clutches, device.electricsClutchRatioName);
    addOnce(clutches, device.electricsClutchRatio1Name);
    addOnce(clutches, device.electricsClutchRatio2Name);
  }
  for (const { control } of rockets()) addOnce(drives, control);
  for (const wheel of allWheels()) addOnce(brakes, wheel.brakeElectricsName);
}

export function findControls(): Controls {
  const controls = {
    drives: ['throttle'],
    clutches: ['clutchRatio', 'clutchRatio1', 'clutchRatio2'],
    brakes: ['brake'],
  };
  // An unrated car may lack the very tables that this reads, and must be held all the same.
  pcall(addOwnNames, controls);
  return controls;
}
