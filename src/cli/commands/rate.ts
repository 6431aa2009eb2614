import { loadCars } from '../load';
import { sheetCommand, type CommonOptions } from '../options';
import { complain } from '../output';
import { printCarsOf } from '../print-cars';

export const rateCommand = sheetCommand('rate', 'rate the cars of files')
  .argument('<file...>', "a spec sheet (CSV or .xlsx), a spec file, a garage, an info_*.json or a vehicle's folder")
  .action(async (paths: string[], options: CommonOptions) => {
    for (const { error } of await printCarsOf(paths, loadCars, options)) if (error !== undefined) complain(error);
  });
