import { Command } from 'commander';
import { InputError } from '../analysis/files/input';
import { VERSION } from '../protocol/version';
import { calibrateCommand } from './commands/calibrate';
import { checkCommand } from './commands/check';
import { compareCommand } from './commands/compare';
import { demoCommand } from './commands/demo';
import { explainCommand } from './commands/explain';
import { installCommand } from './commands/install';
import { lapCommand } from './commands/lap';
import { probeCommand } from './commands/probe';
import { rateCommand } from './commands/rate';
import { workbenchCommand } from './commands/workbench';
import { complain } from './output';

const program = new Command('scrutineer').description('Performance Index tools for BeamMP').version(VERSION);
const tools = [rateCommand, explainCommand, compareCommand, lapCommand, calibrateCommand, checkCommand, probeCommand];
for (const command of [...tools, workbenchCommand, installCommand, demoCommand]) program.addCommand(command);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  complain(error.message);
}
