import { describe, expect, it } from 'vitest';
import { dataRows, realVehicle } from '../../../scripts/reference/data';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { cliIn } from '../../support/cli';
import { HAS } from '../../support/needs';
import { rated, specOf } from '../../support/specs';
import { arrive, flagsIn, logged, spawn, verdictOf, withCar } from '../../support/world';

/** A car that is exactly at the limit. */
function atLimit(snapshot = SAMPLES.hotHatch, config = {}) {
  const { pi } = rated(specOf(snapshot));
  return { ...withCar(snapshot, { limit: pi, ...config }), pi };
}

const ENFORCE = { liveCheck: 'enforce', restrictor: 'off' };

function driven(truth, config = {}, seconds = 20, snapshot = SAMPLES.hotHatch) {
  const scene = atLimit(snapshot, config);
  scene.car.setTruth(truth);
  scene.car.drive();
  scene.world.run(seconds);
  return scene;
}

/** The hot hatch, with its doors and most of its body in nodes that can come off. */
const WITH_DOORS = structuredClone(SAMPLES.hotHatch);
const [DOORS, BODY] = [150, 600].map((nodeWeight) => {
  WITH_DOORS.v.data.nodes.$list[8].nodeWeight -= nodeWeight;
  return WITH_DOORS.v.data.nodes.$list.push({ nodeWeight, pos: { $vec3: [0, -0.25, 0.48] } }) - 1;
});

describe.skipIf(!HAS.data)("runs of the game's own powertrain", () => {
  const runs = HAS.data ? dataRows('data/drives/index.csv') : [];

  it.each(runs.filter((run) => run.honest === 'yes' || run.true_excess >= 0.2))('$file', (run) => {
    const { world, ann, car } = atLimit(realVehicle(run.snapshot));
    const frames = dataRows(`data/drives/${run.file}`).map((row) =>
      [row.dt_s, row.speed_ms, row.wheel_power_w].map(Number),
    );
    car.setTruth({ airDensityShare: Number(run.relative_air_density) });
    ann.game.call('replayDrive', car.gameId, frames);
    world.run(1);
    expect(flagsIn(world).map(({ seen }) => 'wheelPowerKw' in seen)).toEqual(run.honest === 'yes' ? [] : [true]);
  });
});

describe('more power than the build has', () => {
  const BOOSTED = { powerShare: 1.5 };

  it('is flagged once, with the figures, and by default the car drives on', () => {
    const { world, ann, car, pi } = driven(BOOSTED, {}, 200);
    const [{ livePi, ...flag }, ...more] = flagsIn(world);
    expect([flag, more]).toEqual([expect.objectContaining({ builtPi: pi, seen: { wheelPowerKw: 216 } }), []]);
    expect(livePi).toBe(rated({ ...specOf(SAMPLES.hotHatch), powerKw: 216 }).pi);
    expect(ann.chat).toEqual([
      `Flag: Ann's hatch measured PI ${livePi} while driving, against ${pi} as built and a limit of ${pi}: 216 kW at the wheels (rated 160).`,
    ]);
    expect([verdictOf(car).pi, car.facts.speedMs]).toEqual([pi, 30]);
  });

  it.each([
    ['under the limit', { limit: 400 }, 1],
    ['with liveCheck off', { liveCheck: 'off' }, 0],
  ])('is not even sent %s', (_, config, aeroResults) => {
    const { world, car } = atLimit(SAMPLES.hotHatch, config);
    const before = world.traffic.up;
    car.setTruth(BOOSTED);
    car.drive();
    world.run(40);
    expect([flagsIn(world), world.traffic.up - before]).toEqual([[], aeroResults]);
  });

  it('comes out when the limit is lowered later', () => {
    const { world, pi } = driven(BOOSTED, { limit: 400 });
    world.server.console(`pi limit ${pi}`);
    world.run(1);
    expect(flagsIn(world)).toHaveLength(1);
  });

  it('is not hidden by a low frame rate, or by a reset after each burst', () => {
    const { world, car } = atLimit();
    car.setTruth({ powerShare: 1.8 });
    car.drive();
    for (let i = 0; i < 2; i++) {
      world.run(4, 1 / 22);
      car.reset();
    }
    world.run(1);
    expect(flagsIn(world)).toHaveLength(1);
  });

  it('is not concluded from one burst', () => {
    const { world, car } = driven({ powerShare: 1.3 }, {}, 4);
    car.setTruth({ powerShare: 1 });
    world.run(30);
    expect(flagsIn(world)).toEqual([]);
  });

  it('spares an exempt player', () => {
    const { world, car } = driven(BOOSTED, { exemptPlayers: ['Ann'], ...ENFORCE });
    expect([flagsIn(world), verdictOf(car).state]).toEqual([[], 'exempt']);
  });
});

describe('under liveCheck enforce', () => {
  it('the live rating is the verdict after the grace period, through a reset and a late edit, until a rebuild', () => {
    const { world, ann, car, pi } = driven({ powerShare: 1.5 }, ENFORCE);
    expect(verdictOf(car)).toMatchObject({ state: 'over', builtPi: pi, hold: false, graceS: 30 });
    expect(ann.chat).toContainEqual(expect.stringMatching(/measured [BC] \d+ while driving.* Pull over within 30 s/));
    world.run(19);
    expect([car.isFrozen, car.facts.speedMs > 20]).toEqual([true, true]);
    car.reset();
    car.sendEdit();
    for (let i = 0; i < 30; i++) {
      world.run(0.1);
      expect(car.isFrozen).toBe(true);
    }
    car.rebuild(SAMPLES.hotHatch);
    world.run(2);
    expect([verdictOf(car).pi, car.isFrozen]).toEqual([pi, false]);
  });

  it('a car is removed only once it has stopped', () => {
    const { world, car } = driven({ powerShare: 1.5 }, { ...ENFORCE, mode: 'remove', graceS: 0 }, 12);
    expect([car.isDeleted, car.isFrozen]).toEqual([false, true]);
    world.run(25);
    expect(car.isDeleted).toBe(true);
  });

  it('a reset gives back shed mass', () => {
    const { world, ann, car, pi } = driven({ looseNodes: [DOORS] }, ENFORCE, 40, WITH_DOORS);
    expect([verdictOf(car).pi, car.isFrozen]).toEqual([rated({ ...specOf(WITH_DOORS), massKg: 1090 }).pi, true]);
    expect(ann.chat).toContainEqual(expect.stringContaining('150 kg of parts off, which a crash can do too'));
    car.reset();
    world.run(1);
    expect([verdictOf(car).pi, car.isFrozen]).toEqual([pi, false]);
  });

  it.each([
    ['a wreck', { looseNodes: [BODY] }],
    ['less power', { powerShare: 0.5 }],
    ['more drag', { dragAreaM2: 3 }],
    ['downforce read in a gale', { downforceAreaM2: 5, headwindMs: 8 }],
  ])('%s changes no rating', (_, truth) => {
    const { world, car, pi } = driven(truth, ENFORCE, 30, WITH_DOORS);
    expect([verdictOf(car).pi, flagsIn(world)]).toEqual([pi, []]);
  });

  it('a wing that is raised after the first result is seen, and lowering it again does not help', () => {
    const { world, car } = driven({}, { ...ENFORCE, graceS: 600 });
    for (const downforceAreaM2 of [4, 0]) {
      car.setTruth({ dragAreaM2: 0.8, downforceAreaM2 });
      world.run(25);
      expect(verdictOf(car).state).toBe('over');
    }
  });

  it('a wing that was seen under a restrictor still counts once that is off, with no moment free', () => {
    const { world, ann, car, pi } = atLimit(SAMPLES.hotHatch, { liveCheck: 'enforce', restrictor: 'auto' });
    world.server.console(`pi limit ${pi - 5}`);
    car.drive();
    world.run(20);
    car.setTruth({ dragAreaM2: 0.8, downforceAreaM2: 4 });
    world.run(25);
    world.server.console('pi restrictor off');
    world.server.console(`pi limit ${pi}`);
    const states = new Set();
    for (let frame = 0; frame < 60; frame++) {
      world.run(1 / 30);
      if (verdictOf(car).powerPercent === undefined) states.add(verdictOf(car).state);
    }
    expect([[...states], ann.game.app.car.state]).toEqual([['over'], 'over']);
  });
});

describe('measured aero', () => {
  it('reaches the app, a watcher, the garage and calibrate', () => {
    const measured = { dragAreaM2: 0.9, downforceAreaM2: 0.25 };
    const { world, ann, car } = driven({ ...measured, airDensityShare: 0.9 }, { limit: 999 }, 20, SAMPLES.racer);
    const ben = arrive(world, 'Ben');
    ben.watch(car);
    world.run(1);
    expect([ann, ben].map(({ game }) => game.app.car.measuredAero)).toEqual([measured, measured]);

    const garages = [world.server.read('data/garage.jsonl')];
    world.restart();
    world.run(1);
    garages.push(world.server.read('data/garage.jsonl'));
    expect(JSON.parse(garages[1])).toMatchObject({ version: 2, spec: specOf(SAMPLES.racer), measured });
    for (const garage of garages) {
      const cli = cliIn({ 'garage.jsonl': garage });
      const { builds, downforce } = cli.json('calibrate', 'garage.jsonl').aero;
      expect([builds, cli.json('rate', 'garage.jsonl').length]).toEqual([1, 1]);
      expect(downforce.ratio).toBeCloseTo(0.25 / specOf(SAMPLES.racer).downforceAreaM2);
    }
  });
});

describe('a reading that the game lacks', () => {
  it.each([
    ['obj.calcTotalAeroForces', ['aero'], 1],
    ['obj.getNodeMass', ['mass'], 1],
    ['obj.getRelativeAirDensity', ['air', 'power'], 0],
  ])('%s turns off only what needs it', (reading, off, flags) => {
    const { world, ann, car, pi } = atLimit();
    ann.game.call('runVehicleLua', car.gameId, `${reading} = nil`);
    car.setTruth({ powerShare: 1.5 });
    car.drive();
    world.run(20);
    expect(ann.game.logs.map(({ text }) => /live check of (\w+) is off/.exec(text)[1])).toEqual(off);
    expect([verdictOf(car).pi, flagsIn(world).length]).toEqual([pi, flags]);
  });
});

describe('gravity and air', () => {
  function field(truths, config = {}) {
    const { world, car } = atLimit(SAMPLES.hotHatch, config);
    const cars = [car, ...truths.slice(1).map((_, i) => spawn(arrive(world, `P${i + 1}`), SAMPLES.hotHatch))];
    cars.forEach((each, i) => each.setTruth(truths[i]));
    return {
      world,
      cars,
      odd: () => (world.run(15), logged(world, /most other players/).map((line) => /Flag: (\w+)/.exec(line)[1])),
    };
  }
  const [EARTH, MOON, HEAVY, COLD] = [{}, { gravityMs2: 1.62 }, { gravityMs2: 13 }, { airDensityShare: 1.25 }];

  it.each([
    ['their own gravity', [HEAVY, EARTH, EARTH], ['Ann']],
    ['their own gravity, with one other player', [EARTH, MOON], ['P1']],
    ['their own cold air', [EARTH, EARTH, COLD], ['P2']],
    ["the Earth's gravity on a Moon server", [MOON, EARTH, MOON], ['P1']],
    ['nobody on a Moon server', [MOON, MOON, MOON], []],
    ['nobody on a cold night, with one player up a hill', [COLD, COLD, { airDensityShare: 1.05 }], []],
    ['nobody who is alone', [HEAVY], []],
    ['nobody where there is no majority', [MOON, MOON, EARTH, EARTH], []],
  ])('flags %s', (_, truths, names) => expect(field(truths).odd()).toEqual(names));

  it('spares a player who has a change before the others, or while they are paused', () => {
    const { world, cars, odd } = field([EARTH, EARTH, EARTH]);
    cars[0].setTruth(MOON);
    world.run(6);
    for (const car of cars) car.setTruth(MOON);
    expect(odd()).toEqual([]);
    for (const { owner } of cars.slice(1)) owner.game.call('setPaused', true);
    cars[0].setTruth(HEAVY);
    expect(odd()).toEqual([]);
  });

  it('rates the grip that more gravity gives, under enforce, until it is put back', () => {
    const { world, cars, odd } = field([HEAVY, EARTH, EARTH], ENFORCE);
    odd();
    expect(cars.map((car) => car.isFrozen)).toEqual([true, false, false]);
    cars[0].setTruth({ gravityMs2: 9.81 });
    world.run(4);
    expect(cars[0].isFrozen).toBe(false);
  });
});
