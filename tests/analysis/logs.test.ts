import { describe, expect, it } from 'vitest';
import { circuitFile, CIRCUIT_M } from '../../scripts/simulation/laps/circuit';
import { Reading } from '../../src/analysis/files/reading';
import { driveLap } from '../../src/analysis/lap/lap';
import { Random } from '../../src/analysis/random';
import { trackIn, trackText } from '../../src/analysis/track/track';
import { DRY_TARMAC } from '../../src/core/physics/body';
import { beamJoyRace, gameRace, phoenixLayout } from '../support/race-files';
import { car } from '../support/specs';
import { csvOf, gpxOf, OVAL_M, ovalLog } from '../support/users-files';

function read(text, choices = {}) {
  const reading = new Reading(choices);
  const track = trackIn(text, 'log', reading);
  const { lapS, lengthM } = driveLap(car(), track, DRY_TARMAC);
  return { lapS, lengthM, said: trackText(track), notes: reading.told().join('; '), warnings: reading.warnings };
}

const flat = (log, scale = 1) => csvOf('x,y', log, ({ x, y }) => [scale * x, scale * y]);
const LAP = ovalLog();
const TRUE_S = read(flat(LAP)).lapS;

function expectTheOval({ lapS, lengthM, said }) {
  expect(said).toContain('flying lap');
  expect(Math.abs(lengthM / OVAL_M - 1)).toBeLessThan(0.01);
  expect(Math.abs(lapS / TRUE_S - 1)).toBeLessThan(0.02);
}

describe('a logged lap', () => {
  const drifting = (byM) => LAP.map(({ x, y, alongM }) => ({ x, y: y + (byM * alongM) / OVAL_M }));
  const random = new Random(2);

  it.each([
    ['ends 2 m beside its start', flat(drifting(2))],
    ['ends 7 m beside its start', flat(drifting(-7))],
    ['stops 25 m short of the line', flat(ovalLog(0, OVAL_M - 25))],
    ['starts in a corner and stops short', flat(ovalLog(200, OVAL_M + 185))],
    ['runs 150 m past the line', flat(ovalLog(0, OVAL_M + 150))],
    ['is three and a half laps', flat(ovalLog(0, 3.5 * OVAL_M))],
    ['has lap numbers', csvOf('Lap #,x,y', ovalLog(OVAL_M - 200, 3 * OVAL_M + 90), (p) => [p.lap, p.x, p.y])],
    ['is GPX, south of the equator', gpxOf(ovalLog(0, 1.2 * OVAL_M))],
    [
      "is a logger's, with a preamble, units and rows without a fix",
      `"Format","Logger CSV"\n"Driver","A"\n\n${csvOf(
        '"Time","GPS Speed","GPS Latitude","GPS Longitude"\n"s","km/h","deg","deg"\n0,0,0,0',
        LAP,
        (p) => [p.timeS, 90, p.lat, p.lon],
      )}`,
    ],
    [
      'has noise and one wild fix',
      flat(LAP.map(({ x, y }, i) => ({ x: x + random.normal(0.2), y: y + (i === 99 ? 400 : random.normal(0.2)) }))),
    ],
    ['has y pointing up', csvOf('x,y,z', LAP, ({ x, y }) => [x, 3, y])],
  ])('is the oval if it %s', (_, text) => expectTheOval(read(text)));

  it('says which of several laps it took, and takes another on request', () => {
    const log = ovalLog(OVAL_M - 200, 3 * OVAL_M + 90);
    const text = csvOf('lap,x,y', log, (p) => [p.lap, p.x, p.y]);
    expect(read(text).notes).toMatch(/took lap [23] of 1, 2, 3, 4; --lap chooses/);
    expect(read(text, { lap: '1' })).toMatchObject({ said: expect.stringMatching(/^(19|20)\d m, stage/) });
    expect(() => read(text, { lap: '9' })).toThrow('no one lap is called "9"');
  });
});

describe('an open line', () => {
  const stage = flat(ovalLog(0, 0.6 * OVAL_M).filter((_, i) => i % 10 === 0));

  it('is a stage from rest, unless it is said to be a lap', () => {
    expect(read(stage)).toMatchObject({
      said: expect.stringMatching(/^5[0-2]\d m, stage from rest/),
      notes: expect.stringContaining('--shape lap joins them'),
    });
    expect(read(stage, { shape: 'lap' }).said).toContain('flying lap');
    expect(read(flat(LAP), { shape: 'stage' }).lapS).toBeGreaterThan(1.05 * TRUE_S);
  });
});

describe('the unit of a track', () => {
  const FT = 1 / 0.3048;

  it.each([
    ['feet as the file says', csvOf('x (ft),y (ft)', LAP, (p) => [FT * p.x, FT * p.y])],
    ['kilometres as the file says', csvOf('x_km,y_km', LAP, (p) => [p.x / 1000, p.y / 1000])],
    ['decimetres by its own speed', csvOf('Time,Speed,X,Y', LAP, (p) => [p.timeS, 90, 10 * p.x, 10 * p.y])],
    ['feet by its own speed', csvOf('t,speed_mph,x,y', LAP, (p) => [p.timeS, 55.92, FT * p.x, FT * p.y])],
    ['centimetres by its own distance', csvOf('Distance (m),X,Y', LAP, (p) => [p.alongM, 100 * p.x, 100 * p.y])],
    ['decimetres by its own time', csvOf('time,x,y', LAP, (p) => [p.timeS, 10 * p.x, 10 * p.y])],
  ])('is read in %s', (said, text) => {
    expectTheOval(read(text));
    expect(read(text).said).toContain(`read in ${said}`);
  });

  it('can be chosen, and is doubted where the file contradicts itself', () => {
    expectTheOval(read(flat(LAP, FT), { unit: 'ft' }));
    const wrong = csvOf('time,speed_kmh,x_m,y_m', LAP, (p) => [p.timeS, 90, 10 * p.x, 10 * p.y]);
    expect(read(wrong).warnings).toEqual([expect.stringContaining('says metres, but its own speed shows decimetres')]);
  });
});

describe('a race file', () => {
  it.each([
    ["the game's", gameRace(), gameRace('S', false)],
    ["BeamJoy's", [beamJoyRace()], [beamJoyRace('S', false)]],
    ["Phoenix's", { layouts: [phoenixLayout()] }, { layouts: [phoenixLayout('S', { pointToPoint: true })] }],
  ])('%s is a lap or a stage as it says, with a warning of its few gates', (_, lap, stage) => {
    const { said, warnings } = read(JSON.stringify(lap));
    expect([said, warnings]).toEqual([
      expect.stringMatching(/^(5[7-9]|6\d)\d m, flying lap/),
      [expect.stringContaining('gates')],
    ]);
    expect(read(JSON.stringify(stage)).said).toContain('stage from rest');
  });

  it('gives the race that is asked for', () => {
    const text = JSON.stringify([beamJoyRace('Ring'), beamJoyRace('Sprint', false)]);
    expect(read(text).notes).toContain('took "Ring" of "Ring", "Sprint"');
    expect(read(text, { race: 'sprint' }).said).toContain('stage');
  });

  it("is read without a warning if it is a server's recorded track", () => {
    const { lengthM, warnings } = read(circuitFile());
    expect([Math.abs(lengthM / CIRCUIT_M - 1) < 0.01, warnings]).toEqual([true, []]);
  });
});

it.each([
  ['<kml><Document/></kml>', 'it is XML (kml), but not GPX'],
  ['<gpx><trk><trkseg></trkseg></trk></gpx>', 'no track, route or waypoints'],
  ['<gpx><trk><trkpt lat="1" lon="east"/></trk></gpx>', 'point 1 is not a longitude'],
  [gpxOf(LAP).slice(0, 500), 'the XML is damaged'],
])('refuses XML that holds no track (%#)', (text, cause) => expect(() => read(text)).toThrow(cause));
