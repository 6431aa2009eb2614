// Records what a release wrote and offered, for tests/upgrade. Its argument is a built checkout of that release.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../src/sandbox/built';
import { loadPeer } from './bench/peer';
import { writeOutput, zip } from './build/output';
import { playEvening, readBack } from './upgrade/evening';
import { cliSurface, COMMAND_LINES, librarySurface, pluginSurface, runCli } from './upgrade/surface';

const release = path.resolve(process.argv[2]);
const work = fs.mkdtempSync(path.join(os.tmpdir(), 'scrutineer-'));
const version = runCli(release, work, '--version').trim();
const save = (name: string, content: Uint8Array | string): void =>
  writeOutput(path.join(ROOT, 'tests/upgrade', version, name), content);
const textOf = (name: string): string => fs.readFileSync(path.join(work, name), 'utf8');

for (const command of new Set(COMMAND_LINES.map((line) => line.split(' ')[0]))) {
  const used = COMMAND_LINES.filter((line) => line.startsWith(command)).flatMap((line) => line.split(' '));
  for (const [, flag] of runCli(release, work, `${command} --help`).matchAll(/^ {2}(--[\w-]+)/gm)) {
    if (!used.includes(flag)) throw new Error(`No line of COMMAND_LINES has ${command} ${flag}.`);
  }
}

const examples = path.join(release, 'docs/examples');
for (const name of fs.readdirSync(examples)) save(`tools/${name}`, fs.readFileSync(path.join(examples, name)));
fs.cpSync(examples, work, { recursive: true });
const cli = cliSurface(release, work);
save('tools/spec.json', runCli(release, work, 'probe snapshot.json --json'));

const resources = path.join(release, 'lua-out/Resources');
const modFiles = ['Client/Scrutineer.zip', 'Server/Scrutineer/main.lua'];
save('mod.zip', zip(Object.fromEntries(modFiles.map((name) => [name, fs.readFileSync(path.join(resources, name))]))));

const formulas = { 'league.json': textOf('league.json'), 'harbour.json': textOf('harbour.json') };
const world = playEvening(formulas, { mod: loadPeer(resources) });
if (world.faults.length > 0) throw new Error(world.faults.join('\n'));
for (const name of world.server.files()) if (name !== 'main.lua') save(`server/${name}`, world.server.read(name) ?? '');
const userFiles = world.players.get(0)?.game.call('userFiles') as Record<string, string>;
for (const [name, text] of Object.entries(userFiles)) save(`game${name}`, text);
const answers = readBack(world);
const surface = { library: await librarySurface(release), cli, plugin: pluginSurface(world) };
save('recorded.json', `${JSON.stringify({ answers, ...surface }, null, 1)}\n`);
fs.rmSync(work, { recursive: true });
