import { MAX_PI } from '../core/rating/formula';
import type { Regulations } from '../core/regulations/regulations';
import { WALKER_MODEL } from '../protocol/measure';
import type { CarView } from '../protocol/to-app';
import type { CarEntry } from '../protocol/to-game';
import { adviceFor, localRating, studyOf } from './advisor';
import { clock } from './clock';
import { inspect } from './inspect';
import { isOnServer } from './multiplayer';
import { nameOfVehicle } from './names';
import { adopt, ownCar, type OwnCar } from './own-cars';
import { verdictOf } from './reports';
import { liveEntry, session, type Heard } from './session';

function limitInForce(): number | undefined {
  return session.rules?.mode === 'off' ? undefined : session.rules?.limit;
}

export function secondsLeft(totalS: number, heardAtS: number): number {
  return Math.max(0, Math.ceil(totalS - (clock.nowS - heardAtS) - 0.01));
}

/** The banner names these. The lists of names can be long, and it needs none of them. */
function kindsAllowed(): Regulations {
  const { drivetrains, inductions } = session.rules?.regulations ?? {};
  return { drivetrains, inductions };
}

function judgedView(entry: Heard<CarEntry>): CarView {
  const limit = limitInForce();
  const isUnlimited = entry.state === 'legal' && limit === undefined;
  return {
    state: entry.state === 'gone' ? 'measuring' : isUnlimited ? 'local' : entry.state,
    pi: entry.pi,
    class: entry.class,
    limit,
    adjustment: entry.adjustment,
    builtPi: entry.builtPi,
    hold: entry.hold,
    powerPercent: entry.powerPercent,
    unrestrictedPi: entry.unrestrictedPi,
    breaches: entry.breaches,
    regulations: entry.breaches === undefined ? undefined : kindsAllowed(),
    graceS: entry.graceS === undefined ? undefined : secondsLeft(entry.graceS, entry.heardAtS),
  };
}

function ownView(car: OwnCar): CarView {
  const measuring: CarView = { state: 'measuring', limit: limitInForce(), hold: car.isHeld };
  if (car.measure === undefined) return measuring;
  const spec = car.measure.status === 'rated' ? car.measure.spec : undefined;
  if (session.rules === undefined) {
    if (spec === undefined) return { state: car.measure.status === 'exempt' ? 'exempt' : 'unrated' };
    const rating = localRating(spec);
    return { state: 'local', pi: rating.pi, class: rating.class, details: studyOf(spec).details };
  }
  const verdict = verdictOf(car);
  if (verdict === undefined) return measuring;
  const view = judgedView(verdict);
  if (spec === undefined) return view;
  view.details = studyOf(spec, view.powerPercent).details;
  [view.fitPercent, view.noFit] = [verdict.fitPercent, verdict.noFit];
  view.minPowerPercent = session.rules.minPowerPercent;
  const isAsBuilt = (view.builtPi ?? view.powerPercent) === undefined;
  // In breach, no one change is known to make the car legal.
  if (
    view.limit !== undefined &&
    view.limit < MAX_PI &&
    view.state !== 'exempt' &&
    isAsBuilt &&
    view.breaches === undefined
  ) {
    view.advice = adviceFor(spec, view.limit - (view.adjustment ?? 0));
  }
  return view;
}

function watchedView(record: MultiplayerVehicle): CarView {
  const entry = liveEntry(record.serverVehicleString);
  if (entry === undefined)
    return { state: session.rules === undefined ? 'unrated' : 'measuring', owner: record.ownerName };
  const answer = inspect(entry);
  return {
    ...judgedView(entry),
    owner: record.ownerName,
    details: answer === undefined ? undefined : studyOf(answer.spec, entry.powerPercent).details,
    measuredAero: answer?.aero,
  };
}

function viewOf(gameId: number): CarView {
  const car = ownCar(gameId) ?? (isOnServer() ? undefined : adopt(gameId, undefined));
  if (car !== undefined) return { ...ownView(car), measuredAero: car.live?.seen.aero };
  const record = MPVehicleGE?.getVehicleByGameID(gameId);
  return record === undefined || record.isLocal === true
    ? { state: 'measuring', limit: limitInForce() }
    : watchedView(record);
}

/** The vehicle that the camera follows, which may be someone else's. */
export function carInView(): CarView {
  const vehicle = getPlayerVehicle(0);
  if (vehicle === undefined) return { state: 'noCar', limit: limitInForce() };
  const model = vehicle.getJBeamFilename();
  if (model === WALKER_MODEL) return { state: 'noCar', limit: limitInForce() };
  return { ...viewOf(vehicle.getId()), model, name: nameOfVehicle(vehicle), key: `${vehicle.getId()}:${model}` };
}
