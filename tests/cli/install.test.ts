import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { builtMod } from '../../src/sandbox/built';
import { cliIn } from '../support/cli';

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();

describe('install', () => {
  it("puts the mod in the server's resource folder, with no config", () => {
    const { run, folder } = cliIn({ 'srv/ServerConfig.toml': '[General]\nResourceFolder = "Mods"' });
    expect(run('install', 'srv')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining('Installed'),
    });
    expect(filesIn(path.join(folder, 'srv/Mods'))).toEqual([
      'Client/Scrutineer.zip',
      'Server/Scrutineer/config/config.schema.json',
      'Server/Scrutineer/main.lua',
    ]);
  });

  it.each(['', '\r\n', '# nothing yet\n'])('takes the default folder where ServerConfig.toml is %j', (text) => {
    const { run, folder } = cliIn({ 'srv/ServerConfig.toml': text });
    expect(run('install', 'srv').stderr).toBe('');
    expect(filesIn(folder)).toContain('srv/Resources/Server/Scrutineer/main.lua');
  });

  it.each([
    ['Env', 'srv/Env'],
    ['', 'srv/Mods'],
  ])('takes BEAMMP_RESOURCE_FOLDER="%s" as the server does', (value, resources) => {
    vi.stubEnv('BEAMMP_RESOURCE_FOLDER', value);
    onTestFinished(() => void vi.unstubAllEnvs());
    const { run, folder } = cliIn({ 'srv/ServerConfig.toml': '[General]\nResourceFolder = "Mods"' });
    run('install', 'srv');
    expect(filesIn(folder).filter((name) => name.endsWith('main.lua'))).toEqual([
      `${resources}/Server/Scrutineer/main.lua`,
    ]);
  });

  it('upgrades a renamed plugin in place, and keeps config and data', () => {
    const kept = {
      'Resources/Server/PI/config/config.json': '{"limit": 5}',
      'Resources/Server/PI/data/garage.jsonl': 'x\n',
    };
    const { run, read, folder } = cliIn({ ...kept, 'Resources/Server/PI/main.lua': `${builtMod().plugin}-- older` });
    expect(run('install', '.').stdout).toContain('Upgraded');
    expect([read('Resources/Server/PI/main.lua'), ...Object.keys(kept).map(read)]).toEqual([
      builtMod().plugin,
      ...Object.values(kept),
    ]);
    expect(fs.readdirSync(path.join(folder, 'Resources/Server'))).toEqual(['PI']);
  });

  it.each([
    ['nowhere', 'nowhere: there is no such file or folder'],
    ['broken', 'ServerConfig.toml: line 1'],
  ])('fails on %s, and writes nothing', (server, cause) => {
    const { run, folder } = cliIn({ 'broken/ServerConfig.toml': '[General' });
    expect(run('install', server)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    expect(filesIn(folder)).toEqual(['broken/ServerConfig.toml']);
  });
});
