import { loadCars } from '../load';
import { toolCommand, type CommonOptions } from '../options';
import { complain } from '../output';
import { printCarsOf } from '../print-cars';

export const rateCommand = toolCommand('rate', 'rate spec sheets (CSV), spec files and garage files')
  .argument('<file...>')
  .action((paths: string[], options: CommonOptions) => {
    for (const { error } of printCarsOf(paths, loadCars, options)) if (error !== undefined) complain(error);
  });
