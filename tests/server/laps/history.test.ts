import { describe, expect, it } from 'vitest';
import { Random } from '../../../src/analysis/random';
import { completeSpec } from '../../../src/core/assume';
import { PRESETS } from '../../../src/core/rating/formula';
import { logTimeRatio, raterFor } from '../../../src/core/rating/rate';
import { CLIP, lapFile, onTrack } from '../../support/laps';
import { logged, newWorld } from '../../support/world';

function worldWith(content, options = {}) {
  const world = newWorld({ config: { track: 'Clip' }, files: { ...CLIP, 'data/laps.jsonl': content }, ...options });
  world.run(1);
  return world;
}

describe('laps.jsonl', () => {
  const old = [
    { player: 'Old', timeS: 40 },
    { player: 'Old', timeS: 41 },
    { player: 'Old', timeS: 60, track: 'Gone' },
    { version: 2 },
  ];
  const full = lapFile([...old, ...Array.from({ length: 6000 }, (_, i) => ({ player: 'Busy', timeS: 50 + i / 1000 }))]);
  const lines = full.trimEnd().split('\n');

  it('keeps the latest 5,000 laps, every best lap, and what a later release wrote', () => {
    const world = worldWith(full);
    expect(world.server.read('data/laps.jsonl')).toBe(
      [lines[0], ...lines.slice(2, 5), ...lines.slice(-5000), ''].join('\n'),
    );
    expect(logged(world, /skipped and kept: 1\. The first is line 4: .*/)).toHaveLength(1);
  });

  it('loses nothing to a kill while it is rewritten', () => {
    const world = newWorld({ files: { 'data/laps.jsonl': full } });
    world.server.call('setDisk', false, 9);
    world.run(1);
    expect(world.server.read('data/laps.jsonl.tmp').length).toBeGreaterThan(0);
    expect(world.server.read('data/laps.jsonl')).toBe(full);
  });

  it('goes on after a line that a kill cut short, and reads a file that an editor has saved', () => {
    const saved = `\ufeff${lapFile([
      { player: 'A', timeS: 30 },
      { player: 'B', timeS: 90 },
    ]).replaceAll('\n', '\r\n')}\r\n{"class":"D","co`;
    const { world, session, finishLap } = onTrack({ track: 'Clip' }, { ...CLIP, 'data/laps.jsonl': saved });
    finishLap(1);
    expect(session.stored.map(({ player }) => player)).toEqual(['Ann']);
    world.restart();
    world.run(1);
    expect(world.server.console('pi laps').match(/\w+(?=, [CD])/g)).toEqual(['A', 'Ann', 'B']);
  });
});

it("lists each driver's best lap, by class and page", () => {
  const laps = Array.from({ length: 10 }, (_, i) => ({ player: `P${i}`, timeS: 70 - i }));
  const extra = [
    { player: 'P0', timeS: 50, pi: 250, model: 'coupe' },
    { player: 'P1', timeS: 10, track: 'Other' },
  ];
  const { ann } = onTrack({ track: 'Clip' }, { ...CLIP, 'data/laps.jsonl': lapFile([...laps, ...extra]) });
  expect(ann.say('/pi laps').slice(0, 3)).toEqual([
    'Clip (1/2)',
    '1. 0:50.000  P0, B 250, coupe',
    '2. 1:01.000  P9, C 120, hatch',
  ]);
  expect(ann.say('/pi laps 2').at(-1)).toBe('10. 1:09.000  P1, C 120, hatch');
  expect(ann.say('/pi laps c 2').at(-1)).toBe('10. 1:10.000  P0, C 120, hatch');
  expect([...ann.say('/pi laps A'), ...ann.say('/pi laps Z')]).toEqual([
    'Clip: No laps yet.',
    '/pi laps [D|C|B|A] [PAGE]',
  ]);
});

describe('fairness', () => {
  function season(drives = (driver, car) => driver + car >= 0) {
    const [random, rater] = [new Random(3), raterFor(PRESETS.circuit)];
    const specs = Array.from({ length: 15 }, (_, i) =>
      completeSpec({ massKg: 1300, powerKw: 45 + 15 * i, grip: random.between(0.9, 1.3), drivetrain: 'RWD' }),
    );
    const laps = Array.from({ length: 12 }, () => random.normal(0.03)).flatMap((skill, driver) =>
      specs.flatMap((spec, car) => {
        const timeS =
          80 * Math.exp(logTimeRatio(spec, rater) + skill + random.normal(0.005) + ({ 0: 0.03, 7: -0.02 }[car] ?? 0));
        return drives(driver, car) ? [{ player: `P${driver}`, model: `m${car}`, spec, timeS }] : [];
      }),
    );
    return lapFile([...laps, { player: 'P0', model: 'rare', timeS: 80 }]);
  }

  it('names the models that are off, changes nothing, and is content once its advice is taken', () => {
    const world = worldWith(season());
    const answer = world.server.console('pi fairness');
    expect(answer).toMatch(/PI leaves [01]\.\d% of lap time unexplained, and power-to-weight [2-9]\.\d%/);
    expect(answer).toMatch(
      /m7 runs [12]\.\d% faster than its PI \(95% interval 1\.\d% to 2\.\d%, 12 drivers\)\. To correct it: pi adjust m7 \+1[3-8]\n/,
    );
    expect(answer).toMatch(/m0 runs [23]\.\d% slower/);
    expect(answer).toContain('The laps cannot tell for rare.');
    expect(world.server.console('pi get adjustments')).not.toContain('m7');
    for (const command of answer.match(/pi adjust .*/g)) world.server.console(command);
    expect(world.server.console('pi fairness')).toContain('No model is clearly off its PI, of 15 judged.');
  });

  it('advises nothing where each driver has one car, or there are no laps', () => {
    const answer = worldWith(season((driver, car) => driver % 4 === car)).server.console('pi fairness');
    expect(answer).toContain('cannot tell a quick car from a quick driver');
    expect(answer).not.toMatch(/adjust|unexplained/);
    expect(newWorld().server.console('pi fairness')).toContain('No laps are stored yet');
  });

  it('gives the same answer later, where one slice is not enough', () => {
    const expected = worldWith(season()).server.console('pi fairness').split('\n');
    const world = worldWith(season(), { clockStepS: 0.001 });
    expect(world.server.console('pi fairness')).toBe('Working on it. The answer follows.');
    world.run(30);
    expect(world.server.log.slice(-expected.length)).toEqual(expected.map((line) => `[Scrutineer] ${line}`));
  });
});
