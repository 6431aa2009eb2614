import { describe, expect, it } from 'vitest';
import { withParts } from '../../../scripts/simulation/parts';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { arrive, claim, flagsIn, logged, newWorld, spawn, verdictOf, withCar } from '../../support/world';

const [CLEAN, SPRAYED] = [['seat'], ['seat', 'N2O_shot']].map((parts) => withParts(SAMPLES.hatch, parts));
const NO_N2O = { bannedParts: ['n2o*'] };
const N2O_BREACH = [{ rule: 'bannedParts', name: 'n2o_shot' }];

/** A car whose client sends the given spawn data, and a report with no check of its own, as release 1.0 does. */
function announced(json, config = { regulations: NO_N2O }) {
  const world = newWorld({ config });
  const owner = arrive(world, 'Ann');
  const tell = (event, text) => {
    world.server.fire(event, owner.pid, 0, `USER:Ann:${owner.pid}-0:${text}`);
    world.server.call('setVehicle', owner.pid, 0, `USER:Ann:${owner.pid}-0:${text}`);
  };
  tell('onVehicleSpawn', json);
  const car = { owner, vid: 0 };
  claim(car, { powerKw: 60 });
  return { world, car, edit: (text) => (tell('onVehicleEdited', text), world.run(0.3)) };
}

const withConfig = (vcf) => JSON.stringify({ jbm: 'hatch', vcf });

describe('a car in breach', () => {
  it('is held, and told each breach with its part or figure', () => {
    const regulations = {
      ...NO_N2O,
      models: ['etk*'],
      drivetrains: ['RWD', 'AWD'],
      minMassKg: '3000 lb',
      maxGrip: 0.5,
    };
    const { ann, car } = withCar(SPRAYED, { regulations });
    expect(verdictOf(car)).toMatchObject({ state: 'over', hold: true, breaches: { length: 5 } });
    expect(car.isFrozen).toBe(true);
    const { value: massKg } = verdictOf(car).breaches[3];
    const told = `breaks the regulations, so it is frozen. Model not allowed: hatch · Drivetrain: FWD (only RWD, AWD) · Dry mass: ${Math.floor(massKg)} kg (at least 1361 kg) · Grip: `;
    for (const text of [ann.chat.join(), ann.game.toasts[0].msg]) {
      expect(text).toContain(told);
      expect(text).toContain('g (at most 0.5 g) · Banned parts: n2o_shot');
    }
    expect(ann.say('/pi')[0]).toContain('Not allowed · Frozen');
  });

  it("is told in its driver's language, in lines that chat does not cut", () => {
    const figures = { minPi: 900, maxPowerKw: 10, minMassKg: 9000, maxGrip: 0.5, maxDownforceAreaM2: -5 };
    const regulations = { ...NO_N2O, ...figures, models: ['x'], drivetrains: ['AWD'], inductions: ['electric'] };
    const world = newWorld({ config: { regulations, limit: 1, restrictor: 'off' } });
    const ivan = arrive(world, 'Ivan', { settings: { userLanguage: 'ru_RU' } });
    spawn(ivan, SPRAYED);
    expect(ivan.chat).toEqual([
      expect.stringContaining('Модель не допущена'),
      expect.stringMatching(/детали: n2o_shot$/),
    ]);
    expect(ivan.chat.join()).not.toContain('…');
  });

  it.each([
    [{ mode: 'warn' }, 'over'],
    [{ mode: 'off' }, 'legal'],
    [{ exemptModels: ['hatch'] }, 'exempt'],
    [{ exemptPlayers: ['Ann'] }, 'exempt'],
  ])('drives under %j', (config, state) => {
    const { car } = withCar(SPRAYED, { regulations: NO_N2O, ...config });
    expect([verdictOf(car).state, car.isFrozen]).toEqual([state, false]);
  });

  it('is removed in mode remove, but never a trailer', () => {
    const { world, ann, car } = withCar(SPRAYED, { regulations: { models: ['etk*'] }, mode: 'remove' });
    expect([car.isDeleted, spawn(ann, SAMPLES.trailer).isDeleted]).toEqual([true, false]);
    expect(logged(world, /Removed Ann's hatch: in breach of the regulations. Model not allowed/)).toHaveLength(1);
  });

  it('is held though it cannot be measured and such cars may drive', () => {
    const { car } = withCar({ ...SPRAYED, wheels: {} }, { regulations: NO_N2O, unrated: 'allow' });
    expect([verdictOf(car).breaches, car.isFrozen]).toEqual([N2O_BREACH, true]);
  });

  it("gets its grace when an event's regulations start, and is free when they end", () => {
    const schedule = [{ name: 'Cup', when: 'daily 20:00-20:01', regulations: NO_N2O }];
    const startsAt = new Date(2027, 0, 8, 19, 59, 50);
    const { world, ann, car } = withCar(SPRAYED, { schedule, graceS: 5 }, { startsAt });
    car.drive();
    world.run(9);
    expect(verdictOf(car)).toMatchObject({ state: 'over', hold: false, graceS: 5, breaches: N2O_BREACH });
    expect(ann.chat).toContain('Cup is on until 20:01: Banned parts: n2o*.');
    world.run(4);
    expect(verdictOf(car).hold).toBe(true);
    expect(world.server.console('pi rules add bannedParts seat')).toContain('This lasts until "Cup" ends.');
    world.run(60, 1);
    expect([car.isFrozen, ann.say('/pi rules')[1]]).toEqual([false, 'No regulations are in force.']);
  });
});

describe('too much power', () => {
  it('is put right by a restrictor, to the bound', () => {
    const { world, ann, car } = withCar(SAMPLES.coupe, { limit: 999, regulations: { maxPowerKw: '400 hp' } });
    const { fitPercent, breaches } = verdictOf(car);
    expect(fitPercent).toBe(Math.floor((1000 * 298.28) / breaches[0].value) / 10);
    ann.say('/pi fit');
    world.run(1);
    expect(verdictOf(car)).toMatchObject({ state: 'legal', powerPercent: fitPercent });
    expect([verdictOf(car).breaches, car.isFrozen]).toEqual([undefined, false]);
  });

  it('gets no offer of one that would leave the car in breach, and keeps one that it has', () => {
    const { world, ann, car } = withCar(SAMPLES.coupe, { regulations: { maxPowerKw: 300, minPi: 400 } });
    expect(verdictOf(car).fitPercent).toBeUndefined();
    ann.say('/pi fit');
    world.run(1);
    expect(verdictOf(car)).toMatchObject({
      hold: true,
      powerPercent: expect.any(Number),
      breaches: [{ rule: 'minPi' }],
    });
  });
});

describe('a breach that shows only while driving', () => {
  it.each([
    ['notify', { dragAreaM2: 0.8, downforceAreaM2: 2 }, 'maxDownforceAreaM2', 'legal'],
    ['enforce', { dragAreaM2: 0.8, downforceAreaM2: 2 }, 'maxDownforceAreaM2', 'over'],
    ['enforce', { powerShare: 2 }, 'maxPowerKw', 'over'],
    ['enforce', { dragAreaM2: 0.8, downforceAreaM2: 0.6 }, undefined, 'legal'],
  ])('under %s, with %j', (liveCheck, truth, rule, state) => {
    const regulations = { maxDownforceAreaM2: 0.5, maxPowerKw: 300 };
    const { world, car } = withCar(SAMPLES.detunedCoupe, { limit: 999, liveCheck, powerCheck: 'off', regulations });
    car.setTruth(truth);
    car.drive();
    world.run(20, 0.05);
    expect(flagsIn(world).map(({ breaches }) => breaches[0].rule)).toEqual(rule === undefined ? [] : [rule]);
    expect(verdictOf(car).state).toBe(state);
  });
});

describe('banned parts', () => {
  it.each([false, true])("are found by the owner's game with syncing off, both ways (old game: %s)", (isOldGame) => {
    const world = newWorld({ config: { regulations: NO_N2O } });
    const car = spawn(arrive(world, 'Ann', { isOldGame }), SPRAYED);
    const held = [car.isFrozen];
    for (const build of [CLEAN, SPRAYED]) {
      car.rebuild(build, { tellsServer: false });
      world.run(1.5);
      held.push(car.isFrozen);
    }
    expect(held).toEqual([true, false, true]);
  });

  it('that were taken off before the ban do not count, though the server was never told', () => {
    const { world, car } = withCar(SPRAYED, { mode: 'remove' });
    car.rebuild(CLEAN, { tellsServer: false });
    world.run(1.5);
    world.server.console('pi rules add bannedParts n2o*');
    world.run(2);
    expect([car.isDeleted, verdictOf(car).state]).toEqual([false, 'legal']);
  });

  it("in current spawn data count, whatever the owner's game says", () => {
    const { world, car } = withCar(CLEAN, { regulations: NO_N2O });
    world.server.fire(
      'onVehicleEdited',
      car.owner.pid,
      car.vid,
      `${car.id}:${withConfig({ parts: { a: 'n2o_shot' } })}`,
    );
    world.run(1.5);
    expect(verdictOf(car).breaches).toEqual(N2O_BREACH);
  });

  it('are found in a flat list or a tree, and follow edits', () => {
    const { car, edit } = announced(withConfig({ parts: { slot: 'n2o_shot' } }));
    expect(verdictOf(car).breaches).toEqual(N2O_BREACH);
    edit(withConfig({ parts: { n2o_system: '' } }));
    expect(verdictOf(car).state).toBe('legal');
    edit(withConfig({ partsTree: { chosenPartName: 'hatch', children: { slot: { chosenPartName: 'n2o_shot' } } } }));
    expect(verdictOf(car).breaches).toEqual(N2O_BREACH);
  });

  it('are found at the end of a long list, and no verdict comes before that', () => {
    const parts = Object.fromEntries(Array.from({ length: 9000 }, (_, i) => [`slot${i}`, `part${i}`]));
    const { world, car } = announced(withConfig({ parts: { ...parts, last: 'n2o_shot' } }));
    world.server.runPlugin();
    world.run(3);
    expect(world.server.pluginEvents.map(({ data }) => data.state)).toEqual(['over']);
    expect(verdictOf(car).breaches).toEqual(N2O_BREACH);
  });

  it('are a breach when they cannot be read, but only once a rule needs them', () => {
    const { world, car } = announced(`{"jbm":"hatch","vcf":${'['.repeat(100_000)}`, { regulations: { minPi: 0 } });
    expect(verdictOf(car).state).toBe('legal');
    world.server.console('pi rules add bannedParts n2o*');
    world.run(1);
    expect(verdictOf(car)).toMatchObject({ hold: true, breaches: [{ rule: 'bannedParts' }] });
    expect(car.owner.chat.join()).toContain('The parts could not be read.');
    world.server.console('pi rules clear bannedParts');
    world.run(1);
    expect(verdictOf(car).state).toBe('legal');
  });
});
