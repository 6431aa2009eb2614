import { failed, notTried, type CheckName, type Finding } from '../../protocol/finding';
import { callGame } from '../to-game';
import { tryVehicleCalls } from './calls';
import { checkHold, checkRestrictor, endTrials, trialClock, type Trying } from './controls';
import { checkReadings } from './readings';

function* checkCalls(): Trying {
  yield;
  return tryVehicleCalls();
}

// It runs to its end by itself in about a second, so nothing stays on the car if the game or the server goes away.
let runId = 0;
let checks: [CheckName, Trying][] = [];

export function isSelftestRunning(): boolean {
  return checks.length > 0;
}

export function startSelftest(id: number): void {
  endTrials();
  runId = id;
  checks = [
    ['vehicleCalls', checkCalls()],
    ['live', checkReadings()],
    ['hold', checkHold()],
    ['restrictor', checkRestrictor()],
  ];
}

function finish(finding: Finding): void {
  const [[check]] = checks.splice(0, 1);
  endTrials();
  callGame('takeFinding', runId, check, finding);
}

export function interruptSelftest(): void {
  while (isSelftestRunning()) finish(notTried('the car was reset'));
}

export function stepSelftest(dtS: number): void {
  trialClock.nowS += dtS;
  const [succeeded, step] = pcall(() => checks[0][1].next());
  // Lua puts a "file:line:" before the text at each level that rethrows it.
  if (!succeeded) finish(failed(string.gsub(tostring(step), '^.*:%d+: ', '')[0]));
  else if (step.done === true) finish(step.value);
}
