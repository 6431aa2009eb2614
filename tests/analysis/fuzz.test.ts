import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lapTableIn } from '../../src/analysis/calibrate/lap-table';
import { secondsIn } from '../../src/analysis/calibrate/lap-time';
import { pacesIn } from '../../src/analysis/calibrate/paces';
import { carsIn } from '../../src/analysis/cars/car-files';
import { contentOf } from '../../src/analysis/files/content';
import { InputError, textOf } from '../../src/analysis/files/input';
import { driveLap } from '../../src/analysis/lap/lap';
import { trackIn } from '../../src/analysis/track/track';
import { PRESETS } from '../../src/core/rating/formula';
import { example } from '../support/cli';
import { lapFile } from '../support/laps';
import { FUZZ, mangled } from '../support/mangle';
import { beamJoyRace, gameRace, phoenixLayout } from '../support/race-files';
import { car, rated } from '../support/specs';
import { csvOf, gpxOf, INFO, ovalLog, workbook } from '../support/users-files';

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

const LOG = ovalLog(0, 1100).filter((_, i) => i % 8 === 0);
const lapOf = (text) => [driveLap(car(), trackIn(text, 'track'), PRESETS.circuit).lapS];
const scoresOf = (text) => carsIn(text, 'cars').map(({ spec }) => (spec ? rated(spec).score : 0));

describe('fuzzing the tools', () => {
  it.each([
    ['times', ['83.456', '1:23,456', '0 days 00:01:23.456', '1m 23s'], (text) => [secondsIn(text) ?? 0]],
    ['tracks', [head('track.csv', 30), 'x;y\n0;0\n60,5;0\n60;60\n0;70', JSON.stringify(LINE)], lapOf],
    [
      'logs',
      [
        gpxOf(LOG),
        csvOf('time,lap,lat,lon,speed\ns,,deg,deg,km/h', LOG, (p) => [p.timeS, p.lap, p.lat, p.lon, 90]),
        csvOf('Distance,X,Y', LOG, (p) => [p.alongM, Math.round(10 * p.x), Math.round(10 * p.y)]),
      ],
      lapOf,
    ],
    [
      'race files',
      [gameRace(), [beamJoyRace()], { layouts: [phoenixLayout()] }].map((it) => JSON.stringify(it)),
      lapOf,
    ],
    [
      'laps',
      [
        head('laps.csv', 6),
        lapFile([80, 81, 82].map((timeS) => ({ player: 'A', model: `m${timeS}`, timeS }))),
        '{"car": ["Microcar", "Pickup", "City car"], "time": [80, "1:23.4", 90]}',
        '{"a": [{"track": "x", "b": [{"car": "Pickup", "time": 80}]}]}',
      ],
      (text) => pacesIn(lapTableIn(text), KNOWN).paces.map(({ timeS }) => timeS),
    ],
    [
      'cars',
      [
        head('cars.csv', 3),
        JSON.stringify({ name: 'x', spec: car() }),
        JSON.stringify(INFO, null, 1),
        'Make;Model;Max. Pwr;Wt. (t);Drv;60-0 mph ft\nFir;GT;1.100 hp @ 7000;1,5;2WD (rear);110',
      ],
      scoresOf,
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

  it('workbooks give sheets or a message', async () => {
    const sheet =
      '<worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>kW</t></is></c><c r="B1"><v>2</v></c></row></sheetData></worksheet>';
    const whole = workbook({ A: sheet });
    const flipped = fc
      .tuple(fc.nat(whole.length - 1), fc.nat(255))
      .map(([at, byte]) => Buffer.from(whole).fill(byte, at, at + 1));
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(
          flipped,
          mangled([sheet]).map((xml) => workbook({ A: xml })),
        ),
        async (bytes) => {
          outcomes.add(
            await contentOf(bytes).then(
              () => 'read',
              (error) => (error instanceof InputError ? 'refused' : error),
            ),
          );
        },
      ),
      FUZZ,
    );
    expect(outcomes).toEqual(new Set(['read', 'refused']));
  });
});
