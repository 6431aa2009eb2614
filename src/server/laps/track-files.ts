import { writeJson } from '../../core/data/json-write';
import { fail, ok, type Result } from '../../core/data/result';
import { foldKey, plainLine } from '../../core/data/text';
import { FORMULA_VERSION, PRESETS, type Formula } from '../../core/rating/formula';
import { readFormula } from '../../core/rating/formula-read';
import { formulaTrackOf } from '../../core/tracks/formula-track';
import { gatesAlong, withoutSeam } from '../../core/tracks/from-line';
import { recordedTrackText } from '../../core/tracks/recorded';
import type { RaceTrack } from '../../core/tracks/track';
import { CONFIG_FOLDER, readBytes, rename, replaceFile, sizeOf } from '../host/files';
import { outside, pause, pauseNow } from '../host/jobs';
import { rules } from '../rules/in-force';
import { currentMap, folderOfMap, readLibrary, trackNamed, type NamedTrack } from './library';
import type { Drive } from './recording';

// The files that the track commands write. Each function here runs in a task.

const MAX_FILE_STEM = 30;

/** Safe on every system: Windows would garble other letters, so they are left out. */
function fileStem(name: string): string {
  const [dashed] = string.gsub(name.toLowerCase(), '[^a-z0-9]+', '-');
  return string.match(dashed.substring(0, MAX_FILE_STEM), '^%-?(.-)%-?$')[0];
}

function freePath(stem: string, ending: string): string {
  let path = stem + ending;
  for (let copy = 2; sizeOf(`${CONFIG_FOLDER}/${path}`) !== undefined; copy++) path = `${stem}-${copy}${ending}`;
  return path;
}

export function saveTrack(name: string, { lineM: drivenM, returnM }: Drive): Result<NamedTrack> {
  const [map, isLap] = [outside(currentMap), returnM !== undefined];
  const lineM = returnM === undefined ? drivenM : withoutSeam(drivenM, returnM);
  const track: RaceTrack = {
    name,
    map,
    source: 'recorded',
    isLap,
    lineM,
    gates: gatesAlong(lineM, isLap, drivenM[0], pause),
  };
  const text = recordedTrackText(track, pause);
  const path = freePath(`${folderOfMap(map)}${fileStem(`track ${name}`)}`, '.json');
  if (!outside(() => replaceFile(`${CONFIG_FOLDER}/${path}`, text))) return fail(`config/${path} cannot be written.`);
  const { tracks, problems } = readLibrary();
  const saved = tracks.find((named) => named.path === path);
  return saved === undefined ? fail(problems.join('\n')) : ok(saved);
}

/** The file is renamed, so that a slip can be undone. */
export function deleteTrack({ name, path, isAloneInFile }: NamedTrack): Result<string> {
  if (!isAloneInFile)
    return fail(`"${name}" is one of several in config/${path}. Take it out of that file, or delete the file.`);
  const aside = freePath(path, '.deleted');
  if (!outside(() => rename(`${CONFIG_FOLDER}/${path}`, `${CONFIG_FOLDER}/${aside}`)))
    return fail(`config/${path} cannot be renamed.`);
  readLibrary();
  return ok(`"${name}" is deleted. Its laps are kept, and its file is now config/${aside}.`);
}

/** The formula in force, with this track as its only course. Returns the new formula's name. */
export function saveTrackFormula({ name, track, layout }: NamedTrack): Result<string> {
  const stem = fileStem(`track ${name}`);
  const isStemEnough = foldKey(stem) === foldKey(`track ${name}`);
  const formulaName = isStemEnough ? stem : `${stem}-${layout % 1000}`;
  const base = rules().formula.model === 'uimpi' ? PRESETS.circuit : rules().formula;
  const tracks = [formulaTrackOf(track, plainLine(name, 50), pause)];
  const formula: Formula = {
    ...base,
    version: FORMULA_VERSION,
    name: formulaName,
    courses: { tight: 0, fast: 0, start: 0 },
    tracks,
  };
  pauseNow();
  const checked = readFormula(formula);
  if (!checked.ok) return fail(`"${name}" does not fit in a formula: ${checked.error}.`);
  const lines = Object.keys(formula)
    .sort()
    .map((key) => {
      pauseNow();
      return `  "${key}": ${writeJson(formula[key as keyof Formula])}`;
    });
  const [text, path] = [`{\n${lines.join(',\n')}\n}\n`, `${CONFIG_FOLDER}/${formulaName}.json`];
  const old = readBytes(path, text.length);
  const isSaved = outside(() => {
    // The admin may have tuned an earlier one.
    const isInTheWay = !old.ok || (old.value ?? text) !== text;
    if (isInTheWay && !rename(path, `${CONFIG_FOLDER}/${freePath(`${formulaName}.json`, '.old')}`)) return false;
    return replaceFile(path, text);
  });
  return isSaved ? ok(formulaName) : fail(`config/${formulaName}.json cannot be written.`);
}

/** After reading what has been dropped into the folder. */
export function findTrack(name: string): Result<NamedTrack> {
  const { tracks } = readLibrary();
  const named = trackNamed(name);
  if (named !== undefined) return ok(named);
  const known = tracks.slice(0, 10).map((other) => other.name);
  return fail(
    `This map has no track "${plainLine(name, 60)}".${known.length > 0 ? ` It has: ${known.join(', ')}.` : ''}`,
  );
}
