import path from 'node:path';
import { probeSnapshot } from '../../sandbox/probe';
import { isSnapshot } from '../../sandbox/snapshot';
import { InputError } from '../../tools/input';
import { jsonIn } from '../../tools/json-files';
import type { NamedCar } from '../../tools/sheet';
import { readFile } from '../files';
import { toolCommand, type CommonOptions } from '../options';
import { printCarsOf } from '../print-cars';

function probeFile(file: string): NamedCar[] {
  return readFile(file, (text) => {
    const snapshot = jsonIn(text);
    if (!isSnapshot(snapshot)) throw new InputError('it is not a vehicle snapshot: it has no v.data');
    const name = path.basename(file, '.json');
    const { measure } = probeSnapshot(snapshot);
    if (measure.status === 'rated') return [{ name, spec: measure.spec }];
    return [{ name, error: measure.status === 'unrated' ? measure.reason : undefined }];
  });
}

export const probeCommand = toolCommand('probe', 'run the built vehicle Lua on snapshots of vehicles, and rate them')
  .argument('<snapshot...>')
  .action((paths: string[], options: CommonOptions) => void printCarsOf(paths, probeFile, options));
