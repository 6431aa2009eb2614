import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cliIn } from '../support/cli';
import { newWorld } from '../support/world';

describe('check', () => {
  it('passes the config that the server writes, and one that names a formula beside it', () => {
    const { run } = cliIn({
      'first.json': newWorld().server.read('config/config.json'),
      'config/config.json': Buffer.from('\ufeff{"formula": "cup", // ours\n}', 'utf16le'),
      'config/cup.json': { base: 'wet' },
    });
    expect(['first.json', 'config/config.json', 'config/cup.json'].map((file) => run('check', file).stdout)).toEqual([
      'first.json is a valid config.\n',
      'config/config.json is a valid config.\n',
      'config/cup.json is a valid formula.\n',
    ]);
  });

  it.each([
    '{\n"limit": 1200}',
    '{"limit": 5 "mode": "off"}',
    '{"limt": 5}',
    '{"formula": "raly"}',
    '{"schedule": ["Friday 20:00-22:00, cup"]}',
  ])('says of %s what the server says', (config) => {
    const { status, stderr } = cliIn({ 'config/config.json': config }).run('check', 'config/config.json');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^config\/config.json: .{20}/)]);
    expect(newWorld({ config }).server.log[0]).toContain(stderr.trim());
  });

  it.each([
    ['{\n"factors": {\n"grip": 7}}', 'f.json: line 3: factors.grip must be a number from 0 to 3, not 7'],
    ['{"factrs": {}}', 'f.json: line 1: unknown key "factrs"; did you mean "factors"?'],
  ])('names the key of a bad formula', (text, error) => {
    expect(cliIn({ 'f.json': text }).json('check', 'f.json')).toEqual({
      ok: false,
      kind: 'formula',
      errors: [error],
      warnings: [],
    });
  });
});

it.each(['explain', 'compare', 'lap', 'calibrate', 'check'])('%s has help', (command) => {
  expect(cliIn().run(command, '--help').stdout).toMatch(/--formula[^]*--json/);
});

it('workbench says where its page is', () => {
  expect(fs.readFileSync(cliIn().run('workbench', '--no-open').stdout.trim(), 'utf8')).toContain(
    '<title>Scrutineer workbench',
  );
});
