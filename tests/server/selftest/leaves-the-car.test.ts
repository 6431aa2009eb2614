import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { RUN_ON } from '../../support/breakage';
import { awaitReport, checksThat, seated, selftest } from '../../support/selftest';
import { verdictOf } from '../../support/world';

const TORQUE_STATE = 'powertrain.getDevices().mainEngine.outputTorqueState';
const torqueStateOf = (car) => RUN_ON.vehicle({ car }, `return ${TORQUE_STATE}`);

function lookAt({ ann, car }) {
  const { isFrozen, hasFreezeFlag, freezeWrites, ignitionLevel } = car.facts;
  const blocked = ann.game.call('blockedActions');
  return { isFrozen, hasFreezeFlag, freezeWrites, torqueState: torqueStateOf(car).toFixed(6), ignitionLevel, blocked };
}

const TRIALS = {
  hold: (car) => car.isFrozen,
  restrictor: (car) => torqueStateOf(car) < 0.6,
};

/** Starts the self-test, and stops the world while that trial is on the car. */
function during(trial, scene) {
  scene.ann.say('/pi selftest');
  for (let frame = 0; frame < 100 && !TRIALS[trial](scene.car); frame++) scene.world.step(1 / 30);
  expect(TRIALS[trial](scene.car)).toBe(true);
}

describe('the self-test', () => {
  it('leaves the car, its verdict, its nametag and the blocks as they were', () => {
    const scene = seated();
    scene.ann.game.runLua('core_input_actionFilter.addAction(0, "funBoom", true)');
    const look = () => [lookAt(scene), verdictOf(scene.car), scene.ann.nametagOf(scene.car)];
    const before = look();
    expect(checksThat('fail', selftest(scene.ann))).toEqual([]);
    expect(look()).toEqual(before);
  });

  describe.each(Object.keys(TRIALS))('while it tries the %s', (trial) => {
    it.each([
      ['a reset', ({ car }) => car.reset()],
      ['a part change', ({ car }) => car.rebuild(SAMPLES.hatch)],
      ['a hot reload of the plugin', ({ world }) => world.server.runPlugin()],
      ['a reload of the extension', ({ ann }) => ann.game.call('reloadExtension', 'scrutineer')],
      [
        'a long pause',
        ({ world, ann }) =>
          [true, false].forEach((isOn) => (ann.game.call('setPaused', isOn), world.run(isOn ? 12 : 2))),
      ],
    ])('survives %s, and fails nothing for it', (_, interrupt) => {
      const scene = seated();
      const before = lookAt(scene);
      during(trial, scene);
      interrupt(scene);
      expect(checksThat('fail', awaitReport(scene.ann))).toEqual([]);
      expect(lookAt(scene)).toEqual(before);
    });

    it.each([
      ['leaving', ({ ann }) => ann.leave()],
      ['a lost connection', ({ ann }) => ann.game.call('setLink', false, false)],
      ["the loss of the game's Lua", ({ ann }) => ann.game.call('reloadLua')],
    ])('takes it off after %s', (_, interrupt) => {
      const scene = seated();
      const before = lookAt(scene);
      during(trial, scene);
      interrupt(scene);
      scene.world.run(1.5);
      expect(lookAt(scene)).toEqual(before);
      scene.world.run(25, 0.1);
      expect(scene.world.server.read('data/selftest.txt')).toMatch(/Self-test: \d+ pass, 0 fail/);
    });

    it('keeps a hold that a verdict brings', () => {
      const scene = seated();
      during(trial, scene);
      scene.world.server.console('pi limit 1');
      const findings = awaitReport(scene.ann);
      scene.car.drive();
      scene.world.run(2);
      expect([scene.car.isFrozen, scene.car.facts.speedMs, checksThat('fail', findings)]).toEqual([true, 0, []]);
    });

    it('keeps a restrictor that a verdict brings', () => {
      const [tested, other] = [true, false].map((isTested) => {
        const scene = seated({ config: { restrictor: 'auto' } });
        if (isTested) during(trial, scene);
        scene.world.server.console(`pi limit ${verdictOf(scene.car).pi - 5}`);
        if (isTested) expect(checksThat('fail', awaitReport(scene.ann))).toEqual([]);
        scene.world.run(3);
        return lookAt(scene);
      });
      expect(tested).toEqual(other);
      expect([tested.isFrozen, Number(tested.torqueState) < 1]).toEqual([false, true]);
    });
  });

  it('never frees a held car, not for one frame', () => {
    const { ann, car } = seated({ snapshot: SAMPLES.coupe });
    car.drive();
    const { hold } = selftest(ann, () => expect(car.facts).toMatchObject({ isFrozen: true, speedMs: 0 }));
    expect([hold.outcome, car.isFrozen]).toEqual(['not tried', true]);
  });

  it('never raises a restrictor, and tries a tighter one on top of it', () => {
    const scene = seated({ snapshot: SAMPLES.coupe, config: { restrictor: 'auto' } });
    const before = lookAt(scene);
    const findings = selftest(scene.ann, () =>
      expect(torqueStateOf(scene.car)).toBeLessThan(Number(before.torqueState) + 1e-6),
    );
    expect([findings.restrictor.outcome, Number(before.torqueState) < 1]).toEqual(['pass', true]);
    expect(lookAt(scene)).toEqual(before);
  });

  it('neither mends nor wears a damaged engine', () => {
    const scene = seated();
    RUN_ON.vehicle(scene, `${TORQUE_STATE} = 0.95`);
    expect([selftest(scene.ann).restrictor.outcome, lookAt(scene).torqueState]).toEqual(['pass', '0.950000']);
  });
});
