import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lapTableIn } from '../../src/analysis/calibrate/lap-table';
import { secondsIn } from '../../src/analysis/calibrate/lap-time';
import { pacesIn } from '../../src/analysis/calibrate/paces';
import { carsIn } from '../../src/analysis/cars/car-files';
import { InputError, textOf } from '../../src/analysis/files/input';
import { driveLap } from '../../src/analysis/lap/lap';
import { trackIn } from '../../src/analysis/track/track';
import { PRESETS } from '../../src/core/rating/formula';
import { example } from '../support/cli';
import { FUZZ, mangled } from '../support/mangle';
import { car, rated } from '../support/specs';

const head = (name, lines) => fs.readFileSync(example(name), 'utf8').split('\n').slice(0, lines).join('\n');
const KNOWN = carsIn(head('cars.csv', 6), 'cars');
const LINE = {
  type: 'Feature',
  geometry: {
    type: 'LineString',
    coordinates: [
      [7, 50, 1],
      [7.002, 50, 5],
      [7.002, 50.002, 3],
      [7, 50.002, 1],
      [7, 50, 1],
    ],
  },
};

describe('fuzzing the tools', () => {
  it.each([
    ['times', ['83.456', '1:23,456', '0 days 00:01:23.456', '1m 23s'], (text) => [secondsIn(text) ?? 0]],
    [
      'tracks',
      [head('track.csv', 30), 'x;y\n0;0\n60,5;0\n60;60\n0;70', JSON.stringify(LINE)],
      (text) => [driveLap(car(), trackIn(text, 'track'), PRESETS.circuit).lapS],
    ],
    [
      'laps',
      [
        head('laps.csv', 6),
        '{"car": ["Microcar", "Pickup", "City car"], "time": [80, "1:23.4", 90]}',
        '{"a": [{"track": "x", "b": [{"car": "Pickup", "time": 80}]}]}',
      ],
      (text) => pacesIn(lapTableIn(text), KNOWN).paces.map(({ timeS }) => timeS),
    ],
    [
      'cars',
      [head('cars.csv', 3), JSON.stringify({ name: 'x', spec: car() })],
      (text) => carsIn(text, 'cars').map(({ spec }) => (spec ? rated(spec).score : 0)),
    ],
  ])('%s give finite numbers or a message', (_, samples, numbersIn) => {
    let read = 0;
    fc.assert(
      fc.property(mangled(samples), (text) => {
        try {
          expect(numbersIn(textOf(Buffer.from(text))).filter((value) => !Number.isFinite(value))).toEqual([]);
          read++;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }),
      FUZZ,
    );
    expect(read).toBeGreaterThan(FUZZ.numRuns / 50);
  });
});
