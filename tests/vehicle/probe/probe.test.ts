import { describe, expect, it } from 'vitest';
import { dataText, realVehicle, vehicleNames } from '../../../scripts/reference/data';
import { probeSnapshot } from '../../../src/sandbox/probe';
import { buildVehicle, SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { HAS } from '../../support/needs';
import { rated, realSpec, specOf } from '../../support/specs';

const withWing = (angleDeg, change = {}) => {
  const snapshot = buildVehicle({ model: 'car', massKg: 1200, powerKw: 200, wing: { areaM2: 1, angleDeg } });
  Object.assign(snapshot.v.data.triangles.$list[1], change);
  return specOf(snapshot);
};

describe('the probe', () => {
  it('reads mass, power, drivetrain and gearbox', () => {
    expect(specOf(SAMPLES.hatch)).toMatchObject({
      massKg: 1120,
      powerKw: 70,
      drivetrain: 'FWD',
      transmission: 'manual',
      gearCount: 6,
    });
    expect(specOf(SAMPLES.electric)).toMatchObject({
      drivetrain: 'AWD',
      transmission: 'direct',
      induction: 'electric',
    });
  });

  it('calls a vehicle that nothing drives exempt, but rates one with only a rocket', () => {
    expect(probeSnapshot(SAMPLES.trailer).measure).toEqual({ status: 'exempt' });
    expect(specOf(buildVehicle({ model: 'sled', massKg: 500, powerKw: 0, rocketN: 9000 }))).toMatchObject({
      powerKw: 0,
      thrustN: 9000,
    });
  });

  it('takes downforce and lift from area, angle and coefficient', () => {
    const plate = Math.sin(Math.PI / 12) * Math.cos(Math.PI / 12);
    expect(withWing(15).downforceAreaM2).toBeCloseTo(1.4 * plate, 2);
    expect(withWing(-15).downforceAreaM2).toBeCloseTo(-1.4 * plate, 2);
    expect(withWing(0).downforceAreaM2).toBe(0);
    expect(withWing(15, { liftCoef: 50 }).downforceAreaM2).toBeCloseTo(0.7 * plate, 2);
    expect(withWing(15, { liftCoef: 50 }).dragAreaM2).toBe(withWing(15).dragAreaM2);
    expect(withWing(15, { dragCoef: undefined })).toEqual(withWing(15));
  });

  it('loses downforce past the stall angle, and gains drag', () => {
    expect(withWing(45).downforceAreaM2).toBeLessThan(withWing(33).downforceAreaM2);
    expect(withWing(45, { stallAngle: 1 }).downforceAreaM2).toBeCloseTo(0.7, 2);
    expect(withWing(45).dragAreaM2).toBeGreaterThan(withWing(33).dragAreaM2);
  });

  it.each([
    ['v.data.nodes', (s) => delete s.v.data.nodes],
    ['v.data.triangles', (s) => delete s.v.data.triangles],
    ['v.data.refNodes', (s) => delete s.v.data.refNodes],
    ['v.data.wheels', (s) => delete s.v.data.wheels],
    ['wheels.wheels', (s) => delete s.wheels.wheels],
    ['nodeWeight', (s) => delete s.v.data.nodes.$list[0].nodeWeight],
    ['maxPower', (s) => delete s.powertrain.devices.mainEngine.maxPower],
    ['maxPower', (s) => (s.powertrain.devices.mainEngine.maxPower = { $num: 'nan' })],
    ['wheel radius', (s) => delete s.wheels.wheelRotators.$list[0].radius],
    ['initialBrakeTorque', (s) => delete s.wheels.wheelRotators.$list[0].initialBrakeTorque],
    ['rotatorType', (s) => s.wheels.wheelRotators.$list.forEach((wheel) => delete wheel.rotatorType)],
    [
      'unknown kind of engine',
      (s) => Object.assign(s.powertrain.devices.mainEngine, { deviceCategories: {}, maxPower: undefined }),
    ],
  ])('gives unrated and one log line that names %s', (cause, damage) => {
    const snapshot = structuredClone(SAMPLES.coupe);
    damage(snapshot);
    const { measure, logs } = probeSnapshot(snapshot);
    expect(measure).toEqual({ status: 'unrated', reason: expect.stringContaining(cause) });
    expect(logs).toEqual([expect.stringContaining(cause)]);
  });
});

describe.skipIf(!HAS.data)('the probe on real vehicles', () => {
  it.each(vehicleNames())('%s matches the published table', (name) => {
    const row = dataText('vehicles/README.md')
      .split('\n')
      .find((line) => line.startsWith(`| ${name} |`));
    const [, , layout, powerKw, , , , massKg] = row.split('|').map((cell) => cell.trim());
    const { measure, logs } = probeSnapshot(realVehicle(name));
    expect(logs).toEqual([]);
    if (layout.startsWith('no engine')) return expect(measure).toEqual({ status: 'exempt' });
    expect(measure.spec.drivetrain).toBe(layout.slice(0, 3));
    expect(Math.abs(measure.spec.massKg / Number(massKg) - 1)).toBeLessThan(0.01);
    expect(Math.abs(measure.spec.powerKw / Number(powerKw) - 1)).toBeLessThan(0.02);
    expect(measure.spec.thrustN > 0).toBe(layout.includes('rocket'));
    expect(measure.spec.transmission === 'cvt').toBe(layout.includes('CVT'));
  });

  it('leaves spares, wheelie bars and a built-in trailer out of the wheelbase', () => {
    for (const name of ['legocar--crawler', 'legocar--drag_rwd', 'legocar--heavy'])
      expect(realSpec(name).wheelbaseM).toBeCloseTo(2, 1);
  });

  it('is not moved by the final drive, fuel, drive mode, a governor or damage', () => {
    const stock = realSpec('legocar--crawler');
    const snapshot = realVehicle('legocar--crawler');
    for (const device of Object.values(snapshot.powertrain.devices)) {
      Object.assign(device, {
        gearRatio: 9,
        cumulativeGearRatio: 0,
        mode: 'disconnected',
        outputTorqueState: 0.1,
        isBroken: true,
      });
      if (device.gearRatios?.$list) device.gearRatios.$list = device.gearRatios.$list.map((ratio) => ratio * 3);
    }
    for (const tank of Object.values(snapshot.energyStorage.storages))
      Object.assign(tank, { remainingRatio: 0, startingCapacity: 1 });
    for (const wheel of snapshot.wheels.wheelRotators.$list)
      Object.assign(wheel, { brakeTorque: 0, isTireDeflated: true });
    snapshot.v.data.vehicleController = { topSpeedLimit: 10 };
    snapshot.obj.totalWeight += 300;
    expect(rated(specOf(snapshot)).score).toBeCloseTo(rated(stock).score, 0);
  });

  it('lets no absurd coefficient buy a lower class', () => {
    const snapshot = realVehicle('gallardo--lp560-4_M');
    for (const triangle of snapshot.v.data.triangles.$list)
      Object.assign(triangle, { dragCoef: 10_000, liftCoef: -10_000 });
    const [honest, absurd] = [rated(realSpec('gallardo--lp560-4_M')), rated(specOf(snapshot))];
    expect(absurd.class).toBe(honest.class);
    expect(honest.pi - absurd.pi).toBeLessThan(20);
  });
});
