import fs from 'node:fs';
import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { clientFilesIn, ROOT } from '../../src/sandbox/built';

const FOLDER = path.join(ROOT, 'tests/upgrade/1.0.0');

function filesIn(name, prefix = '') {
  const entries = fs.readdirSync(path.join(FOLDER, name), { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    entries
      .filter((entry) => path.extname(entry) !== '')
      .map((entry) => [prefix + entry.replaceAll('\\', '/'), fs.readFileSync(path.join(FOLDER, name, entry), 'utf8')]),
  );
}

const built = unzipSync(fs.readFileSync(path.join(FOLDER, 'mod.zip')));

/** Release 1.0, and what it wrote. */
export const OLD = {
  mod: {
    plugin: strFromU8(built['Server/Scrutineer/main.lua']),
    client: clientFilesIn(built['Client/Scrutineer.zip']),
  },
  server: filesIn('server'),
  game: filesIn('game', '/'),
  tools: filesIn('tools'),
  ...JSON.parse(fs.readFileSync(path.join(FOLDER, 'recorded.json'), 'utf8')),
};
