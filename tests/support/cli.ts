import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../src/sandbox/built';
import { scratchFolder } from './needs';

/** The built command line, in a folder of its own that holds `files`. */
export function cliIn(files = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(
      path.join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  const run = (...args) =>
    spawnSync(process.execPath, [path.join(ROOT, 'dist/cli.js'), ...args], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
  const json = (...args) => JSON.parse(run(...args, '--json').stdout);
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  return { folder, run, json, read };
}

export const example = (name) => path.join(ROOT, 'docs/examples', name);
