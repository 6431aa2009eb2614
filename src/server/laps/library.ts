import { parseJson } from '../../core/data/json-parse';
import { fail } from '../../core/data/result';
import { foldKey } from '../../core/data/text';
import { layoutOf, mapKey, type RaceTrack } from '../../core/tracks/track';
import { isTrackFile, readTrackFile, type TrackFile } from '../../core/tracks/track-file';
import { decodeText } from '../config/decode';
import { isFormulaFile } from '../config/formulas';
import { CONFIG_FOLDER, filesIn, readBytes, sizeOf } from '../host/files';
import { levelPath, logLine } from '../host/host';
import { outside, pause, pauseNow, queueTask } from '../host/jobs';

// The tracks in the config folder.

const MAX_FILES = 100;
const MAX_FILE_BYTES = 2 * 1024 * 1024;
const MAX_PROBLEMS_OF_FILE = 5;
const DECODED_AT_ONCE = 4096;
const TRACKS_FOLDER = 'tracks/';

export interface NamedTrack {
  /** Its own, with a number if an earlier track has that. */
  name: string;
  track: RaceTrack;
  layout: number;
  /** Inside the config folder. */
  path: string;
  isAloneInFile: boolean;
}

export interface Library {
  map?: string;
  tracks: NamedTrack[];
  /** How many there are for other maps. */
  elsewhere: number;
  problems: string[];
}

let files = new LuaMap<string, TrackFile & { bytes: string }>();
let current: Library | undefined;
let listedAs: string | undefined;
let isQueued = false;

/** Nothing until the files have been read. */
export function library(): Library | undefined {
  return current;
}

export function trackNamed(name: string): NamedTrack | undefined {
  const key = foldKey(name);
  return current?.tracks.find((named) => foldKey(named.name) === key);
}

export function currentMap(): string | undefined {
  const path = levelPath();
  return path === undefined ? undefined : mapKey(path);
}

export function folderOfMap(map: string | undefined): string {
  return map === undefined || string.find(map, '^[%w_%- ]+$')[0] === undefined
    ? TRACKS_FOLDER
    : `${TRACKS_FOLDER}${map}/`;
}

function pathsFor(map: string | undefined): string[] {
  const folders = folderOfMap(map) === TRACKS_FOLDER ? [TRACKS_FOLDER, ''] : [folderOfMap(map), TRACKS_FOLDER, ''];
  return folders
    .flatMap((folder) => filesIn(`${CONFIG_FOLDER}/${folder}`.slice(0, -1)).map((name) => folder + name))
    .filter((path) => path.toLowerCase().endsWith('.json') && path !== 'config.json' && !path.endsWith('.schema.json'));
}

function signatureOf(map: string | undefined, paths: readonly string[]): string {
  const sized = paths.slice(0, MAX_FILES).map((path) => `${path} ${sizeOf(`${CONFIG_FOLDER}/${path}`) ?? ''}`);
  return `${map ?? ''} ${paths.length} ${sized.join('\n')}`;
}

/** In pieces that each start at a comma, where no character is cut and UTF-16 shows by itself. */
function decodeLong(bytes: string): string {
  const isWide = bytes.substring(0, 4).includes('\0');
  const pieces: string[] = [];
  for (let from = 0; from < bytes.length;) {
    pauseNow();
    const comma = bytes.indexOf(isWide ? ',\0' : ',', from + DECODED_AT_ONCE);
    const to = comma < 0 ? bytes.length : comma - (isWide ? comma % 2 : 0);
    pieces.push(decodeText(bytes.substring(from, to)));
    from = to;
  }
  return pieces.join('');
}

/** Formulas share the config folder, so a file there that is no track is at fault only if its name says that it is one. */
function parse(path: string, bytes: string): TrackFile {
  const text = decodeLong(bytes);
  const json = string.find(text, '%S')[0] === undefined ? fail('the file is empty') : parseJson(text, pause);
  if (!json.ok) return { tracks: [], problems: isFormulaFile(path) ? [] : [json.error] };
  const isMeant =
    path.startsWith(TRACKS_FOLDER) || ['.race.json', '_races.json', 'layouts.json'].some((end) => path.endsWith(end));
  if (!isMeant && !isTrackFile(json.value)) return { tracks: [], problems: [] };
  return readTrackFile(json.value, string.match(path, '[^/]*$')[0], pause);
}

function fileAt(path: string): TrackFile & { bytes: string } {
  pauseNow();
  const read = readBytes(`${CONFIG_FOLDER}/${path}`, MAX_FILE_BYTES);
  const bytes = read.ok ? (read.value ?? '') : read.error;
  const known = files.get(path);
  if (known?.bytes === bytes) return known;
  const { tracks, problems } = read.ok ? parse(path, bytes) : { tracks: [], problems: [read.error] };
  const told = problems.slice(0, MAX_PROBLEMS_OF_FILE).map((problem) => `config/${path}: ${problem}.`);
  if (problems.length > told.length) told.push(`config/${path}: and ${problems.length - told.length} more.`);
  for (const line of told) outside(() => logLine(line));
  return { bytes, tracks, problems: told };
}

/** BeamJoy's map comes from a file's name, which a person may have put something in front of. */
function isOnMap({ map, source }: RaceTrack, wanted: string | undefined): boolean {
  return (
    map === undefined || wanted === undefined || map === wanted || (source === 'beamjoy' && map.endsWith(`_${wanted}`))
  );
}

/** In a task: reads the files that have changed. */
export function readLibrary(): Library {
  const map = outside(currentMap);
  const paths = outside(() => pathsFor(map));
  listedAs = signatureOf(map, paths);
  const read: Library = { map, tracks: [], elsewhere: 0, problems: [] };
  if (paths.length > MAX_FILES)
    read.problems.push(`Only ${MAX_FILES} of the ${paths.length} JSON files in config are read.`);
  const kept: typeof files = new LuaMap();
  const taken: Record<string, boolean | undefined> = { off: true, none: true };
  for (const path of paths.slice(0, MAX_FILES)) {
    const file = fileAt(path);
    kept.set(path, file);
    read.problems.push(...file.problems);
    for (const track of file.tracks) {
      pauseNow();
      if (!isOnMap(track, map)) {
        read.elsewhere++;
        continue;
      }
      let name = track.name;
      for (let copy = 2; taken[foldKey(name)] === true; copy++) name = `${track.name} ${copy}`;
      taken[foldKey(name)] = true;
      const isAloneInFile = file.tracks.length === 1 && file.problems.length === 0;
      read.tracks.push({ name, track, layout: layoutOf(track), path, isAloneInFile });
    }
  }
  [files, current] = [kept, read];
  return read;
}

/** Looks only at the names and sizes of the files, and at the map, which another plugin may change. */
export function followLibrary(): void {
  const map = currentMap();
  const paths = pathsFor(map);
  if (isQueued || signatureOf(map, paths) === listedAs) return;
  isQueued = true;
  queueTask('tracks', () => {
    isQueued = false;
    readLibrary();
  });
}
