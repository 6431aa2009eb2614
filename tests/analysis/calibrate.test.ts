import { describe, expect, it } from 'vitest';
import { dataText } from '../../scripts/reference/data';
import { calibrate } from '../../src/analysis/calibrate/calibrate';
import { lapsOfRows, lapTableIn } from '../../src/analysis/calibrate/lap-table';
import { secondsIn } from '../../src/analysis/calibrate/lap-time';
import { pacesIn } from '../../src/analysis/calibrate/paces';
import { Random } from '../../src/analysis/random';
import { PRESETS } from '../../src/core/rating/formula';
import { logTimeRatio, raterFor } from '../../src/core/rating/rate';
import { HAS } from '../support/needs';
import { car } from '../support/specs';

const CIRCUIT = PRESETS.circuit;
const named = (...names) => names.map((name, i) => ({ name, spec: car({ powerKw: 100 + i }) }));
const timesIn = (text) => lapsOfRows(lapTableIn(text)).map((lap) => lap.timeS ?? lap.reason);

function synthetic(truth, count, noise) {
  const [random, rater] = [new Random(5), raterFor(truth)];
  const cars = Array.from({ length: count }, (_, i) => ({
    name: `car ${i}`,
    spec: car({
      powerKw: random.between(60, 600),
      massKg: random.between(700, 2200),
      grip: random.between(0.8, 1.6),
      downforceAreaM2: random.between(0, 3),
      brakeForceN: random.between(8000, 30_000),
      drivetrain: random.pick(['FWD', 'RWD', 'AWD']),
    }),
  }));
  const rows = [70, 130].flatMap((baseS) =>
    cars.map(
      ({ name, spec }) =>
        `${name},t${baseS},${(baseS * Math.exp(logTimeRatio(spec, rater) + random.normal(noise))).toFixed(3)}`,
    ),
  );
  return pacesIn(lapTableIn(`car,track,lap_s\n${rows.join('\n')}`), cars);
}
const fit = (paces, seed = 1) => calibrate(paces, CIRCUIT, seed, () => {});

describe('a lap time', () => {
  it.each([
    '83.456',
    '83,456',
    '1:23.456',
    '01:23,456',
    '0 days 00:01:23.456000',
    '1:23:456',
    `1'23"456`,
    '83.456 s',
    '1m 23.456s',
    'P0DT0H1M23.456S',
  ])('reads %s', (cell) => expect(secondsIn(cell)).toBeCloseTo(83.456, 9));
  it.each(['', '-5', '1:75.0', '1:2:3:4', 'soon', '1 days 00:01:23', '1e3'])('refuses "%s"', (cell) =>
    expect(secondsIn(cell)).toBeUndefined(),
  );
});

describe('a file of laps', () => {
  it.each([
    ['CSV with a title and semicolons', 'Cup\n\nCar;Lap Time\nA;1:23,5\nB;84,25'],
    ['JSON rows', '[{"car": "A", "time": "1:23.5"}, {"car": "B", "time": 84.25}]'],
    ['JSON columns', '{"car": ["A", "B"], "lap_s": [83.5, 84.25]}'],
    ['columns by label', '{"car": {"0": "A", "1": "B"}, "LapTime": {"0": 83.5, "1": 84.25}}'],
    ['a session clock beside the lap time', 'Time,LapTime\n1000,83.5\n1084,84.25'],
    ['a count of laps beside the time', 'Car,Laps,Time\nA,12,83.5\nB,11,84.25'],
    ['milliseconds', 'car,lap_ms\nA,83500\nB,84250'],
  ])('reads as %s', (_, text) => expect(timesIn(text)).toEqual([83.5, 84.25]));

  it('loses the laps that do not count, each for its reason', () => {
    const rows = [
      'A,x,100,,',
      'A,x,107,,',
      'A,x,107.1,,',
      'A,x,50,true,',
      'A,x,51,,false',
      'A,x,,,',
      'A,x,fast,,',
      'Z,x,90,,',
      'b,X,90,,',
      'C,x,95,,',
      'A,y,200,,',
    ];
    const { laps, paces } = pacesIn(
      lapTableIn(`car,track,time,Deleted,IsAccurate\n${rows.join('\n')}`),
      named('A', 'B', 'C'),
    );
    expect(laps).toMatchObject({
      read: 11,
      used: 4,
      problems: [expect.stringContaining('line 8: "fast"'), 'line 9: there is no car called "Z"'],
    });
    expect(Object.values(laps.dropped)).toEqual([1, 1, 1, 1, 1, 1, 1]);
    expect(paces.map(({ car, timeS }) => [car, timeS])).toEqual([
      ['A', 103.5],
      ['B', 90],
      ['C', 95],
    ]);
  });

  it.skipIf(!HAS.data).each([
    ['tracinginsights_laptimes.json', 19, 105.389],
    ['jolpica_laps.json', 30, 102.929],
    ['fastf1_laps.csv', 40, 84.754],
    ['beamng_community_leaderboard.json', 20, 75.856],
  ])('reads %s', (name, count, firstS) => {
    const times = timesIn(dataText(`data/samples/${name}`));
    expect([times.length, times.find(Number.isFinite), times.includes('badTime')]).toEqual([
      count,
      expect.closeTo(firstS, 6),
      false,
    ]);
  });
});

describe('the fit', () => {
  it('recovers known weights', () => {
    const factors = { power: 1.3, mass: 0.8, drivetrain: 0.9, grip: 0.7, braking: 1.2, downforce: 1.6 };
    const courses = { tight: 0.55, fast: 0.35, start: 0.1 };
    const { outcome, formula, heldOut } = fit(synthetic({ ...CIRCUIT, factors, courses }, 80, 0.001));
    const near = (weights) =>
      Object.fromEntries(Object.entries(weights).map(([key, value]) => [key, expect.closeTo(value, 1)]));
    expect({ outcome, ...formula }).toMatchObject({
      outcome: 'fitted',
      factors: near(factors),
      courses: near(courses),
    });
    expect(heldOut.after.rmseS).toBeLessThan(heldOut.before.rmseS / 10);
  });

  it('keeps the start where the laps only scatter round it, the same way for the same seed', () => {
    const paces = synthetic(CIRCUIT, 30, 0.02);
    const [first, again, other] = [1, 1, 2].map((seed) => fit(paces, seed));
    expect([first.outcome, first.formula]).toEqual(['noGain', CIRCUIT]);
    expect(again).toEqual(first);
    expect(other.heldOut).not.toEqual(first.heldOut);
  });

  it('names a misrated car, whose own laps did not shape its prediction', () => {
    const data = synthetic(CIRCUIT, 20, 0);
    for (const pace of data.paces) if (pace.car === 'car 7') pace.timeS *= 0.9;
    expect(fit(data).misrated[0]).toEqual({ car: 'car 7', fasterPercent: expect.closeTo(10, 1) });
  });

  it('keeps the start with too few cars', () => {
    expect(fit(synthetic(PRESETS.drag, 9, 0))).toMatchObject({
      outcome: 'tooFewLaps',
      heldOut: null,
      formula: CIRCUIT,
    });
  });
});
