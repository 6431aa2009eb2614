import { causeOf } from '../../lua/cause';
import { failed, notTried, type CheckName, type Finding } from '../../protocol/finding';
import type { Selftest, Trials } from '../control/trials';
import { callGame } from '../to-game';
import { tryVehicleCalls } from './calls';
import { checkHold, checkRestrictor, type Trying } from './controls';
import { checkReadings } from './readings';

// An extension of its own, so that no spawn has to load it. It has its own copy of all that it imports.

function* checkCalls(): Trying {
  yield;
  return tryVehicleCalls();
}

/** It runs to its end in about a second, so nothing stays on the car if the game or the server goes away. */
export function start(runId: number, trials: Trials): Selftest {
  const clock = { nowS: 0 };
  const checks: [CheckName, Trying][] = [
    ['vehicleCalls', checkCalls()],
    ['live', checkReadings()],
    ['hold', checkHold(trials, clock)],
    ['restrictor', checkRestrictor(trials, clock)],
  ];
  const finish = (finding: Finding): void => {
    const [[check]] = checks.splice(0, 1);
    trials.takeOff();
    callGame('takeFinding', runId, check, finding);
  };
  return {
    step: (dtS) => {
      clock.nowS += dtS;
      const [succeeded, step] = pcall(() => checks[0][1].next());
      if (!succeeded) finish(failed(causeOf(step)));
      else if (step.done === true) finish(step.value);
      return checks.length > 0;
    },
    interrupt: () => {
      while (checks.length > 0) finish(notTried('the car was reset'));
    },
  };
}
