import { Command } from 'commander';
import open from 'open';
import { WORKBENCH_PATH } from '../../sandbox/built';
import { print, warn } from '../output';

export const workbenchCommand = new Command('workbench')
  .description('open the formula workbench in a browser')
  .option('--no-open', 'only print where the file is')
  .action(async (options: { open: boolean }) => {
    print(WORKBENCH_PATH);
    if (options.open)
      await open(WORKBENCH_PATH).catch(() => warn('No browser could be started. Open that file in one.'));
  });
