import { MAX_PARTS_NAMED } from '../../core/regulations/breaches';
import { matchingNames } from '../../core/regulations/names';
import { partsCursor, readParts } from '../../core/regulations/spawn-parts';
import { vehiclesOf } from '../host/host';
import { startJob, type Job } from '../host/jobs';
import { allCars, ownerOf, type Car, type PartsReading } from '../roster/state';
import { rules } from '../rules/in-force';
import { enforce } from './enforce';

const TOKENS_PER_STEP = 500;

/** Enough for an ordinary car, after which a megabyte of junk waits for the others. */
const STEPS_PER_TURN = 8;

let isRunning = false;

function isDue(car: Car): boolean {
  const rule = rules().partsRule;
  return car.partsReading !== undefined || (rule !== undefined && car.spawnParts?.rule !== rule);
}

function newReading(data: string, more: Omit<PartsReading, 'cursor' | 'rule' | 'banned'>): PartsReading {
  return { ...more, cursor: partsCursor(data), rule: rules().partsRule, banned: [] };
}

/** Starts afresh if the rule has changed. The data is not kept once read, so it may have to be fetched. */
function readingOf(car: Car): PartsReading | undefined {
  const reading = car.partsReading;
  if (reading !== undefined)
    return reading.rule === rules().partsRule ? reading : newReading(reading.cursor.data, reading);
  const data = vehiclesOf(car.pid).get(car.vid) as string | undefined;
  return data === undefined ? undefined : newReading(data, { cause: 'rules', edits: car.spawnParts?.edits });
}

function readOn(car: Car): void {
  const [owner, patterns] = [ownerOf(car), rules().regulations.bannedParts];
  const reading = owner === undefined ? undefined : readingOf(car);
  car.partsReading = reading;
  if (owner === undefined || reading === undefined) {
    // It is gone, or the server has yet to store it. Its owner's game still checks it.
    car.spawnParts = { rule: rules().partsRule, banned: [] };
    return;
  }
  const { cursor, rule, edits, cause } = reading;
  if (patterns !== undefined) {
    const parts = reading.banned.concat(readParts(cursor, TOKENS_PER_STEP));
    reading.banned = matchingNames(patterns, parts, MAX_PARTS_NAMED);
    if (cursor.state === 'reading') return;
  }
  car.partsReading = undefined;
  car.spawnParts = { rule, edits, banned: cursor.state === 'unreadable' ? 'unreadable' : reading.banned };
  enforce(car, owner, cause);
}

function* readAll(): Job {
  for (let isBusy = true; isBusy;) {
    isBusy = false;
    for (const car of allCars()) {
      for (let step = 0; step < STEPS_PER_TURN && isDue(car); step++) {
        isBusy = true;
        yield () => readOn(car);
      }
    }
  }
  isRunning = false;
}

/** Reads, in slices, the spawn data of each car that has not been checked against the banned parts in force. */
export function readDueParts(): void {
  if (isRunning || !allCars().some((car) => isDue(car))) return;
  isRunning = true;
  startJob('parts', readAll());
}

/** For a spawn or an edit. `isNewCar` is true of another model too. */
export function takeSpawnData(car: Car, data: string, isNewCar: boolean): void {
  // BeamMP sends a part change long after the game has reported it.
  const edits = isNewCar ? 0 : car.ownParts?.edits;
  if (isNewCar) car.spawnParts = undefined;
  if (rules().partsRule === undefined) {
    car.partsReading = undefined;
    car.spawnParts = { edits, banned: [] };
    return;
  }
  car.partsReading = newReading(data, { cause: 'other', edits });
  readDueParts();
}
