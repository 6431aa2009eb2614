import type { Pause } from '../data/pause';
import { isRecord } from '../data/readers';
import { fail, type Result } from '../data/result';
import { plainLine } from '../data/text';
import { readBeamJoyRace } from './beamjoy-race';
import { readGameRace } from './game-race';
import { readPhoenixLayout } from './phoenix-layout';
import { readRecordedTrack } from './recorded';
import { mapKey, type RaceTrack } from './track';

const MAX_TRACKS_IN_FILE = 500;
const BEAMJOY_ENDING = '_races.json';

export interface TrackFile {
  tracks: RaceTrack[];
  /** Why the file's other tracks cannot be used. */
  problems: string[];
}

type TrackReader = (value: unknown, pause?: Pause) => Result<RaceTrack>;

function readerOf(value: unknown): TrackReader | undefined {
  if (!isRecord(value)) return undefined;
  if (value.lineM !== undefined) return readRecordedTrack;
  if (value.pathnodes !== undefined) return readGameRace;
  if (value.checkpoints !== undefined) return readPhoenixLayout;
  return (value.steps ?? value.gates) === undefined ? undefined : readBeamJoyRace;
}

function itemsOf(json: unknown): unknown[] {
  const list = isRecord(json) ? (json.layouts ?? json) : json;
  return Array.isArray(list) ? (list as unknown[]) : [list];
}

/** Whether parsed JSON is a recorded track, or a race file of the game, BeamJoy or Phoenix. */
export function isTrackFile(json: unknown): boolean {
  return itemsOf(json).some((item) => readerOf(item) !== undefined);
}

/** The tracks in parsed JSON. The file's name stands in for a missing name, and BeamJoy's gives the map. */
export function readTrackFile(json: unknown, fileName: string, pause?: Pause): TrackFile {
  const items = itemsOf(json);
  if (!isTrackFile(json))
    return { tracks: [], problems: ['it holds no recorded track, and no race of the game, BeamJoy or Phoenix'] };
  if (items.length > MAX_TRACKS_IN_FILE)
    return { tracks: [], problems: [`it has ${items.length} races; the most is ${MAX_TRACKS_IN_FILE}`] };
  const file: TrackFile = { tracks: [], problems: [] };
  items.forEach((item, i) => {
    const reader = readerOf(item);
    const read = reader === undefined ? fail('it has no gates') : reader(item, pause);
    if (!read.ok) {
      const name = isRecord(item) && typeof item.name === 'string' ? ` ("${plainLine(item.name, 40)}")` : '';
      file.problems.push(items.length > 1 ? `race ${i + 1}${name}: ${read.error}` : read.error);
      return;
    }
    const track = read.value;
    if (track.name === '') track.name = plainLine(fileName.split('.')[0], 40);
    if (track.source === 'beamjoy' && fileName.toLowerCase().endsWith(BEAMJOY_ENDING))
      track.map = mapKey(fileName.slice(0, -BEAMJOY_ENDING.length));
    file.tracks.push(track);
  });
  return file;
}
