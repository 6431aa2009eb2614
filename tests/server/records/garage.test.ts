import { describe, expect, it } from 'vitest';
import { writeJson } from '../../../src/core/data/json-write';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { cliIn } from '../../support/cli';
import { car, rated, specOf } from '../../support/specs';
import { arrive, newWorld, spawn } from '../../support/world';

const lineFor = (i) =>
  `${writeJson({ version: 1, model: `m${i}`, config: 'base', spec: car({ powerKw: 50 + i / 10 }) })}\n`;
const linesOf = (world) => world.server.read('data/garage.jsonl').trim().split('\n');

function visited() {
  const world = newWorld();
  const ann = arrive(world, 'Ann');
  for (const name of ['hatch', 'hotHatch', 'coupe', 'detunedCoupe', 'hatch', 'trailer']) spawn(ann, SAMPLES[name]);
  return { world, cars: (filter = '') => world.server.console(`pi cars ${filter}`).split('\n').slice(1) };
}

const line = (name, label, preset?) => {
  const { pi, class: carClass } = rated(specOf(SAMPLES[name]), preset);
  return `${carClass} ${pi}  ${label}`;
};

describe('the garage', () => {
  it('lists the fastest legal builds, by class or model, after a restart too', () => {
    const { world, cars } = visited();
    world.restart();
    world.run(1);
    expect(cars()).toEqual([
      line('detunedCoupe', 'coupe street'),
      line('hotHatch', 'hatch sport'),
      line('hatch', 'hatch base'),
    ]);
    expect(cars('d')).toEqual([line('hatch', 'hatch base')]);
    expect(cars('COU')).toEqual([line('detunedCoupe', 'coupe street')]);
    expect(world.server.console('pi cars A')).toBe('No such legal build has been seen here yet.');
  });

  it('is re-rated when the formula changes', () => {
    const { world, cars } = visited();
    world.server.console('pi formula drag');
    world.run(1);
    expect(cars('hatch')).toEqual([line('hotHatch', 'hatch sport', 'drag'), line('hatch', 'hatch base', 'drag')]);
  });

  it('is a valid input of scrutineer rate', () => {
    const entries = cliIn({ 'garage.jsonl': visited().world.server.read('data/garage.jsonl') }).json(
      'rate',
      'garage.jsonl',
    );
    expect(entries.map(({ name }) => name)).toEqual(['hatch base', 'hatch sport', 'coupe turbo', 'coupe street']);
    expect(entries[2].pi).toBe(rated(specOf(SAMPLES.coupe)).pi);
  });

  it('keeps at most 2,000 builds, dropping the oldest, and pages through them', () => {
    const world = newWorld({
      files: { 'data/garage.jsonl': Array.from({ length: 2000 }, (_, i) => lineFor(i)).join('') },
    });
    const ann = arrive(world, 'Ann');
    spawn(ann, SAMPLES.hatch);
    const kept = linesOf(world);
    expect([kept.length, kept[0], kept.at(-1)]).toEqual([
      1900,
      lineFor(101).trim(),
      expect.stringContaining('"hatch"'),
    ]);
    const [first, second] = [ann.say('/pi cars'), ann.say('/pi cars 2')];
    expect([first.length, second[0]]).toEqual([9, expect.stringContaining('page 2 of 238')]);
    expect(second.filter((entry) => first.includes(entry))).toEqual([]);
  });

  it('drops a line that a kill cut short, and keeps one from a later release', () => {
    const world = newWorld({
      files: { 'data/garage.jsonl': `${lineFor(1)}{"version":99}\n${lineFor(2).slice(0, 50)}` },
    });
    spawn(arrive(world, 'Ann'), SAMPLES.hatch);
    expect(linesOf(world).map((text) => JSON.parse(text).model)).toEqual(['m1', undefined, 'hatch']);
  });
});
