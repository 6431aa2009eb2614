import { plainLine } from '../../core/data/text';
import { failed, MAX_NOTE_LENGTH, notTried, passed, type CheckName, type Finding } from '../../protocol/finding';
import { WALKER_MODEL } from '../../protocol/measure';
import { APP_PING_EVENT, type SelftestStart } from '../../protocol/selftest';
import { APP_NAME } from '../../protocol/to-app';
import { clock, wakeIn } from '../clock';
import { sendToServer, vidOf } from '../multiplayer';
import { callVehicle, ownCar, type OwnCar } from '../own-cars';
import { tryGameCalls } from './calls';
import { checkProbe } from './figures';
import { checkActionFilter, checkNametags } from './undone';

const PACE_S = 0.5;
const MIN_PACE_SHARE = 0.7;
const ANSWER_S = 8;

/** The server has judged a sound position by then. */
const POSITION_S = 4;
const VEHICLE_CHECKS: CheckName[] = ['vehicleCalls', 'live', 'hold', 'restrictor'];
const PAUSED = 'the game is paused or slowed down';

interface Run extends SelftestStart {
  startedAtS: number;
  startedAtSimS: number;
  /** One a frame. Absent until the game's pace is known. */
  steps?: (() => void)[];
  /** What the app and the vehicle have yet to answer. */
  awaited: CheckName[];
  tested?: { car: OwnCar; request: number };
}

let running: Run | undefined;

export function startSelftest({ run, echo }: SelftestStart): void {
  running = { run, echo, startedAtS: clock.nowS, startedAtSimS: clock.simulatedS, awaited: [] };
}

/** The vehicle ends its own trials, whatever becomes of the game or the server. */
export function dropSelftest(): void {
  running = undefined;
}

function tell(run: Run, check: CheckName, finding: Finding): void {
  run.awaited = run.awaited.filter((other) => other !== check);
  finding.note = plainLine(finding.note, MAX_NOTE_LENGTH);
  sendToServer({ type: 'tested', run: run.run, check, finding });
}

function isSlowed({ startedAtS, startedAtSimS }: Run): boolean {
  return clock.simulatedS - startedAtSimS < MIN_PACE_SHARE * (clock.nowS - startedAtS);
}

/** A host that fails the test may fail at any call. */
function quietly<T>(call: () => T): T | undefined {
  const [succeeded, result] = pcall(call);
  return succeeded ? result : undefined;
}

function seatedCar(): OwnCar | undefined {
  const car = ownCar(quietly(() => getPlayerVehicle(0)?.getId()) ?? -1);
  return car?.serverId === undefined || car.model === WALKER_MODEL ? undefined : car;
}

function isSameBuild({ tested }: Run): boolean {
  return tested !== undefined && ownCar(tested.car.gameId)?.request === tested.request;
}

function begin(run: Run): (() => void)[] {
  const car = isSlowed(run) ? undefined : seatedCar();
  const whyNot = isSlowed(run) ? PAUSED : 'you are not sitting in a car of your own';
  const version = (read: () => unknown): string => plainLine(tostring(quietly(read) ?? 'unknown'), 40);
  sendToServer({
    type: 'seated',
    run: run.run,
    echo: run.echo,
    vid: car?.serverId === undefined ? undefined : vidOf(car.serverId),
    whyNot: car === undefined ? whyNot : undefined,
    game: version(() => beamng_versionb),
    launcher: version(() => MPCoreNetwork?.getLauncherVersion?.()),
  });
  run.awaited = ['app', ...VEHICLE_CHECKS];
  if (car === undefined) for (const check of VEHICLE_CHECKS) tell(run, check, notTried(whyNot));
  else run.tested = { car, request: car.request };

  const stillSeated = (): OwnCar | undefined => (isSameBuild(run) && seatedCar() === car ? car : undefined);
  const step = (check: CheckName, find: () => Finding) => () => {
    const [succeeded, found] = pcall(find);
    tell(run, check, succeeded ? found : failed(tostring(found)));
  };
  const ofCar = (find: (own: OwnCar) => Finding) => () => {
    const own = stillSeated();
    return own === undefined ? notTried(car === undefined ? whyNot : 'the car was changed') : find(own);
  };
  return [
    step('gameCalls', () => tryGameCalls(stillSeated())),
    step('actionFilter', checkActionFilter),
    step('nametags', ofCar(checkNametags)),
    step('probe', ofCar(checkProbe)),
    () => quietly(() => guihooks.trigger(APP_PING_EVENT, run.run)),
    () => car !== undefined && isSameBuild(run) && quietly(() => callVehicle(car, 'selftest', run.run)),
  ];
}

function silenceOf(run: Run, check: CheckName): Finding {
  if (check === 'app') {
    const apps = quietly(() => ui_appLayouts?.getCurrentLayout?.()?.apps?.filter((app) => app.appName === APP_NAME));
    return (apps ?? []).length > 0
      ? failed('it is on your layout, but does not answer')
      : notTried('it is not on your screen; add Scrutineer under UI Apps');
  }
  if (isSlowed(run)) return notTried(PAUSED);
  return check === 'vehicleCalls' ? failed('the vehicle does not answer') : notTried('the vehicle does not answer');
}

function awaitAnswers(run: Run): void {
  const ageS = clock.nowS - run.startedAtS;
  for (const check of run.awaited) {
    if (check !== 'app' && !isSameBuild(run)) tell(run, check, notTried('the car was changed'));
    else if (ageS > ANSWER_S) tell(run, check, silenceOf(run, check));
  }
  if (run.awaited.length > 0 || ageS < POSITION_S) return;
  running = undefined;
  if (isSlowed(run)) tell(run, 'position', notTried(PAUSED));
}

export function continueSelftest(): void {
  const run = running;
  if (run === undefined) return;
  wakeIn(0);
  if (clock.nowS - run.startedAtS < PACE_S) return;
  const step = run.steps?.shift();
  if (step !== undefined) return step();
  if (run.steps === undefined) run.steps = begin(run);
  else awaitAnswers(run);
}

export function acceptFinding(runId: number, check: CheckName, finding: Finding): void {
  if (running?.run === runId && running.awaited.includes(check)) tell(running, check, finding);
}

export function acceptAppAnswer(runId: number, widthPx: number, heightPx: number, browser: string): void {
  const [chromium] = string.match(browser, 'Chrome/([%d.]+)');
  const note = `it answers from Chromium ${chromium ?? 'of an unknown version'}, at ${widthPx} by ${heightPx} px`;
  acceptFinding(runId, 'app', widthPx > 0 && heightPx > 0 ? passed(note) : failed(note));
}
