import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PRESETS } from '../../../src/core/rating/formula';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { FUZZ, mangled } from '../../support/mangle';
import { car as specFor } from '../../support/specs';
import { arrive, rulesOf, spawn, verdictOf, withCar } from '../../support/world';

const json = (...values) => values.map((value) => JSON.stringify(value));
const COMMANDS = [
  '',
  'help',
  'limit 50',
  'formula rally',
  'mode off',
  'cars B 2',
  'list 2',
  'info Ann 1',
  'next',
  'vote 99',
  'vote start',
  'vote end',
  'adjust coupe -50',
  'exempt model coupe',
  'exempt player Ben',
  'admin add Ben',
  'get limit',
  'unset limit',
  'set voteOptions [1, 2]',
  'set schedule ["daily 10:00-14:00, limit D"]',
  'set adjustments {"a": 1}',
  'status',
];

/** Runs `tryOne` on each input, with time between for the rate limits to refill. */
function fuzz(world, inputs, tryOne) {
  fc.assert(
    fc.property(inputs, (input) => {
      tryOne(input);
      expect(world.faults).toEqual([]);
      world.server.call('stall', 2);
      world.step(0.1);
    }),
    { ...FUZZ, endOnFailure: true },
  );
}

describe('fuzzing the built Lua', () => {
  it("messages from a client change no rule and nobody else's verdict", () => {
    const { world, car } = withCar();
    const ben = arrive(world, 'Ben', { hasMod: false });
    spawn(ben, SAMPLES.hatch);
    const before = [rulesOf(world), verdictOf(car)];
    const samples = json(
      { type: 'hello', version: '1.0.0', language: 'de' },
      { type: 'report', vid: 0, seq: 'SEQ', measure: { status: 'rated', spec: specFor() } },
      { type: 'report', vid: 0, seq: 'SEQ', measure: { status: 'unrated', reason: 'why' } },
      { type: 'inspect', id: '0-0' },
      { type: 'vote', option: 99 },
    );
    let seq = 0;
    fuzz(world, mangled(samples), (text) => {
      world.server.fire('ScrutineerToServer', ben.pid, text.replace('"SEQ"', ++seq));
      expect([rulesOf(world), verdictOf(car)]).toEqual(before);
    });
  });

  it('spawn data and position packets raise no error', () => {
    const { world, ann } = withCar();
    const number = fc.oneof(fc.double(), fc.integer(), fc.constantFrom(2 ** 62, 'x', []));
    const triple = fc.array(number, { minLength: 2, maxLength: 3 });
    const data = mangled(['USER:Ann:0-1:{"jbm":"coupe","vcf":{"partConfigFilename":"vehicles/coupe/base.pc"}}']);
    fuzz(world, fc.tuple(data, fc.record({ pos: triple, vel: triple, tim: number })), ([text, packet]) => {
      world.server.fire('onVehicleSpawn', ann.pid, 1, text);
      world.setPosition(ann.pid, 0, packet);
      expect(verdictOf({ owner: ann, vid: 1 }).model).toMatch(/^[\w.-]+$/);
    });
  });

  it("a player's chat changes no rule", () => {
    const { world, car } = withCar();
    const ben = arrive(world, 'Ben');
    const before = [rulesOf(world), verdictOf(car), undefined];
    fuzz(world, mangled([...COMMANDS.map((command) => `/pi ${command}`), '/setlimit 5', '/vote 99']), (text) => {
      world.server.fire('onChatMessage', ben.pid, 'Ben', text);
      expect([rulesOf(world), verdictOf(car), world.server.read('data/changes.json')]).toEqual(before);
    });
  });

  it("an admin's commands are always answered, and what they set survives a restart", () => {
    const { world } = withCar();
    fuzz(world, mangled(COMMANDS), (text) => expect(world.server.console(`pi ${text}`)).toMatch(/./));
    world.server.console('pi vote end');
    const settings = () => [
      rulesOf(world),
      ...['adjustments', 'exemptModels', 'schedule', 'voteOptions'].map((key) => world.server.console(`pi get ${key}`)),
    ];
    const before = settings();
    world.restart();
    expect(settings()).toEqual(before);
  });

  it.each([
    [
      'config.json',
      {
        limit: 150,
        formula: 'cup',
        admins: ['Ann', 5],
        adjustments: { coupe: 5 },
        schedule: ['Fri, Sat 20:00-22:00, limit B, wet', { name: 'Cup', when: '2027-02-28 22:00–02:00', mode: 'warn' }],
      },
    ],
    [
      'cup.json',
      {
        ...PRESETS.wet,
        tracks: [{ stepM: 20, curvaturesPerKm: [0, 0, 5, 30, 30, 0, 0, 12], slopesPercent: [0, 1, 2, 0, -3, 0, 0, 0] }],
      },
    ],
  ])('a mangled %s is either taken, or named as broken with the rules left alone', (name, sample) => {
    const { world, car } = withCar(SAMPLES.coupe, { formula: 'cup' }, { files: { 'config/cup.json': '{}' } });
    const outcomes = new Set();
    fuzz(world, mangled(json(sample)), (text) => {
      const before = rulesOf(world);
      world.server.write(`config/${name}`, text);
      const isBroken = world.server.console('pi reload').includes('The last good rules stay in force');
      outcomes.add(isBroken);
      if (isBroken) expect(rulesOf(world)).toEqual(before);
      expect(verdictOf(car).pi).toSatisfy(Number.isInteger);
    });
    expect(outcomes.size).toBe(2);
  });

  it('messages to the game raise no error', () => {
    const { world, ann } = withCar();
    const entry = {
      stamp: 'SEQ',
      id: '5-0',
      state: 'over',
      owner: 'Zed',
      model: 'coupe',
      seq: 1,
      hold: true,
      pi: 300,
      class: 'A',
      graceS: 5,
    };
    const rules = {
      stamp: 'SEQ',
      version: '1.0.0',
      limit: 100,
      mode: 'freeze',
      formula: PRESETS.wet,
      nametags: true,
      addApp: true,
    };
    const vote = { stamp: 'SEQ', options: [1, 2], counts: [0, 3], leftS: 5, durationS: 9 };
    const samples = json(
      { type: 'state', cars: [entry], vote },
      { type: 'state', cars: [], rules },
      { type: 'ask', vid: 0 },
      { type: 'spec', id: '5-0', spec: specFor() },
    );
    let stamp = 1e6;
    ann.game.runLua('scrutineer.setPanel("roster")');
    fuzz(world, mangled(samples), (text) =>
      ann.game.call('deliver', 'ScrutineerToGame', text.replaceAll('"SEQ"', ++stamp)),
    );
    expect(ann.game.app.roster.rows.filter(({ isOwn }) => !isOwn)).not.toEqual([]);
  });
});
