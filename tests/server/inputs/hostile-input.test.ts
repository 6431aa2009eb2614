import { describe, expect, it } from 'vitest';
import { builtMod } from '../../../src/sandbox/built';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { car as specFor } from '../../support/specs';
import { arrive, claim, logged, rulesOf, send, spawn, verdictOf, withCar } from '../../support/world';

const BRACKETS = '['.repeat(40_000);
const JUNK = [
  '',
  '0',
  'pi limit 999',
  '/pi limit 999',
  'null',
  '{}',
  '{"type":"report"}',
  BRACKETS,
  '{"a":'.repeat(300),
  Buffer.from([0, 255, 200]),
];

describe('hostile input', () => {
  it('changes nothing when a client fires any event by name, with any junk', () => {
    const { world, ann, car } = withCar();
    const before = [verdictOf(car), rulesOf(world), world.server.log.length, { ...world.traffic, up: 0 }];
    const events = world.server.call('eventNames');
    expect(events).toEqual(
      expect.arrayContaining(['ScrutineerTick', 'onPlayerDisconnect', 'onConsoleInput', 'ScrutineerSetLimit']),
    );
    for (const event of events) for (const junk of JUNK) expect(world.server.fire(event, ann.pid, junk)).toEqual([]);
    world.run(3);
    expect([verdictOf(car), rulesOf(world), world.server.log.length, { ...world.traffic, up: 0 }]).toEqual(before);
    expect(car.isFrozen).toBe(true);
  });

  it('survives brackets as spawn data, edit data, chat and console input', () => {
    const { world, ann, car } = withCar();
    expect(world.server.fire('onVehicleSpawn', ann.pid, 7, `USER:Ann:0-7:${BRACKETS}`)).toEqual([]);
    expect(world.server.fire('onVehicleEdited', ann.pid, 7, `0-7:{"jbm":${BRACKETS}`)).toEqual([]);
    expect(ann.say(`/pi limit ${BRACKETS}`)).toEqual(['A command can have at most 2000 characters.']);
    expect(world.server.console(`pi set admins ${'['.repeat(1000)}`)).toContain('nested more than 16 levels');
    expect(car.isFrozen).toBe(true);
  });

  it("never hands text to the server's JSON decoder", () => {
    expect(builtMod().plugin).toContain('MP.RegisterEvent');
    expect(builtMod().plugin).not.toMatch(/Util\s*[.[]/);
  });

  it.each([
    { massKg: -5 },
    { massKg: 'heavy' },
    { powerKw: 0 },
    { powerKw: 1e300 },
    { drivetrain: 'hover' },
    { grip: [1] },
    { pi: 1 },
    { version: 99 },
  ])('ignores a report whose spec has %o', (change) => {
    const { world, ann, car } = withCar();
    send(ann, {
      type: 'report',
      vid: car.vid,
      seq: 50,
      measure: { status: 'rated', spec: { ...specFor({ powerKw: 50 }), ...change } },
    });
    world.run(1);
    expect(verdictOf(car).state).toBe('over');
  });

  it("ignores a report about another player's car, a car never spawned, or an older build", () => {
    const { world, ann, car } = withCar();
    const ben = arrive(world, 'Ben');
    const measure = { status: 'exempt' };
    send(ben, { type: 'report', pid: ann.pid, vid: car.vid, seq: 50, measure });
    send(ann, { type: 'report', vid: 9, seq: 50, measure });
    claim(car, { powerKw: 900 }, 3);
    send(ann, { type: 'report', vid: car.vid, seq: 2, measure });
    world.run(1);
    expect(verdictOf(car).state).toBe('over');
    expect(world.server.console('pi status')).toContain('Vehicles: 1,');
  });

  it('does not take a second "jbm" for a walker', () => {
    const { world, ann } = withCar();
    world.server.fire('onVehicleSpawn', ann.pid, 1, 'USER:Ann:0-1:{"vcf":{"jbm":"unicycle"},"jbm":"racer"}');
    expect(verdictOf({ owner: ann, vid: 1 }).state).toBe('measuring');
  });

  it('keeps text from a client to one plain line of the log', () => {
    const { world, ann, car } = withCar(SAMPLES.hatch);
    send(ann, {
      type: 'report',
      vid: car.vid,
      seq: 50,
      measure: { status: 'unrated', reason: 'a\n[Scrutineer] fake\u001b[2J' },
    });
    world.run(0.2);
    expect(logged(world, /unrated/)).toEqual(["[Scrutineer] Ann's hatch is unrated: a?[Scrutineer] fake?[2J."]);
  });

  it('lets a flooding player neither fill the logs nor hold up others', () => {
    const { world } = withCar(SAMPLES.hatch);
    const mal = arrive(world, 'Mal', { hasMod: false });
    const junk = spawn(mal, SAMPLES.hatch);
    claim(junk, {});
    const before = { log: world.server.log.length, down: world.traffic.down };
    for (let seq = 2; seq < 5000; seq++) {
      send(mal, {
        type: 'report',
        vid: junk.vid,
        seq,
        measure: seq % 2 ? { status: 'exempt' } : { status: 'unrated', reason: `r${seq}` },
      });
      if (seq % 10 === 0) world.server.fire('onChatMessage', mal.pid, 'Mal', '/pi');
    }
    expect(spawn(arrive(world, 'Ben'), SAMPLES.coupe).isFrozen).toBe(true);
    expect(world.server.log.length - before.log).toBeLessThan(15);
    expect(world.server.read('data/log.jsonl').split('\n').length).toBeLessThan(310);
    expect(world.traffic.down - before.down).toBeLessThan(400);
    expect(mal.chat.filter((line) => line.startsWith('Too many commands'))).toHaveLength(1);
  });
});
