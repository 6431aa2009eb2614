import { writeJson } from '../../core/data/json-write';
import type { Seen } from '../../core/live/seen';
import { keysInOrder } from '../../lua/in-order';
import { WALKER_MODEL, type Measure } from '../../protocol/measure';
import { carId } from '../../protocol/to-game';
import type { Live, ToServer } from '../../protocol/to-server';
import { vehiclesOf } from '../host/host';
import { queueTask, workOn } from '../host/jobs';
import { take } from '../host/rate-limit';
import { configKey, modelKey, namesInSpawnData, UNKNOWN_MODEL } from '../host/spawn-data';
import { noteMeasuredAero, parkInGarage } from '../records/garage';
import { newWatch } from '../roster/motion';
import { enter, nowS, ownerOf, type Car, type Player } from '../roster/state';
import { sendVerdict } from '../roster/sync';
import { enforce, forgetCar, whenRated } from './enforce';
import { loseRestrictor } from './fit-or-lose';
import { takeSpawnData } from './read-parts';
import { logAbout } from './tell';

/** An honest client reports a new car by itself well within this. */
const FIRST_ASK_S = 2;

/** So that one player cannot push everyone else's builds out of the garage. */
const GARAGE_RATE = { burst: 120, perS: 0.1 };

function awaitReport(car: Car, owner: Player, askInS: number): void {
  if (car.model === WALKER_MODEL) {
    car.owed = undefined;
    car.measure = { status: 'exempt' };
  } else {
    // A further edit does not restart the clock.
    car.owed = { sinceS: car.owed?.sinceS ?? nowS(), askAtS: nowS() + askInS, asks: 0 };
  }
  enforce(car, owner, 'other');
}

export function deleteCar(owner: Player, vid: number): void {
  const car = owner.cars.get(vid);
  if (car !== undefined) forgetCar(car, owner);
}

export function spawnCar(owner: Player, vid: number, data: string): void {
  deleteCar(owner, vid);
  const car: Car = {
    id: carId(owner.pid, vid),
    pid: owner.pid,
    vid,
    ...namesInSpawnData(data),
    seq: 0,
    spawnedAtS: nowS(),
    flaggedAtS: {},
    verdict: { state: 'measuring', hold: false },
    watch: newWatch(nowS()),
  };
  enter(owner.cars, vid, car);
  takeSpawnData(car, data, true);
  awaitReport(car, owner, FIRST_ASK_S);
}

/** After a part change the verdict stands until the next report. Another model starts afresh. */
export function editCar(owner: Player, vid: number, data: string): void {
  const car = owner.cars.get(vid);
  if (car === undefined) return;
  const { model, config } = namesInSpawnData(data);
  takeSpawnData(car, data, model !== car.model);
  if (model !== car.model) {
    car.measure = undefined;
    car.measureText = undefined;
    car.seen = undefined;
    car.wantsRestrictor = undefined;
  }
  car.model = model;
  car.config = config;
  awaitReport(car, owner, 0);
}

export function adoptCarsOf(owner: Player): void {
  const vehicles = vehiclesOf(owner.pid);
  for (const vid of keysInOrder(vehicles)) if (!owner.cars.has(vid)) spawnCar(owner, vid, vehicles.get(vid));
}

function takeNewBuild(car: Car, owner: Player, measure: Measure, measureText: string): void {
  car.measure = measure;
  car.measureText = measureText;
  car.graceEndsS = undefined;
  if (measure.status === 'unrated') {
    const [reason] = string.gsub(measure.reason, '[^ -~]', '?');
    logAbout(owner, `${owner.name}'s ${car.model} is unrated: ${reason}.`);
  }
  if (measure.status === 'rated' && take(owner.buckets, 'garage', GARAGE_RATE, nowS())) {
    parkInGarage(car, measure.spec, measureText);
  }
}

function keepSeen(car: Car, seen: Seen | undefined): void {
  const isFirstAero = car.seen?.aero === undefined;
  car.seen = seen === undefined || next(seen)[0] === undefined ? undefined : seen;
  if (isFirstAero && seen?.aero !== undefined && car.measure?.status === 'rated') {
    noteMeasuredAero(car, car.measure.spec, seen.aero);
  }
}

function checkCap(car: Car, owner: Player): void {
  const overCapKw = car.seen?.overCapKw;
  if (overCapKw !== undefined && car.verdict.powerPercent !== undefined) loseRestrictor(car, owner, overCapKw);
}

function answerReport(car: Car, owner: Player): void {
  enforce(car, owner, 'report');
  checkCap(car, owner);
  if (ownerOf(car) !== undefined) sendVerdict(car, owner);
}

/** A report can only be about the sender's own car, since the server supplies the player id. */
export function takeReport(
  owner: Player,
  { vid, seq, measure, seen, parts, model, savedConfig }: Extract<ToServer, { type: 'report' }>,
): void {
  const car = owner.cars.get(vid);
  if (car === undefined || car.model === WALKER_MODEL) return;
  // Or a configuration padded past what we search would shake off its model's adjustment.
  if (car.model === UNKNOWN_MODEL && model !== WALKER_MODEL) car.model = modelKey(model);
  const measureText = writeJson(measure);
  // A client whose extension was reloaded may use a number again, for another build.
  const isNew = seq > car.seq || (seq === car.seq && measureText !== car.measureText);
  if (!isNew) {
    takeSeen(owner, { vid, seq, seen, parts });
    if (ownerOf(car) !== undefined) sendVerdict(car, owner);
    return;
  }
  car.seq = seq;
  car.owed = undefined;
  // BeamMP tells of another configuration only 15 s later, and never whether it has been changed since.
  car.isStock = savedConfig === undefined ? undefined : savedConfig !== '';
  if (car.isStock === true) car.config = configKey(savedConfig ?? '');
  if (measureText !== car.measureText) takeNewBuild(car, owner, measure, measureText);
  keepSeen(car, seen);
  car.ownParts = parts;
  queueTask('reports', () => whenRated(car, () => answerReport(car, owner)));
  workOn(['reports']);
}

export function takeSeen(owner: Player, { vid, seq, seen, parts }: Live): void {
  const car = owner.cars.get(vid);
  if (car?.seq !== seq) return;
  keepSeen(car, seen);
  car.ownParts = parts;
  enforce(car, owner, 'live');
  checkCap(car, owner);
}
