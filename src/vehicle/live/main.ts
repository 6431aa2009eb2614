import type { Seen } from '../../core/live/seen';
import type { Spec } from '../../core/spec';
import { groundSpeedMs, wheelPowerW } from '../motion';
import { aeroCheck } from './aero';
import { findings, type Check } from './check';
import { findAttachedNodes, massCheck, type AttachedNodes } from './mass';
import { powerCheck } from './power';
import { SURROUNDING_CHECKS } from './surroundings';

export { tellMissingCalls } from '../missing';

const DRIVEN_MS = 1;
const PARKED_REST_S = 0.5;

/** A parked car's surroundings can wait 2 s: the server allows 10 s for a change to reach everyone. */
const RESTS_PER_LOOK = 4;

let whileDriven: Check[] = [];
let always: Check[] = [];
let starting: { massKg: number; search: Generator<undefined, AttachedNodes> } | undefined;
let wasDriven = false;
let rests = 0;

export function startLive(spec: Pick<Spec, 'powerKw' | 'massKg' | 'induction'>, capShare: () => number): void {
  whileDriven = [powerCheck(spec, capShare), aeroCheck()];
  always = SURROUNDING_CHECKS.slice();
  starting = { massKg: spec.massKg, search: findAttachedNodes() };
}

function logTurnedOff(name: string, thrown: unknown): void {
  log('W', 'scrutineer', `The live check of ${name} is off: ${tostring(thrown)}`);
}

function continueStart({ massKg, search }: NonNullable<typeof starting>): void {
  const [succeeded, step] = pcall(() => search.next());
  if (!succeeded) logTurnedOff('mass', step);
  else if (step.done === true) whileDriven.push(massCheck(massKg, step.value));
  else return;
  starting = undefined;
}

/** A check that throws is dropped, and the others go on. */
function stepAll(checks: Check[], dtS: number): void {
  for (let i = checks.length - 1; i >= 0; i--) {
    const [succeeded, thrown] = pcall(checks[i].step, dtS);
    if (succeeded) continue;
    logTurnedOff(checks[i].name, thrown);
    table.remove(checks, i + 1);
  }
}

/** All that has been seen, if there is anything new in it. */
export function takeNews(): Seen | undefined {
  const { isNews, seen } = findings;
  findings.isNews = false;
  return isNews ? seen : undefined;
}

/** For a game that has asked anew, and so has forgotten. */
export function repeatNews(): void {
  findings.isNews = next(findings.seen)[0] !== undefined;
}

export function resetLive(): void {
  for (const check of whileDriven) check.afterReset?.();
}

/** Returns how long it can do without a frame. */
export function stepLive(dtS: number): number {
  if (starting !== undefined) continueStart(starting);
  const isDriven = groundSpeedMs() > DRIVEN_MS || wheelPowerW() > 1000;
  if (isDriven || rests === 0) stepAll(always, dtS);
  rests = (rests + 1) % RESTS_PER_LOOK;
  if (isDriven && !wasDriven) for (const check of whileDriven) check.afterRest?.();
  if (isDriven) stepAll(whileDriven, dtS);
  wasDriven = isDriven;
  return isDriven || starting !== undefined ? 0 : PARKED_REST_S;
}
