import { readSpec } from '../../core/assume';
import { parseJson } from '../../core/data/json-parse';
import { writeJson } from '../../core/data/json-write';
import { flag, formatVersion, ignoreKey, optional, orElse, record, text } from '../../core/data/readers';
import type { Aero } from '../../core/live/seen';
import type { Formula } from '../../core/rating/formula';
import { rate } from '../../core/rating/rate';
import type { Spec } from '../../core/spec';
import { MAX_CONFIG_BYTES } from '../../protocol/car-names';
import { DATA_FOLDER, readBytes, rename, writeBytes } from '../host/files';
import { logLine } from '../host/host';
import { startJob, type Job } from '../host/jobs';
import { rules } from '../rules/in-force';
import { currentRater, piOf } from '../rules/ratings';

const GARAGE_VERSION = 2;
const PATH = `${DATA_FOLDER}/garage.jsonl`;
const MAX_BUILDS = 2000;
const MAX_FILE_BYTES = 8 * 1024 * 1024;

/** Dropped together, so that the file is rewritten rarely. */
const EVICTED_AT_ONCE = 100;
const LINES_PER_WRITE = 50;
const MEASURED_KEY = ',"measured":';

/** What a build is called. */
export interface Label {
  model: string;
  config: string;
  /** Whether it is that configuration unchanged. Release 1.0 did not say. */
  isStock?: boolean;
}

/** The spec is kept only as its line of the file, which takes a third of the memory. */
export interface Build extends Label {
  /** Without what was measured. */
  line: string;
  /** The end of its line that holds the measured aero. */
  measured?: string;
  /** Rises each time that any build is seen. */
  seen: number;
  pi?: number;
  ratedWith?: Formula;
}

const readLine = record<{ version: number; model: string; config: string; stock?: boolean; spec: Spec }>(
  {
    version: formatVersion(GARAGE_VERSION),
    model: text(100),
    config: orElse(text(MAX_CONFIG_BYTES), ''),
    stock: optional(flag),
    spec: readSpec,
  },
  ignoreKey,
);

const builds = new LuaMap<string, Build>();

/** Oldest first. Kept in order, since sorting it would take half of what a handler may. */
const byAge: Build[] = [];
let lastSeen = 0;
let needsRewrite = false;

function unlist(build: Build): void {
  let place = byAge.length;
  while (place > 0 && byAge[place - 1] !== build) place--;
  if (place > 0) table.remove(byAge, place);
}

function touch(line: string): Build {
  const build = builds.get(line) ?? { line, seen: 0, model: '', config: '' };
  if (builds.has(line)) unlist(build);
  builds.set(line, build);
  byAge.push(build);
  lastSeen++;
  build.seen = lastSeen;
  return build;
}

export function allBuilds(): Build[] {
  return byAge.slice();
}

export function lastSighting(): number {
  return lastSeen;
}

export function buildsSeenAfter(sighting: number): Build[] {
  return byAge.filter(({ seen }) => seen > sighting);
}

export function specOf({ line }: Build): Spec | undefined {
  const json = parseJson(line);
  const read = json.ok ? readLine(json.value, '') : json;
  return read.ok ? read.value.spec : undefined;
}

function fileLine({ line, measured }: Build): string {
  return `${measured === undefined ? line : line.substring(0, line.length - 1) + measured}\n`;
}

function* rewrite(): Job {
  if (byAge.length > MAX_BUILDS)
    for (const { line } of byAge.splice(0, byAge.length - MAX_BUILDS + EVICTED_AT_ONCE)) builds.delete(line);
  const kept = allBuilds();
  let isWritten = true;
  const write = (bytes: string, mode: 'wb' | 'ab'): void => {
    isWritten &&= writeBytes(`${PATH}.tmp`, bytes, mode) !== false;
  };
  yield () => write('', 'wb');
  for (let from = 0; from < kept.length; from += LINES_PER_WRITE) {
    yield () =>
      write(
        kept
          .slice(from, from + LINES_PER_WRITE)
          .map((build) => fileLine(build))
          .join(''),
        'ab',
      );
  }
  yield () => {
    if (isWritten) rename(`${PATH}.tmp`, PATH);
    needsRewrite = false;
  };
}

function rerate(build: Build): void {
  build.ratedWith = rules().formula;
  const json = parseJson(build.line);
  const read = json.ok ? readLine(json.value, '') : json;
  if (read.ok) {
    build.model = read.value.model;
    build.config = read.value.config;
    build.isStock = read.value.stock;
    build.pi = rate(read.value.spec, currentRater()).pi;
  } else if (!json.ok) {
    // Cut short by a kill. A line that is JSON may be from a later release, and is kept.
    builds.delete(build.line);
    unlist(build);
    needsRewrite = true;
  }
}

function* tidy(): Job {
  if (needsRewrite) yield* rewrite();
  for (const build of allBuilds()) if (build.ratedWith !== rules().formula) yield () => rerate(build);
  if (needsRewrite) yield* rewrite();
}

/** Brings every PI up to the current formula, and the file down to its limit. */
export function tidyGarage(): void {
  startJob('garage', tidy());
}

export function openGarage(): void {
  const bytes = readBytes(PATH, MAX_FILE_BYTES);
  if (!bytes.ok) {
    logLine(`data/garage.jsonl is set aside as garage.jsonl.unread: ${bytes.error}.`);
    rename(PATH, `${PATH}.unread`);
    return;
  }
  const content = bytes.value ?? '';
  const lines = content.split('\n').filter((line) => line !== '');
  for (const line of lines) {
    const at = line.indexOf(MEASURED_KEY);
    const build = touch(at < 0 ? line : `${line.substring(0, at)}}`);
    if (at >= 0 && line.endsWith('}}')) build.measured = line.substring(at);
  }
  needsRewrite =
    byAge.length > MAX_BUILDS || lines.length > byAge.length || (content !== '' && !content.endsWith('\n'));
}

function lineOf({ model, config, isStock }: Label, spec: Spec): string {
  return writeJson({ version: GARAGE_VERSION, model, config, stock: isStock, spec });
}

function save(build: Build): void {
  needsRewrite ||= byAge.length > MAX_BUILDS;
  // A rewrite under way would miss this line, so it starts again.
  if (needsRewrite) tidyGarage();
  else writeBytes(PATH, fileLine(build), 'ab');
}

export function parkInGarage(label: Label, spec: Spec, ratingKey: string): void {
  const line = lineOf(label, spec);
  const isNew = !builds.has(line);
  const build = touch(line);
  [build.model, build.config, build.isStock] = [label.model, label.config, label.isStock];
  [build.pi, build.ratedWith] = [piOf(spec, ratingKey), rules().formula];
  if (isNew) save(build);
}

/** Keeps a build's first result. Its line is written again, and the earlier one goes at the next rewrite. */
export function noteMeasuredAero(label: Label, spec: Spec, aero: Aero): void {
  const build = builds.get(lineOf(label, spec));
  if (build === undefined || build.measured !== undefined) return;
  build.measured = `${MEASURED_KEY}${writeJson(aero)}}`;
  save(build);
}
