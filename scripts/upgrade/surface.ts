import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Library from '../../src/core';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import type { World } from '../../src/sandbox/world';

// What a program can rely on, as lists of names. They are taken in the same way from a release and from this checkout.

/** Between them, these use every flag of release 1.0. */
export const COMMAND_LINES = [
  'rate cars.csv --formula wet --json',
  'explain cars.csv --car Microcar --limit 5 --formula wet --json',
  'explain cars.csv --car Microcar --sweep power --from 20 --to 40 --steps 3 --json',
  'compare cars.csv --car Microcar --car 2 --track track.csv --formula wet --json',
  'calibrate laps.csv --cars cars.csv --seed 2 --formula circuit --out league.json --json',
  'lap cars.csv --car Microcar --track track.csv --trace trace.csv --formula league.json --save-formula harbour.json --share 0.5 --json',
  'check harbour.json --json',
  'check config.json --formula harbour.json --json',
  'probe snapshot.json --formula wet --json',
  'workbench --no-open',
  'install .',
];

/** "cars[].pi: number" for each value in it. */
export function keysOf(value: unknown, at: string): string[] {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return [`${at}: ${typeof value}`];
  const keys = Object.entries(value).flatMap(([key, item]) =>
    keysOf(item, Array.isArray(value) ? `${at}[]` : `${at}.${key}`),
  );
  return [...new Set(keys)].sort();
}

export function runCli(root: string, folder: string, line: string): string {
  const args = [path.join(root, 'dist/cli.js'), ...line.split(' ')];
  return execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
}

/** `folder` has the examples of the release's docs, and gets what the commands write. A refused flag throws. */
export function cliSurface(root: string, folder: string): string[] {
  fs.writeFileSync(path.join(folder, 'snapshot.json'), JSON.stringify(SAMPLES.coupe));
  fs.writeFileSync(path.join(folder, 'config.json'), '{ "limit": "B" }');
  fs.mkdirSync(path.join(folder, 'Resources'), { recursive: true });
  const commands = [...runCli(root, folder, '--help').matchAll(/^ {2}([a-z]+|-\w, --\w+)/gm)].map(([, name]) => name);
  const keys = COMMAND_LINES.flatMap((line) => {
    const output = runCli(root, folder, line);
    return line.endsWith('--json') ? keysOf(JSON.parse(output), line.split(' ')[0]) : [];
  });
  const [columns] = fs.readFileSync(path.join(folder, 'trace.csv'), 'utf8').split(/\r?\n/);
  return [...new Set([...commands, ...keys, ...columns.split(',').map((name) => `--trace: ${name}`)])];
}

export async function librarySurface(root: string): Promise<string[]> {
  const entry = path.join(root, 'dist/core/index');
  const library = (await import(pathToFileURL(`${entry}.js`).href)) as typeof Library;
  const lists = [...fs.readFileSync(`${entry}.d.ts`, 'utf8').matchAll(/\{(.*?)\}/gs)];
  const names = lists.flatMap(([, list]) => list.split(',').map((name) => name.replace('type ', '').trim()));
  const formula = library.PRESETS.circuit;
  const [spec, rater] = [
    library.completeSpec({ massKg: 1400, powerKw: 300, drivetrain: 'RWD' }),
    library.raterFor(formula),
  ];
  const answers = {
    PRESETS: library.PRESETS,
    completeSpec: spec,
    classOf: library.classOf(250, formula),
    topOfClass: library.topOfClass('B', formula),
    predict: library.predict(spec),
    rate: library.rate(spec, rater),
    readFormula: [library.readFormula({ base: 'wet' }), library.readFormula(1)],
    readSpec: [library.readSpec(spec), library.readSpec(1)],
    sensitivities: library.sensitivities(spec, rater),
    subScores: library.subScores(spec, formula),
    wayToLimit: [150, 400].map((limit) => library.wayToLimit(spec, rater, limit)),
  };
  return [...names, ...Object.entries(answers).flatMap(([name, answer]) => keysOf(answer, name))];
}

/** Needs the evening's players, and changes its limit. */
export function pluginSurface({ server, players }: World): string[] {
  const ask = (event: string, ...values: unknown[]): string[] =>
    keysOf(JSON.parse(server.fire(event, ...values)[0] as string), event);
  const cars = [...players.values()].flatMap((player) => player.cars);
  const entries = (server.read('data/log.jsonl') ?? '').trim().split('\n');
  const keys = [
    ...(server.console('pi help') ?? '').split('\n').map((line) => /^pi( [a-z]+(?=[ :]))*/.exec(line)?.[0] ?? ''),
    ...cars.flatMap(({ owner, vid }) => ask('ScrutineerGetRating', owner.pid, vid)),
    ...ask('ScrutineerGetRating', 99, 0),
    ...ask('ScrutineerGetRules'),
    ...ask('ScrutineerSetLimit', 'B'),
    ...server.pluginEvents.flatMap(({ name, data }) => keysOf(data, name)),
    ...entries
      .map((line) => JSON.parse(line) as { kind: string })
      .flatMap((entry) => keysOf(entry, `log ${entry.kind}`)),
  ];
  return [...new Set(keys)];
}
