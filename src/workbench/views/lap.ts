import { extent } from 'd3-array';
import { timeText } from '../../analysis/calibrate/lap-time';
import { traceOf } from '../../analysis/lap/trace';
import { tracksOf, withTrack } from '../../analysis/track/formula-tracks';
import { trackText, type Track } from '../../analysis/track/track';
import { mapChart, SPEED_RAMP } from '../charts/map';
import { traceCharts } from '../charts/trace';
import { attempt, byId, element, setOptions } from '../page';
import { refresh } from '../refresh';
import { state } from '../state';

const ADDED_TRACK_SHARE = 0.5;

/** A dropped track stands in for the formula's copy of it, which has no map. */
function allTracks(): Track[] {
  const { droppedTracks, formula } = state;
  return [
    ...tracksOf(formula).filter(({ name }) => !droppedTracks.some((track) => track.name === name)),
    ...droppedTracks,
  ];
}

function chosenTrack(): Track {
  const tracks = allTracks();
  state.trackName ??= tracks[0].name;
  return tracks.find(({ name }) => name === state.trackName) ?? tracks[0];
}

function legend(track: Track, [slowMs = 0, fastMs = 0]: (number | undefined)[]): (Node | string)[] {
  if (track.map === undefined) return ["A formula holds no map of its tracks. Drop the track's file to see one."];
  const ramp = element('span', { className: 'ramp' });
  ramp.style.background = `linear-gradient(90deg, ${SPEED_RAMP.join()})`;
  return [(3.6 * slowMs).toFixed(0), ramp, `${(3.6 * fastMs).toFixed(0)} km/h`];
}

export function mountLap(): () => void {
  const [trackSelect, rivalSelect] = [byId<HTMLSelectElement>('track'), byId<HTMLSelectElement>('rival')];
  const [drawTraces, drawMap] = [traceCharts(byId('trace'), byId('gap')), mapChart(byId('map'))];
  trackSelect.onchange = () => {
    state.trackName = trackSelect.value;
    refresh();
  };
  rivalSelect.onchange = () => {
    state.rival = state.fleet[rivalSelect.selectedIndex];
    refresh();
  };
  byId('use-track').onclick = () => {
    attempt(() => (state.formula = withTrack(state.formula, chosenTrack(), ADDED_TRACK_SHARE)));
    refresh();
  };

  return () => {
    const { chosen, rival = chosen, formula, fleet } = state;
    byId('lap').hidden = chosen === undefined;
    if (chosen === undefined || rival === undefined) return;
    const [track, names] = [
      chosenTrack(),
      allTracks()
        .map(({ name }) => name)
        .sort(),
    ];
    setOptions(trackSelect, names, names.indexOf(track.name));
    setOptions(
      rivalSelect,
      fleet.map(({ name }) => name),
      fleet.indexOf(rival),
    );
    byId('use-track').hidden =
      !state.droppedTracks.includes(track) || formula.tracks.some(({ name }) => name === track.name);

    const laps = [chosen, rival].map(({ name, spec }) => ({ name, trace: traceOf(spec, track.course, formula) }));
    const speedsMs = laps[0].trace.map(({ speedMs }) => speedMs);
    byId('lap-summary').textContent = laps
      .map(({ name, trace }) => `${name} ${timeText(trace.at(-1)?.timeS ?? 0)}`)
      .join(' · ');
    byId('track-facts').textContent = trackText(track);
    byId('map-legend').replaceChildren(...legend(track, extent(speedsMs)));
    drawTraces(laps);
    drawMap(track.map ?? [], speedsMs);
  };
}
