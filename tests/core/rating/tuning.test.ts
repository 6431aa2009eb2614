import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dataPath, dataText } from '../../../scripts/reference/data';
import { PRESETS, predict, rate, raterFor, readFormula, readSpec } from '../../../src/core';
import { deliveryShare } from '../../../src/core/physics/delivery';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { HAS, scratchFolder } from '../../support/needs';
import { anyGearing, anySpec, between, car, rated, specOf } from '../../support/specs';

const RISING = [0.25, 0.5, 0.75, 1];
const geared = (gearing, more = {}) =>
  car({ gearing: { powerShares: RISING, gearSpeedsMs: [18, 30, 42, 55, 68], shiftTimeS: 0.2, ...gearing }, ...more });

describe('delivery', () => {
  it('is the same for any final drive', () => {
    fc.assert(
      fc.property(anyGearing, between(0.2, 5), (gearing, times) => {
        const gearSpeedsMs = gearing.gearSpeedsMs.map((speedMs) => speedMs * times);
        expect(deliveryShare(car({ gearing: { ...gearing, gearSpeedsMs } }))).toBeCloseTo(
          deliveryShare(car({ gearing })),
          6,
        );
      }),
    );
  });

  it.each([
    ['a quicker shift', (gearing) => ({ shiftTimeS: gearing.shiftTimeS / 2 })],
    ['a fuller curve', (gearing) => ({ powerShares: gearing.powerShares.map(Math.sqrt) })],
    [
      'a gear in between',
      ({ gearSpeedsMs: all }) => ({ gearSpeedsMs: [...all, (Math.min(...all) + Math.max(...all)) / 2] }),
    ],
  ])('is never lowered by %s', (_, better) => {
    fc.assert(
      fc.property(anyGearing, (gearing) => {
        expect(deliveryShare(car({ gearing: { ...gearing, ...better(gearing) } }))).toBeGreaterThan(
          deliveryShare(car({ gearing })) - 0.01,
        );
      }),
    );
  });

  it('is not lowered by a gear that nobody would use', () => {
    for (const unused of [0.01, 4, 300, 1e6]) {
      expect(rated(geared({ gearSpeedsMs: [18, 30, 42, 55, 68, unused] })).score).toBeGreaterThan(
        rated(geared({})).score - 2,
      );
    }
  });
});

describe('tyres by axle', () => {
  const withTyres = (drivetrain, front, rear) =>
    car({ drivetrain, frontWeightShare: 0.5, grip: (front + rear) / 2, gripBalance: front / rear });

  it('never rate lower for a better tyre on one axle', () => {
    const grip = between(0.3, 2);
    fc.assert(
      fc.property(
        fc.constantFrom('FWD', 'RWD', 'AWD'),
        grip,
        grip,
        between(1, 1.5),
        (drivetrain, front, rear, gain) => {
          const score = (...grips) => rated(withTyres(drivetrain, ...grips)).score;
          expect(Math.min(score(front * gain, rear), score(front, rear * gain))).toBeGreaterThan(
            score(front, rear) - 1e-4,
          );
        },
      ),
    );
  });

  it('lose what a stop takes off the rear, where the front brakes are weak', () => {
    const [massKg, frontG, grip, transferPerG] = [1000, 0.3, 1, 0.25];
    const brakeForceN = 10 * frontG * 9.81 * massKg;
    const chassis = { gripBalance: 1, loadGripShare: 1, frontWeightShare: 0.5, cgHeightM: 0.6, wheelbaseM: 2.4 };
    const brakingG = (given) => predict(car({ massKg, grip, brakeForceN, ...chassis, ...given })).brakingG;
    const closedForm = (frontG + 0.5 * grip) / (1 + grip * transferPerG);
    const whileLevel = frontG + 0.5 * grip;
    expect(brakingG({ frontBrakeShare: 0.1 }) / brakingG({ frontBrakeShare: 0.1, cgHeightM: 0 })).toBeCloseTo(
      closedForm / whileLevel,
      2,
    );
  });

  it('pay next to nothing for grip that the undriven axle had to spare', () => {
    expect(rated(withTyres('FWD', 1, 1.2)).score - rated(withTyres('FWD', 1, 1)).score).toBeLessThan(8);
  });
});

describe('predictions', () => {
  it('stop at the rev limit', () => {
    const { topSpeedMs, rolling60To160S, zeroTo100S } = predict(geared({ gearSpeedsMs: [15, 30] }));
    expect([topSpeedMs, rolling60To160S, zeroTo100S]).toEqual([expect.closeTo(30, 2), undefined, expect.any(Number)]);
  });

  it('take unlimited traction from 60 to 160', () => {
    fc.assert(
      fc.property(anySpec, (spec) => {
        expect(predict({ ...spec, grip: 0.2 }).rolling60To160S).toBe(predict(spec).rolling60To160S);
      }),
    );
  });
});

describe('what release 1.0 wrote', () => {
  // The scores that it gave.
  it.each([
    [{ version: 1, powerKw: 150, massKg: 1200, drivetrain: 'FWD' }, 127.672],
    [
      { version: 1, powerKw: 400, massKg: 1400, drivetrain: 'RWD', grip: 1.3, brakeForceN: 9000, powerBandShare: 0.7 },
      231.707,
    ],
  ])('rates as it did: %o', (given, score) => {
    expect(rated(readSpec(given).value).score).toBeCloseTo(score, 2);
  });

  it('is a formula with the physical delivery, as a file or from a program', () => {
    const { delivery, ...factors } = PRESETS.circuit.factors;
    expect(readFormula({ version: 1, factors }).value).toMatchObject({ version: 2, factors: { delivery } });
    expect(rate(geared({}), raterFor({ ...PRESETS.circuit, factors }))).toEqual(rated(geared({})));
  });
});

describe('sources of power', () => {
  it('count wherever they are, but not for the uimpi formula', () => {
    const hybrid = structuredClone(SAMPLES.hotHatch);
    Object.assign(hybrid.powertrain.devices.gearbox, {
      type: 'ownBox',
      gearRatios: [3, 2, 1],
      maxPower: 100,
      shiftEfficiency: 0.5,
    });
    expect(specOf(hybrid)).toMatchObject({ powerKw: 234.57, transmission: 'automatic' });
    expect(rated(specOf(hybrid), 'uimpi')).toEqual(rated(specOf(SAMPLES.hotHatch), 'uimpi'));
  });

  it('brake by regeneration', () => {
    const snapshot = structuredClone(SAMPLES.electric);
    for (const wheel of snapshot.wheels.wheelRotators.$list) wheel.initialBrakeTorque = 0;
    const without = rated(specOf(structuredClone(snapshot))).pi;
    snapshot.powertrain.devices.mainEngine.maxRegenTorque = snapshot.powertrain.devices.mainEngine.maxTorque;
    expect([rated(specOf(snapshot)).pi, without < 150]).toEqual([rated(specOf(SAMPLES.electric)).pi, true]);
  });
});

describe.skipIf(!HAS.data)('real vehicles', () => {
  it('move by what each tuning trick is truly worth', () => {
    const folder = scratchFolder();
    execFileSync(process.execPath, [fs.realpathSync(dataPath('tools/builds.mjs')), folder]);
    const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
    const pairs = read(`${folder}/cases.json`);
    const outside = pairs.flatMap(({ name, before, after, formula, least, most }) => {
      const change = rated(specOf(read(after)), formula).score - rated(specOf(read(before)), formula).score;
      return change >= least && change <= most ? [] : `${name}: ${change}`;
    });
    expect([pairs.length >= 9, outside]).toEqual([true, []]);
  });

  it.each([
    ['graft--nz_p2_hybrid', { powerKw: expect.closeTo(253, 0), transmission: 'manual' }],
    ['graft--nz_quad_motor', { powerKw: expect.closeTo(286, 0), transmission: 'direct', drivetrain: 'AWD' }],
    ['legocar--nogrip', { drivetrain: 'RWD', wheelbaseM: 2, grip: 0.5 }],
    ['sir_velo--default', { drivetrain: 'RWD', wheelbaseM: expect.closeTo(0.99, 2) }],
    ['ekart--150', { topSpeedKmh: expect.closeTo(142, 0) }],
    ['old_semi--default', { topSpeedKmh: expect.closeTo(277, 0) }],
    ['huayra--Base_SA', { powerKw: expect.closeTo(552, 0), drivetrain: 'RWD' }],
  ])('%s is read as it is', (name, expected) => {
    const spec = specOf(JSON.parse(dataText(`cases/vehicles/${name}.json`)));
    expect({ ...spec, topSpeedKmh: 3.6 * predict(spec).topSpeedMs }).toMatchObject(expected);
  });
});
