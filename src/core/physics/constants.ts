export const GRAVITY_MS2 = 9.81;
export const AIR_DENSITY_KG_M3 = 1.225;
export const SPEED_100_KMH_MS = 100 / 3.6;
export const WATTS_PER_HP = 745.7;
export const WATTS_PER_PS = 735.5;
export const KG_PER_LB = 0.45359237;

/** The share of crank power that reaches the road in the right gear. */
export const DRIVELINE_EFFICIENCY = 0.9;

/** The solver's ceiling, which keeps rockets finite. */
export const MAX_SPEED_MS = 200;

/** The constants fitted to the game's 0–100 km/h tests; `npm run accuracy` fits them again and compares. */
export interface Calibration {
  /** The mean share of road power on hand through the low gears, after revs off the peak and spinning masses. */
  launchPowerShare: number;
  /** The same for gearboxes that shift under power: dual clutch, CVT, and electric cars with none. */
  seamlessPowerShare: number;
  /** Time without drive on the way to 100 km/h. */
  manualLossS: number;
  automaticLossS: number;
  /** Faster cars come on better tyres: the grip assumed for each e-fold of power-to-weight. */
  gripPerLogPower: number;
}

export const CALIBRATION: Calibration = {
  launchPowerShare: 0.765,
  seamlessPowerShare: 0.884,
  manualLossS: 0.759,
  automaticLossS: 0.449,
  gripPerLogPower: 0.173,
};

/** The constants fitted to simulated runs of the game's powertrain from 60 to 160 km/h. They reach no PI. */
export interface RollingCalibration {
  /** Over `DRIVELINE_EFFICIENCY`. */
  powerGain: number;
  /** What a car loses to lag at the start, were all of its power the turbo's. */
  spoolS: number;
}

export const ROLLING_CALIBRATION: RollingCalibration = { powerGain: 1.06, spoolS: 0.31 };

/** The `powerBandShare` of an ordinary engine, which the fitted power shares stand for. */
export const TYPICAL_POWER_BAND_SHARE = 0.85;
