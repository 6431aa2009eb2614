// Installs the packages and builds, each only if needed. Plain JavaScript, since it runs before anything is installed.
// It writes to standard error alone, so that a command's JSON stays clean.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const inRoot = (name) => path.join(root, name);

function run(command, args, shell) {
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(status ?? 1);
}

function filesIn(name) {
  if (!fs.statSync(inRoot(name)).isDirectory()) return [name];
  return fs
    .readdirSync(inRoot(name))
    .sort()
    .flatMap((entry) => filesIn(path.join(name, entry)));
}

function fingerprint(names) {
  const hash = createHash('sha1');
  for (const file of names.filter((name) => fs.existsSync(inRoot(name))).flatMap(filesIn)) {
    hash.update(file).update(fs.readFileSync(inRoot(file)));
  }
  return hash.digest('hex');
}

const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(inRoot('package.json'), 'utf8'));
if (
  Object.keys({ ...dependencies, ...devDependencies }).some((name) => !fs.existsSync(inRoot(`node_modules/${name}`)))
) {
  run('npm', ['ci', '--include=dev', '--ignore-scripts', '--global=false'], process.platform === 'win32');
}

// Of the outputs too, so that a deleted or edited one is built again.
const TRACKED = [
  'src',
  'ui-app',
  'scripts',
  'package.json',
  'tsconfig.base.json',
  'docs/examples/cars.csv',
  'lua-out/Resources',
  'lua-out/workbench.html',
  'dist/cli.js',
  'dist/core',
  'dist/sandbox.lua',
];
const stampPath = inRoot('dist/.stamp');
if (
  process.argv.includes('--rebuild') ||
  !fs.existsSync(stampPath) ||
  fs.readFileSync(stampPath, 'utf8') !== fingerprint(TRACKED)
) {
  run(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], false);
  fs.writeFileSync(stampPath, fingerprint(TRACKED));
}
