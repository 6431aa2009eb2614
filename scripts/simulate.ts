import { Command } from 'commander';
import { wholeOption } from '../src/cli/options';
import { complain, print } from '../src/cli/output';
import { flaggedDrives } from './simulation/drives';
import { playEvening } from './simulation/evening';

const HONEST_DRIVE_S = 120;
const CHEAT_DRIVE_S = 60;

const count = wholeOption(1, 1e7);
const program = new Command('npm run simulate --');

program
  .command('evenings')
  .description('play whole evenings of faults, one for each seed, and check every hold and tag')
  .argument('<count>', '', count)
  .option('--seed <n>', 'the first seed', count, 1)
  .action((evenings: number, { seed: first }: { seed: number }) => {
    let [failed, checked] = [0, 0];
    for (let seed = first; seed < first + evenings; seed++) {
      const { cars, problems, story } = playEvening(seed);
      checked += cars;
      if (problems.length === 0) continue;
      failed++;
      complain(`Seed ${seed}: ${problems[0]}`);
      if (evenings === 1) print(story.join('\n'));
    }
    print(`${failed} of ${evenings} evenings went wrong. ${checked} cars were checked.`);
  });

program
  .command('drives')
  .description('run honest drives, and drives with twice the declared power, past the cheat check')
  .argument('<count>', '', count)
  .option('--seed <n>', '', count, 1)
  .action((drives: number, { seed }: { seed: number }) => {
    print(`Honest: ${flaggedDrives(seed, drives, 1, HONEST_DRIVE_S)} of ${drives} flagged in ${HONEST_DRIVE_S} s.`);
    print(
      `Twice the power: ${flaggedDrives(seed, drives, 0.5, CHEAT_DRIVE_S)} of ${drives} flagged in ${CHEAT_DRIVE_S} s.`,
    );
  });

program.parse();
