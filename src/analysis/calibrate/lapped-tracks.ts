import { sort } from 'd3-array';
import type { Formula } from '../../core/rating/formula';
import { InputError } from '../files/input';
import { withTrack } from '../track/formula-tracks';
import type { Track } from '../track/track';
import { trackKey, type Paces } from './paces';

/** Of the formula's weight, for all of them together. The fit moves it from there. */
const TRACKS_SHARE = 0.5;

/** The formula with those of `tracks` that the laps were driven on, the busiest first, and a note on each. */
export function withLappedTracks(
  start: Formula,
  tracks: readonly Track[],
  { paces }: Paces,
): { origin: Formula; notes: string[] } {
  const pacesOn = ({ name }: Track): number => paces.filter(({ track }) => trackKey(track) === trackKey(name)).length;
  const notes: string[] = [];
  const added: Track[] = [];
  let origin = start;
  for (const track of sort(tracks, (it) => -pacesOn(it))) {
    try {
      if (start.tracks.some(({ name }) => name === track.name)) continue;
      if (pacesOn(track) === 0) throw new InputError('no lap that is used names it');
      const each = TRACKS_SHARE / (added.length + 1);
      // Each track scales down those before it, so the shares are chosen to end up equal.
      origin = [...added, track].reduce(
        (formula, it, i) => withTrack(formula, it, each / (1 - TRACKS_SHARE + (i + 1) * each)),
        start,
      );
      added.push(track);
      notes.push(`The fit may rate cars on "${track.name}" too.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.push(`The track "${track.name}" is left out: ${error.message}.`);
    }
  }
  return { origin, notes };
}
