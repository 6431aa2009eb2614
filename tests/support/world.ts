import { expect, onTestFinished } from 'vitest';
import { completeSpec } from '../../src/core/assume';
import { VERSION } from '../../src/protocol/version';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { World, type WorldOptions } from '../../src/sandbox/world';

/** A world whose test fails if the built Lua did anything that a real host would refuse or log as an error. */
export function newWorld(options: WorldOptions = {}) {
  const world = new World(options);
  onTestFinished(() => expect(world.faults).toEqual([]));
  return world;
}

/** Joins, settles and forgets the welcome. */
export function arrive(world, name, options = {}) {
  const player = world.join(name, options);
  world.run(2);
  player.chat.length = 0;
  return player;
}

export function spawn(player, snapshot, options?) {
  const car = player.spawn(snapshot, options);
  player.world.run(1.5);
  return car;
}

/** A world with Ann, an admin, and one car of hers. */
export function withCar(snapshot = SAMPLES.coupe, config = {}, options = {}) {
  const world = newWorld({ config: { admins: ['Ann'], ...config }, ...options });
  const ann = arrive(world, 'Ann');
  return { world, ann, car: spawn(ann, snapshot) };
}

/** What another plugin is told about a car. */
export function verdictOf(car) {
  return JSON.parse(car.owner.world.server.fire('ScrutineerGetRating', car.owner.pid, car.vid)[0]);
}

export function rulesOf(world) {
  return JSON.parse(world.server.fire('ScrutineerGetRules')[0]);
}

export function logged(world, pattern) {
  return world.server.log.filter((line) => pattern.test(line));
}

/** A message as a tampered client would send it. */
export function send(player, message) {
  player.trigger('ScrutineerToServer', JSON.stringify(message));
}

export function claim(car, spec, seq = 1) {
  send(car.owner, { type: 'hello', version: VERSION, language: 'en' });
  const measure = { status: 'rated', spec: completeSpec({ massKg: 1400, powerKw: 100, drivetrain: 'RWD', ...spec }) };
  send(car.owner, { type: 'report', vid: car.vid, seq, measure });
  car.owner.world.run(0.3);
}

/** The flags in the server's log file. */
export function flagsIn(world) {
  const lines = (world.server.read('data/log.jsonl') ?? '').split('\n').filter((line) => line !== '');
  return lines.map((line) => JSON.parse(line)).filter(({ kind }) => kind === 'flag');
}
