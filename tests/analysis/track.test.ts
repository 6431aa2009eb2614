import { describe, expect, it } from 'vitest';
import { formulaIn, formulaText } from '../../src/analysis/formula-file';
import { driveLap } from '../../src/analysis/lap/lap';
import { Random } from '../../src/analysis/random';
import { withTrack } from '../../src/analysis/track/formula-tracks';
import { trackIn } from '../../src/analysis/track/track';
import { DRY_TARMAC } from '../../src/core/physics/body';
import { PRESETS } from '../../src/core/rating/formula';
import { car } from '../support/specs';

const circle = (radiusM, count, turns = 1) =>
  Array.from({ length: Math.round(count * turns) }, (_, i) =>
    [Math.cos, Math.sin].map((part) => radiusM * part((2 * Math.PI * i) / count)),
  );
const csv = (points, header = 'x,y') =>
  `${header}\n${points.map((point) => point.map((value) => value.toFixed(4)).join()).join('\n')}`;
const lap = (text, spec = car()) => driveLap(spec, trackIn(text, 'test.csv'), DRY_TARMAC);
const exactS = (radiusM, gripG = 1.1) => 2 * Math.PI * Math.sqrt(radiusM / (gripG * 9.81));

describe('a track', () => {
  const random = new Random(1);
  const degrees = circle(100, 90).map(([x, y]) => [10 + x / 111_195 / Math.cos(Math.PI / 3), 60 + y / 111_195]);
  const line = { type: 'Feature', geometry: { type: 'LineString', coordinates: degrees } };

  it.each([
    ['fine points', csv(circle(100, 360)), 0.002],
    ['twelve points', csv(circle(100, 12)), 0.01],
    [
      'half a metre of noise',
      csv(circle(100, 126).map((point) => point.map((value) => value + random.normal(0.5)))),
      0.02,
    ],
    [
      'its first point again, and repeats',
      csv([...circle(100, 90), [100, 0]].flatMap((point) => [point, point])),
      0.002,
    ],
    ['a few metres past its start', csv(circle(100, 360, 1.01)), 0.002],
    ['no header', csv(circle(100, 90), ''), 0.002],
    [
      'a title, semicolons and decimal commas',
      `My track\n\n${csv(circle(100, 90), 'X (m),Y (m)').replaceAll(',', ';').replaceAll('.', ',')}`,
      0.002,
    ],
    ['GeoJSON at 60° north', JSON.stringify({ type: 'FeatureCollection', features: [line] }), 0.002],
  ])('is the same circle from %s', (_, text, tolerance) => {
    expect(Math.abs(lap(text).lapS / exactS(100) - 1)).toBeLessThan(tolerance);
  });

  it('caps a tall vehicle at the speed at which it would roll', () => {
    const { lapS, sections } = lap(csv(circle(50, 90)), car({ cgHeightM: 1.6, trackWidthM: 1.6 }));
    expect([lapS, sections.map(({ limitedBy }) => limitedBy)]).toEqual([
      expect.closeTo(exactS(50, 0.5), 1),
      ['rollover'],
    ]);
  });

  it('does not take a weak axle for a rollover', () => {
    expect(lap(csv(circle(50, 90)), car({ gripBalance: 0.85 })).sections[0].limitedBy).toBe('grip');
  });

  it('counts slope, in time and in energy', () => {
    const spec = car({ powerKw: 60, dragAreaM2: 0 });
    const [down, level, up] = [-80, 0, 80].map((riseM) => lap(`x,y,z\n0,0,0\n1000,0,${riseM}`, spec));
    expect([down.lapS < level.lapS, level.lapS < up.lapS]).toEqual([true, true]);
    const joules = 1400 * (up.trace.at(-1).speedMs ** 2 / 2 + 9.81 * (80 + 0.015 * up.lengthM));
    expect(up.energyKwh).toBeCloseTo(joules / 0.9 / 3.6e6, 3);
  });

  it('names weak brakes and spinning tyres as limits', () => {
    const oval = csv([
      [0, 0],
      [400, 0],
      [800, 0],
      [830, 30],
      [800, 60],
      [400, 60],
      [0, 60],
      [-30, 30],
    ]);
    const limitsOf = (given) => new Set(lap(oval, car(given)).trace.map(({ limitedBy }) => limitedBy));
    expect(limitsOf({ brakeForceN: 4000 })).toContain('brakes');
    expect(limitsOf({ powerKw: 3000 })).toEqual(new Set(['grip', 'traction', 'braking']));
  });

  it('fits a formula beside others, whatever their length', () => {
    const tracks = [3000, 1000, 100, 2000].map((radiusM) => trackIn(csv(circle(radiusM, 200)), `r${radiusM}`));
    const formula = tracks.reduce((sum, track) => withTrack(sum, track, 0.5), PRESETS.circuit);
    expect(formulaIn(formulaText(formula)).tracks.map(({ weight }) => weight)).toEqual([0.0625, 0.125, 0.25, 0.5]);
    expect(() => withTrack(formula, { ...tracks[0], name: 'fifth' }, 0.5)).toThrow('at most 4 tracks');
  });

  it.each([
    ['a,b\n1,2', 'needs the columns x and y'],
    ['x,y\n0,0\n100,oops', 'line 3: y "oops" is not a number'],
    ['x,y\n0,0\n# a remark\n#REF!,50\n100,0', 'line 4: x "#REF!" is not a number'],
    ['x,y\n5.1,50.2\n5.2,50.3', 'the line is 0 m long'],
    ['x,y\n0,0\n9000000,0', 'a track must be 50 m to 100 km'],
    ['{"type": "LineString", "coordinates": [[7, 50, -1e308], [7.1, 50]]}', 'point 1 is not a longitude'],
    ['{"type": "Point", "coordinates": [1, 2]}', 'no GeoJSON LineString'],
    ['{"type": "LineString", "coordinates": [[0, 0], [500, 20]]}', 'point 2 is no longitude and latitude'],
  ])('is refused: %s', (text, cause) => expect(() => trackIn(text, 'test')).toThrow(cause));
});
