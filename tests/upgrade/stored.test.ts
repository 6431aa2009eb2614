import { describe, expect, it } from 'vitest';
import { readBack } from '../../scripts/upgrade/evening';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { cliIn } from '../support/cli';
import { OLD } from '../support/release';
import { arrive, newWorld, spawn } from '../support/world';

function upgraded(changes = {}) {
  const world = newWorld({ files: { ...OLD.server, ...changes } });
  world.run(1);
  return world;
}

describe('the files of a 1.0 server', () => {
  it('give the same settings, events and garage, with no complaint', () => {
    const world = upgraded();
    expect(readBack(world)).toEqual(OLD.answers);
    expect(world.server.log).toEqual([expect.stringMatching(/Version .*: limit 210, formula harbour, mode freeze/)]);
  });

  it('lose nothing once the new plugin has written to them', () => {
    const world = upgraded();
    spawn(arrive(world, 'Eve'), SAMPLES.detunedCoupe);
    world.server.console('pi set graceS 20');
    world.run(3);
    world.restart();
    world.run(1);
    const { cars, ...settings } = readBack(world);
    expect({ ...settings, cars: OLD.answers.cars }).toEqual({ ...OLD.answers, 'get graceS': 'graceS is 20.' });
    expect(cars.split('\n')).toEqual(expect.arrayContaining(OLD.answers.cars.split('\n')));
    for (const [name, text] of Object.entries(OLD.server)) {
      if (name.endsWith('.jsonl')) expect(world.server.read(name).slice(0, text.length)).toBe(text);
      if (name.startsWith('config/')) expect(world.server.read(name)).toBe(text);
    }
    expect(world.server.files().filter((name) => name.endsWith('.unread'))).toEqual([]);
    expect(world.server.console('pi admin remove Ben')).toBe('Ben is no longer an admin.');
  });

  it('keep the last good rules while the config and the formula are broken', () => {
    expect(readBack(upgraded({ 'config/config.json': '{ "limit": ', 'config/harbour.json': '[' }))).toEqual(
      OLD.answers,
    );
  });
});

describe("a 1.0 player's preferences", () => {
  it('keep the open panel, and keep an app that they removed away', () => {
    const ann = arrive(upgraded(), 'Ann', { userFiles: OLD.game });
    spawn(ann, SAMPLES.hatch);
    ann.world.run(3);
    expect([ann.game.app.panel, ann.game.call('layoutApps')]).toEqual(['details', []]);
    expect(ann.game.call('userFiles')).toEqual(OLD.game);
  });
});

describe('the tools', () => {
  it('read a spec, an export, a garage and a formula of 1.0 whole, and rate them as it did', () => {
    const [exportPath, exported] = Object.entries(OLD.game).find(([name]) => name.includes('scrutineer-'));
    const { json } = cliIn({ ...OLD.server, ...OLD.tools, 'export.json': exported });
    const [probed] = JSON.parse(OLD.tools['spec.json']);
    expect(json('rate', 'spec.json')[0].score).toBeCloseTo(probed.score, 1);
    const rated = json('rate', 'spec.json', 'export.json', 'data/garage.jsonl', '--formula', 'config/harbour.json');
    const stored = [
      probed,
      ...`${exported}${OLD.server['data/garage.jsonl']}`
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ];
    expect(rated).toMatchObject(stored.map(({ spec }) => ({ spec: { ...spec, version: expect.any(Number) } })));
    // The export is named after its PI on the server, which adjusted that model.
    expect(exportPath).toContain(`hatch-${rated[1].pi - 5}.json`);
  });
});
