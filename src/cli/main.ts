import { Command } from 'commander';
import { VERSION } from '../protocol/version';
import { InputError } from '../tools/input';
import { demoCommand } from './commands/demo';
import { probeCommand } from './commands/probe';
import { rateCommand } from './commands/rate';
import { complain } from './output';

const program = new Command('scrutineer').description('Performance Index tools for BeamMP').version(VERSION);
for (const command of [rateCommand, probeCommand, demoCommand]) program.addCommand(command);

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
