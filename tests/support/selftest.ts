import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { MEANINGS } from '../../src/server/selftest/meanings';
import { installedHatch } from './breakage';
import { arrive, newWorld, spawn } from './world';

/** Ann, an admin, parked in a stock car with the app on her screen. */
export function seated({ snapshot = SAMPLES.hatch, config = {}, game = {}, options = {} } = {}) {
  const world = newWorld({ config: { admins: ['Ann'], ...config }, frameS: 1 / 15, ...options });
  const ann = arrive(world, 'Ann', { installed: installedHatch(), ...game });
  const car = spawn(ann, snapshot);
  world.run(1);
  return { world, ann, car };
}

/** Each check's outcome, and its lines as one text. */
export function findingsIn(lines) {
  const findings = {};
  let last;
  for (const line of lines) {
    const [, outcome, title] = /^(PASS|FAIL|NOT TRIED) ([^:]+):/.exec(line) ?? [];
    const check = Object.keys(MEANINGS).find((name) => MEANINGS[name].title === title);
    if (check !== undefined) last = findings[check] = { outcome: outcome.toLowerCase(), text: line };
    else if (line.startsWith('- ')) last.text += `\n${line}`;
  }
  return findings;
}

export function checksThat(outcome, findings) {
  return Object.keys(findings).filter((check) => findings[check].outcome === outcome);
}

/** Waits the 30 s that it may take. `eachFrame` can interfere. */
export function awaitReport(player, eachFrame = () => {}) {
  const { world, chat } = player;
  for (const endS = world.nowS + 29; !chat.some((line) => line.startsWith('Self-test: '));) {
    if (world.nowS > endS) throw new Error(`No report: ${chat.join('\n')}`);
    eachFrame();
    world.step(1 / 15);
  }
  return findingsIn(chat.splice(0));
}

export function selftest(player, eachFrame?) {
  player.say('/pi selftest');
  return awaitReport(player, eachFrame);
}
