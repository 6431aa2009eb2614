import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { settingsPage, settingsSchema } from '../../../scripts/docs/settings';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { arrive, logged, newWorld, rulesOf, withCar } from '../../support/world';

const CLEAN = '{\n  "limit": 120,\n  "admins": ["Zoë"]\n}\n';
const get = (world, key) => world.server.console(`pi get ${key}`);

describe('the config file', () => {
  it.each([
    ['a byte order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
    ['UTF-16, big-endian and unmarked', Buffer.from(CLEAN, 'utf16le').swap16()],
    ['Latin-1', Buffer.from(CLEAN, 'latin1')],
    ['comments and trailing commas', '// mine\n{"limit": 120, /* me */ "admins": ["Zo\\u00eb",],}'],
    [
      'quoted numbers, other letter case and a lone admin',
      '{"Limit": "120", "ADMINS": "Zoë", "Mode": "Freeze", "prefix": null}',
    ],
  ])('reads as meant with %s', (_, config) => {
    const world = newWorld({ config });
    expect([rulesOf(world).limit, get(world, 'admins'), world.server.log.length]).toEqual([
      120,
      'admins is ["Zoë"].',
      1,
    ]);
  });

  it('applies within seconds of being saved, and is never rewritten', () => {
    const { world, car } = withCar(SAMPLES.hotHatch);
    world.saveConfig(CLEAN);
    world.run(2.5);
    expect(car.isFrozen).toBe(true);
    world.server.console('pi limit 500');
    world.restart();
    expect(world.server.read('config/config.json')).toBe(CLEAN);
  });

  it('gets a "did you mean" for an unknown key, and the rest applies', () => {
    const world = newWorld({ config: '{\n"limit": 120,\n"admin": ["Ann"]}' });
    expect(logged(world, /unknown/)).toEqual([
      '[Scrutineer] config/config.json: line 3: unknown key "admin"; did you mean "admins"?',
    ]);
    expect(rulesOf(world).limit).toBe(120);
  });

  it.each([
    ['{\n"limit": 50\n"mode": "off"}', 'line 3: expected a comma or }, found "mode": "off"}'],
    ['{\n"mode": "off",\n"limit": "high"}', 'line 3: limit must be a whole number from 0 to 999'],
    ['{\n"schedule": [{"name": "x", "when": "soon", "limit": 5}]}', 'line 2: schedule[0].when must be like'],
    ['{"version": 2}', 'version is 2, but this Scrutineer reads up to 1'],
    ['', 'the file is empty'],
    ['['.repeat(40_000), 'nested more than 16 levels deep'],
    [' '.repeat(70_000), 'it is larger than 64 kB'],
  ])('keeps the last good rules when broken (%#), through a restart too', (broken, cause) => {
    const world = newWorld({ config: CLEAN });
    world.saveConfig(broken);
    world.run(10, 0.1);
    expect(logged(world, /config\.json/)).toEqual([expect.stringContaining(cause)]);
    expect(world.server.console('pi status')).toContain(cause);
    world.restart();
    expect([rulesOf(world).limit, get(world, 'admins')]).toEqual([120, 'admins is ["Zoë"].']);
  });

  it('has a reference page and a schema that cover the first file', () => {
    expect(fs.readFileSync('docs/settings.md', 'utf8').replaceAll('\r\n', '\n')).toBe(settingsPage());
    const { $schema, version, ...written } = JSON.parse(newWorld().server.read('config/config.json'));
    const { properties } = JSON.parse(fs.readFileSync(`lua-out/Resources/Server/Scrutineer/config/${$schema}`, 'utf8'));
    expect(properties).toEqual(settingsSchema().properties);
    const defaults = Object.entries(properties).map(([key, schema]) => [key, schema.default ?? schema.const]);
    expect({ version, ...written }).toEqual(Object.fromEntries(defaults));
  });
});

describe('a change by command', () => {
  it('outlasts an edit of another setting, but not of its own', () => {
    const world = newWorld({ config: { limit: 120 } });
    world.server.console('pi limit 150');
    const limitAfter = (config) => {
      world.saveConfig(config);
      world.run(3, 0.1);
      return rulesOf(world).limit;
    };
    expect([{ limit: 120, mode: 'warn' }, { limit: 130 }, { limit: 120 }].map(limitAfter)).toEqual([150, 130, 120]);
  });

  it('yields to an edit made while the server was down', () => {
    const world = newWorld({ config: { limit: 120 } });
    world.server.console('pi limit 150');
    world.saveConfig({ limit: 130 });
    world.restart();
    expect(rulesOf(world).limit).toBe(130);
  });

  it('is whole or absent after a kill at any write, and nothing earlier is lost', () => {
    const limits = Array.from({ length: 8 }, (_, writesLeft) => {
      const world = newWorld();
      world.server.console('pi mode warn');
      world.server.call('setDisk', false, writesLeft);
      world.server.console('pi limit 50');
      world.run(0.2);
      world.server.log.length = 0;
      world.restart();
      expect([rulesOf(world).mode, logged(world, /cannot/i)]).toEqual(['warn', []]);
      return rulesOf(world).limit;
    });
    expect(limits).toEqual([199, 199, 199, 50, 50, 50, 50, 50]);
  });

  it('sets a data file that it cannot read aside', () => {
    const world = newWorld({ files: { 'data/changes.json': '{"version": 7}' } });
    world.server.console('pi limit 50');
    expect(world.server.read(world.server.files().find((file) => file.endsWith('.unread')))).toBe('{"version": 7}');
  });
});

describe('the log', () => {
  it('has verdicts and admin actions as JSON lines', () => {
    const { world, ann } = withCar();
    ann.say('/pi exempt model "a\\b');
    const entries = world.server
      .read('data/log.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(entries).toMatchObject([
      {
        version: 1,
        kind: 'verdict',
        player: 'Ann',
        model: 'coupe',
        state: 'over',
        hold: true,
        time: expect.stringMatching(/^2027-01-0\dT.*Z$/),
      },
      { kind: 'admin', by: 'Ann', command: 'exempt model "a\\b' },
    ]);
  });

  it('is bounded', () => {
    const world = newWorld({ files: { 'data/log.jsonl': '{}\n'.repeat(350_000), 'data/log.1.jsonl': 'old' } });
    for (const limit of [1, 2]) {
      world.server.console(`pi limit ${limit}`);
      world.run(0.2);
    }
    expect(world.server.files().filter((file) => file.includes('log'))).toEqual(['data/log.1.jsonl', 'data/log.jsonl']);
    expect([
      world.server.read('data/log.jsonl').length < 1000,
      world.server.read('data/log.1.jsonl').length > 1e6,
    ]).toEqual([true, true]);
  });
});

describe('coming from UIMPI', () => {
  const theirs = {
    max_performance_rating: 140,
    display_offset: 2,
    admins: ['Ann', 'Player_name'],
    vote_enabled: true,
    vote_duration: 45,
    vote_options: [80, 140],
  };
  const files = { '../UIMPI/config.json': JSON.stringify(theirs) };

  it('imports its settings on first start, with its formula', () => {
    const world = newWorld({ files });
    const expected = {
      limit: 140,
      formula: 'uimpi',
      admins: ['Ann'],
      voteEnabled: true,
      voteDurationS: 45,
      voteOptions: [80, 140],
    };
    expect(JSON.parse(world.server.read('config/config.json'))).toMatchObject(expected);
    expect(arrive(world, 'Ann').say('/startvote')[0]).toBe('The vote runs for 45 s.');
    expect(logged(world, /still installed/)).toEqual([]);
  });

  it('imports in a read-only folder too, but never over a config of ours', () => {
    expect(rulesOf(newWorld({ files, isReadOnly: true })).limit).toBe(140);
    expect(rulesOf(newWorld({ files, config: {} })).limit).toBe(199);
  });

  it('warns while UIMPI still runs, and of what it cannot import', () => {
    const world = newWorld({
      files: { '../UIMPI/main.lua': 'print("hi")', '../UIMPI/config.json': '{"max_performance_rating": "lots"}' },
    });
    expect(
      logged(world, /UIMPI is still installed|Not imported from UIMPI: max_performance_rating must be/),
    ).toHaveLength(2);
  });
});
