import { readSpec } from '../../core/assume';
import { parseJson } from '../../core/data/json-parse';
import { lapLine, readLapFacts, trackKeyOf, type Lap, type LapFacts } from '../../core/laps/lap';
import type { Formula } from '../../core/rating/formula';
import type { Spec } from '../../core/spec';
import { DATA_FOLDER, readPart, rename, sizeOf, writeBytes } from '../host/files';
import { logLine } from '../host/host';
import { outside, pause, pauseNow, queueTask } from '../host/jobs';

// data/laps.jsonl. Only best laps are held in memory.

const PATH = `${DATA_FOLDER}/laps.jsonl`;

/** The latest laps are kept, and every best lap however old. */
const KEPT_LAPS = 5000;

/** Dropped together, so that the file is rewritten rarely. */
const DROPPED_AT_ONCE = 1000;
const CHUNK_BYTES = 32 * 1024;
const MAX_LINE_BYTES = 8 * 1024;
const SPEC_PATTERN = '"spec"%s*:%s*(%b{})';

/** One driver's best lap on one track, in one configuration of one model in one class. */
export interface Best {
  lap: LapFacts;
  line: string;
  rated?: { formula: Formula; score: number; pace: number; kwPerKg: number };
}

const bests: Best[] = [];
const byKey = new LuaMap<string, Best>();

/** Those of the best laps, and those that this release cannot read. */
const keptLines = new LuaSet<string>();
let lineCount = 0;
let tidyAtCount = Infinity;
let endsWhole = false;

/** In the order of each one's first lap. It only ever grows. */
export function allBests(): readonly Best[] {
  return bests;
}

function note(lap: LapFacts, line: string): Best | undefined {
  const kind = `${lap.class ?? ''} ${lap.isSuspect === true}`;
  const key = `${trackKeyOf(lap)}\n${lap.player}\n${lap.model}\n${lap.config}\n${kind}`;
  const known = byKey.get(key);
  if (known !== undefined && known.lap.timeS <= lap.timeS) return undefined;
  const best = known ?? { lap, line };
  if (known === undefined) bests.push(best);
  else keptLines.delete(known.line);
  [best.lap, best.line] = [lap, line];
  best.rated = undefined;
  byKey.set(key, best);
  keptLines.add(line);
  return best;
}

export function specOf({ line }: Best): Spec | undefined {
  const json = parseJson(string.match(line, SPEC_PATTERN)[0] ?? '');
  const spec = json.ok ? readSpec(json.value) : json;
  return spec.ok ? spec.value : undefined;
}

/** In a task. `use` gets whole lines; what is returned is where the unused end of the file starts. */
function readLines(use: (lines: string[]) => void): number | undefined {
  let [atByte, rest] = [0, ''];
  for (;;) {
    pauseNow();
    const part = readPart(PATH, atByte, CHUNK_BYTES);
    if (!part.ok || rest.length > 32 * CHUNK_BYTES) return undefined;
    if (part.value === '') return atByte - rest.length;
    atByte += part.value.length;
    const lines = (rest + part.value).split('\n');
    rest = lines.pop() ?? '';
    use(lines);
  }
}

function restFrom(atByte: number): string | undefined {
  const rest = readPart(PATH, atByte, Math.max((sizeOf(PATH) ?? 0) - atByte, 1));
  return rest.ok ? rest.value : undefined;
}

/** In a task. Laps that end meanwhile go on the old file, whose end is copied in the same step as the rename. */
function dropOldLaps(): void {
  const oldCount = lineCount - KEPT_LAPS;
  let [index, dropped] = [0, 0];
  const write = (bytes: string, mode: 'wb' | 'ab'): boolean => writeBytes(`${PATH}.tmp`, bytes, mode) !== false;
  let isWritten = outside(() => write('', 'wb'));
  const endByte = readLines((lines) => {
    const kept = lines.filter((line) => index++ >= oldCount || keptLines.has(line));
    dropped += lines.length - kept.length;
    if (kept.length > 0) isWritten &&= outside(() => write(`${kept.join('\n')}\n`, 'ab'));
  });
  outside(() => {
    const rest = endByte === undefined ? undefined : restFrom(endByte);
    if (isWritten && rest !== undefined && write(rest, 'ab') && rename(`${PATH}.tmp`, PATH)) lineCount -= dropped;
  });
  tidyAtCount = lineCount + DROPPED_AT_ONCE;
}

function tidyIfDue(): void {
  if (lineCount < tidyAtCount) return;
  tidyAtCount = Infinity;
  queueTask('laps', dropOldLaps);
}

/** The spec is cut out unread, which makes a start five times quicker. Returns why the line is no lap. */
function load(line: string): string | undefined {
  if (line.length > MAX_LINE_BYTES) return 'it is too long';
  const [facts] = string.gsub(line.startsWith('\uFEFF') ? line.substring(3) : line, SPEC_PATTERN, '"spec":0', 1);
  const json = parseJson(facts);
  const lap = json.ok ? readLapFacts(json.value, '') : json;
  if (lap.ok) note(lap.value, line);
  return lap.ok ? undefined : lap.error.replace('line 1: ', '');
}

export function openHistory(): void {
  if (sizeOf(PATH) === undefined) {
    tidyAtCount = KEPT_LAPS + DROPPED_AT_ONCE;
    return;
  }
  queueTask('laps', () => {
    let [count, unread] = [0, 0];
    let first: string | undefined;
    const take = (line: string): void => {
      pause();
      count++;
      const error = string.find(line, '%S')[0] === undefined ? undefined : load(line);
      if (error === undefined) return;
      keptLines.add(line);
      unread++;
      first ??= `line ${count}: ${error}`;
    };
    const endByte = readLines((lines) => lines.forEach((line) => take(line)));
    // Without every best lap known, nothing may be dropped.
    if (endByte === undefined)
      return outside(() => logLine('data/laps.jsonl cannot be read. New laps are still added to it.'));
    const rest = restFrom(endByte) ?? '';
    if (rest !== '') take(rest);
    [lineCount, tidyAtCount] = [count, KEPT_LAPS + DROPPED_AT_ONCE];
    outside(() => {
      if (first !== undefined) logLine(`data/laps.jsonl: lines skipped and kept: ${unread}. The first is ${first}.`);
      tidyIfDue();
    });
  });
}

/** A kill may have cut the last line short, and the next must not join it. */
function lineBreakOwed(): string {
  const sizeBytes = sizeOf(PATH) ?? 0;
  const last = sizeBytes === 0 ? undefined : readPart(PATH, sizeBytes - 1, 1);
  return last === undefined || (last.ok && last.value === '\n') ? '' : '\n';
}

/** Returns its line, and its entry if it is a best lap. */
export function storeLap(lap: Lap): { line: string; best?: Best } {
  const line = lapLine(lap);
  endsWhole = writeBytes(PATH, `${endsWhole ? '' : lineBreakOwed()}${line}\n`, 'ab') !== false;
  if (endsWhole) lineCount++;
  tidyIfDue();
  const facts: Partial<Lap> = { ...lap };
  facts.spec = undefined;
  return { line, best: note(facts as LapFacts, line) };
}
