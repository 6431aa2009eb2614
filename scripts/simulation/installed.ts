import { WATTS_PER_HP } from '../../src/core/physics/constants';
import type { InstalledVehicles } from '../../src/sandbox/effects';

/** The figures of an info file, in the game's own keys and units. */
export function infoFile(name: unknown, powerKw: number, massKg: number, more: object = {}): Record<string, unknown> {
  const Power = Math.floor((1000 * powerKw) / WATTS_PER_HP);
  return { Configuration: name, Power, Weight: massKg, Drivetrain: 'RWD', Transmission: 'Manual', ...more };
}

const BRANDS = ['Aurel', 'Borgström', 'Calder', 'Daishō', 'Estrada'];
const BODIES = ['Sprint', 'Tourer', 'Corsa', 'Nomad', 'Vela', 'Kestrel', 'Ronda', 'Type 4'];
const TRIMS = ['Base', 'Sport', 'GT', 'Rally', 'Track Day'];

/** A made-up game's vehicles, from slow to very fast. */
export function madeUpVehicles(models: number, configsEach: number): InstalledVehicles {
  const vehicles: InstalledVehicles = {};
  for (let m = 0; m < models; m++) {
    const configs: Record<string, Record<string, unknown>> = {};
    for (let c = 0; c < configsEach; c++) {
      const name = `${(1.4 + c / 5).toFixed(1)} ${TRIMS[(m + c) % TRIMS.length]}`;
      const more = { Drivetrain: ['RWD', 'FWD', 'AWD'][(m + c) % 3], 'Induction Type': c % 2 === 0 ? 'NA' : 'Turbo' };
      configs[`trim${c}`] = infoFile(name, 50 + 3 * (m % 40) + (400 * c) / configsEach, 950 + ((m * 137) % 900), more);
    }
    const info = { Brand: BRANDS[m % BRANDS.length], Name: BODIES[m % BODIES.length], Type: 'Car' };
    vehicles[`model${m}`] = { info, configs };
  }
  return vehicles;
}
