import fs from 'node:fs';
import path from 'node:path';
import Papa from 'papaparse';
import { ROOT } from '../../src/sandbox/built';
import type { Snapshot } from '../../src/sandbox/snapshot';

/** Real vehicles and measurements. Their licences keep them out of the repository. */
export const DATA_ROOT = process.env.SCRUTINEER_DATA ?? path.join(ROOT, '..', 'shared');
export const HAS_DATA = fs.existsSync(path.join(DATA_ROOT, 'vehicles'));

export function dataPath(name: string): string {
  return path.join(DATA_ROOT, name);
}

export function dataText(name: string): string {
  return fs.readFileSync(dataPath(name), 'utf8');
}

export function dataRows(name: string): Record<string, string>[] {
  return Papa.parse<Record<string, string>>(dataText(name), { header: true, skipEmptyLines: true }).data;
}

export function vehicleNames(): string[] {
  const files = HAS_DATA ? fs.readdirSync(dataPath('vehicles')) : [];
  return files.filter((file) => file.endsWith('.json')).map((file) => file.replace('.json', ''));
}

export function realVehicle(name: string): Snapshot {
  return JSON.parse(dataText(`vehicles/${name}.json`)) as Snapshot;
}
