import type { NamedCar } from '../../analysis/cars/sheet';
import { readFile } from '../files';
import { carsInSnapshot } from '../load';
import { toolCommand, type CommonOptions } from '../options';
import { printCarsOf } from '../print-cars';

function probeFile(path: string): NamedCar[] {
  return readFile(path, (text) => carsInSnapshot(text, path));
}

export const probeCommand = toolCommand('probe', 'run the built vehicle Lua on snapshots of vehicles, and rate them')
  .argument('<snapshot...>')
  .action(async (paths: string[], options: CommonOptions) => void (await printCarsOf(paths, probeFile, options)));
