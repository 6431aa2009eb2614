import { Command } from 'commander';
import { wholeOption } from '../src/cli/options';
import { complain, print } from '../src/cli/output';
import type { Tricks } from './simulation/drive';
import { caughtDrives } from './simulation/drives';
import { playEvening } from './simulation/evening';
import { playLapEvening } from './simulation/laps/evening';

const DRIVES: [label: string, tricks: Tricks, lengthS: number][] = [
  ['Honest', {}, 120],
  ['Honest and held', { isHeld: true }, 120],
  ['Twice the power', { declaredShare: 0.5 }, 60],
  ['A boost every 5 s', { boostEveryS: 5 }, 60],
  ['Held, with a boost every 5 s', { isHeld: true, boostEveryS: 5 }, 60],
];

const count = wholeOption(1, 1e7);
const program = new Command('npm run simulate --');

interface Played {
  cars?: number;
  laps: number;
  problems: string[];
  story: string[];
}

function addEvenings(name: string, description: string, play: (seed: number) => Played): void {
  program
    .command(name)
    .description(description)
    .argument('<count>', '', count)
    .option('--seed <n>', 'the first seed', count, 1)
    .action((evenings: number, { seed: first }: { seed: number }) => {
      let [failed, allCars, allLaps] = [0, 0, 0];
      for (let seed = first; seed < first + evenings; seed++) {
        const { cars = 0, laps, problems, story } = play(seed);
        [allCars, allLaps] = [allCars + cars, allLaps + laps];
        if (problems.length === 0) continue;
        failed++;
        complain(`Seed ${seed}: ${problems[0]}`);
        if (evenings === 1) print(story.join('\n'));
      }
      const checked = `${allCars > 0 ? `${allCars} cars and ` : ''}${allLaps} laps`;
      print(`${failed} of ${evenings} evenings went wrong. ${checked} were checked.`);
    });
}

addEvenings('evenings', 'play evenings of faults, and check every hold, cap, block, tag and lap', playEvening);
addEvenings('laps', 'play longer evenings of laps alone, with cuts, pauses and outages', playLapEvening);

program
  .command('drives')
  .description('run honest and dishonest drives past the checks on positions')
  .argument('<count>', '', count)
  .option('--seed <n>', '', count, 1)
  .action((drives: number, { seed }: { seed: number }) => {
    for (const [label, tricks, lengthS] of DRIVES) {
      print(
        `${label}: ${caughtDrives(seed, drives, tricks, lengthS)} of ${drives} flagged or removed in ${lengthS} s.`,
      );
    }
  });

program.parse();
