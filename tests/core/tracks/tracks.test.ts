import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJson } from '../../../src/core/data/json-parse';
import { recordedTrackText } from '../../../src/core/tracks/recorded';
import { layoutOf, lengthOfTrackM, mapKey } from '../../../src/core/tracks/track';
import { isTrackFile, readTrackFile } from '../../../src/core/tracks/track-file';
import { FUZZ, mangled } from '../../support/mangle';
import { beamJoyRace, gameRace, phoenixLayout, SIDES } from '../../support/race-files';

const read = (json, name = 'file.json') => readTrackFile(JSON.parse(JSON.stringify(json)), name);
const only = (json) => read(json).tracks[0];
const LINE = SIDES.map(({ x, y, z }) => [x, y, z]);

describe('race files', () => {
  it.each([
    ['game', gameRace()],
    ['beamjoy', [beamJoyRace()]],
    ['phoenix', { version: 1, layouts: [phoenixLayout()] }],
  ])('%s gives the same lap, from its line', (source, json) => {
    const track = only(json);
    expect(track).toMatchObject({ name: 'Square', source, isLap: true, lineM: LINE });
    expect(track.gates.map(({ next, radiusM }) => [next, radiusM])).toEqual([1, 2, 3, 0].map((i) => [[i], 8]));
    expect(track.gates[0].heading[0]).toBeCloseTo(1);
    expect(track.gates[1].heading[1]).toBeCloseTo(1);
    expect(lengthOfTrackM(track)).toBeCloseTo(400 * Math.SQRT2);
  });

  it('reads stages, and starts one ahead of its grid', () => {
    expect(only(gameRace('S', false))).toMatchObject({ isLap: false, lineM: LINE });
    const stage = only([beamJoyRace('S', false)]);
    expect(stage.gates.map(({ next }) => next)).toEqual([[1], [2], [3], [4], []]);
    expect(stage.gates[0].atM[0]).toBeCloseTo(23);
    expect(only(phoenixLayout('S', { pointToPoint: true })).lineM[0]).toEqual(LINE[1]);
  });

  it('keeps branches, also those that skip a step', () => {
    const branched = only(phoenixLayout('B', { branches: [{ ...SIDES[2], y: 230, slot: 2 }] }));
    expect(branched.gates.map(({ next }) => next)).toEqual([[1], [2, 3], [4], [4], [0]]);
    expect(branched.lineM).toEqual(LINE);
    const race = beamJoyRace();
    race.steps[2][0].parents.push('w0');
    expect(only([race]).gates[1].next).toEqual([2, 3]);
    const dead = gameRace();
    dead.pathnodes.push({ oldId: 99, pos: [5, 5, 0], radius: 5, normal: undefined });
    dead.segments.unshift({ from: 11, to: 99, capsules: {} });
    expect(only(dead).lineM).toEqual(LINE);
  });

  it("reads BeamJoy's numbered gates in any order, and its map from the file's name", () => {
    const gates = SIDES.map(({ x, y, z }, i) => ({ step: i === 0 ? 4 : i, pos: { x, y, z } }));
    const [track] = read([{ loopable: true, gates }], 'Utah_races.json').tracks;
    expect(track).toMatchObject({ map: 'utah', lineM: LINE, name: 'Utah_races' });
    expect(track.gates[0].heading).toEqual([1, 0]);
    expect(mapKey('/levels/Utah/info.json')).toBe('utah');
  });

  it('names a bad race and its cause, and keeps the others', () => {
    const bad = beamJoyRace('Bad');
    bad.steps[1][0].pos.x = 'far';
    const { tracks, problems } = read([bad, beamJoyRace('Good'), { name: 'Empty', steps: {} }]);
    expect(tracks.map(({ name }) => name)).toEqual(['Good']);
    expect(problems).toEqual([
      expect.stringMatching(/^race 1 \("Bad"\): steps\[1\]\[0\].pos.x must be a number/),
      'race 3 ("Empty"): it has fewer than 2 gates',
    ]);
    expect(read({ ...gameRace(), segments: {} }).problems).toEqual(['no route leads from its start to its finish']);
    expect(isTrackFile({ layouts: { Square: [{ time: 61 }] } })).toBe(false);
  });
});

describe('a recorded track', () => {
  const text = recordedTrackText({ ...only([beamJoyRace('Ré "1"')]), map: 'utah' });

  it('reads back as it was written', () => {
    const track = only(JSON.parse(text));
    expect(track).toMatchObject({ name: 'Ré "1"', map: 'utah', source: 'recorded', isLap: true, lineM: LINE });
    expect(recordedTrackText(track)).toBe(text);
    expect(layoutOf(track)).not.toBe(layoutOf(only([beamJoyRace('S', false)])));
    expect(read({ ...JSON.parse(text), version: 2, gates: 1 }).problems[0]).toMatch(/upgrade/);
  });

  it('and every race file gives a drivable track or a cause, however mangled', () => {
    const samples = [
      text,
      ...[gameRace(), [beamJoyRace('S', false)], { layouts: [phoenixLayout()] }].map((json) => JSON.stringify(json)),
    ];
    const check = (input) => {
      const json = parseJson(input);
      if (!json.ok) return;
      const { tracks, problems } = readTrackFile(json.value, 'f.json');
      expect(tracks.length + problems.length).toBeGreaterThan(0);
      for (const track of tracks) {
        expect(lengthOfTrackM(track)).toBeGreaterThanOrEqual(50);
        expect(track.gates.flatMap(({ next }) => next).every((i) => i in track.gates)).toBe(true);
      }
    };
    fc.assert(fc.property(mangled(samples), check), FUZZ);
  });
});
