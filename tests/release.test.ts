import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../src/sandbox/built';
import { example } from './support/cli';
import { scratchFolder } from './support/needs';
import { car, rated } from './support/specs';

const node = (args, options = {}) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', ...options });

describe('the release zip', () => {
  it('has all that an admin needs and no config, and is the same in any time zone', () => {
    const [first, second] = ['UTC', 'Asia/Tokyo'].map((TZ) =>
      fs.readFileSync(node(['--import', 'tsx', 'scripts/release.ts'], { env: { ...process.env, TZ } }).trim()),
    );
    expect(first.equals(second)).toBe(true);
    expect(Object.keys(unzipSync(first))).toEqual([
      'INSTALL.txt',
      'LICENSE.txt',
      'Resources/Client/Scrutineer.zip',
      'Resources/Server/Scrutineer/config/config.schema.json',
      'Resources/Server/Scrutineer/main.lua',
      'workbench.html',
    ]);
  });
});

describe('the package', () => {
  it('runs from its own files and dependencies alone, and imports with types', () => {
    const project = scratchFolder();
    const installed = path.join(project, 'node_modules/scrutineer');
    const [{ files }] = JSON.parse(
      execSync('npm pack --dry-run --json --ignore-scripts', { cwd: ROOT, encoding: 'utf8' }),
    );
    for (const { path: file } of files) fs.cpSync(path.join(ROOT, file), path.join(installed, file));
    const { dependencies, bin } = JSON.parse(fs.readFileSync(path.join(installed, 'package.json'), 'utf8'));
    for (const name of Object.keys(dependencies))
      fs.symlinkSync(path.join(ROOT, 'node_modules', name), path.join(project, 'node_modules', name), 'junction');

    const inProject = (...args) => node(args, { cwd: project, stdio: 'pipe' });
    const cli = (...args) => inProject(path.join(installed, bin.scrutineer), ...args);
    expect([cli('demo'), cli('rate', example('cars.csv')), cli('install', '.')]).toEqual(
      ['frozen', 'Hypercar', 'Installed'].map((word) => expect.stringContaining(word)),
    );

    const program = `import { completeSpec, PRESETS, rate, raterFor, type Rating } from 'scrutineer';
      const rating: Rating = rate(completeSpec(${JSON.stringify(car())}), raterFor(PRESETS.circuit));
      // @ts-expect-error -- holds only if the types were found
      rating.class satisfies number;
      console.log(rating.pi);`;
    fs.writeFileSync(path.join(project, 'use.mts'), program);
    inProject(path.join(ROOT, 'node_modules/typescript/bin/tsc'), 'use.mts', '--strict', '--module', 'nodenext');
    expect(Number(inProject('use.mjs'))).toBe(rated(car()).pi);
  });
});
