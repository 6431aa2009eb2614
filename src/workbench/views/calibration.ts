import type { Calibration } from '../../analysis/calibrate/calibrate';
import { heldOutTable } from '../../analysis/calibrate/held-out';
import { withLappedTracks } from '../../analysis/calibrate/lapped-tracks';
import { lapCountText, pacesIn } from '../../analysis/calibrate/paces';
import { missingSheetColumns } from '../../analysis/cars/sheet';
import { inFile } from '../../analysis/files/input';
import { Reading } from '../../analysis/files/reading';
import { scatterChart } from '../charts/scatter';
import { attempt, byId, element, noticesOf, tell } from '../page';
import { refresh } from '../refresh';
import { state } from '../state';
import type { FitReply, FitRequest } from '../worker';

function table(headers: string[], rows: string[][]): HTMLElement {
  const row = (tag: 'th' | 'td', cells: string[]): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  return element('table', {}, row('th', headers), ...rows.map((cells) => row('td', cells)));
}

function resultTables({ heldOut, misrated }: Calibration): HTMLElement[] {
  const { headers, rows } = heldOutTable(heldOut ?? {});
  return [
    table(headers, rows),
    table(
      ['Most misrated', 'Against its PI'],
      misrated
        .slice(0, 6)
        .map(({ car, fasterPercent }) => [
          car,
          `${Math.abs(fasterPercent).toFixed(1)}% ${fasterPercent > 0 ? 'faster' : 'slower'}`,
        ]),
    ),
  ];
}

export function mountCalibration(): () => void {
  const [button, progress] = [byId<HTMLButtonElement>('fit'), byId<HTMLProgressElement>('progress')];
  const drawScatter = scatterChart(byId('scatter'));
  let worker: Worker | undefined;
  let shownLaps = state.laps;

  const stop = (): void => {
    worker?.terminate();
    worker = undefined;
    refresh();
  };
  const show = (result: Calibration): void => {
    const isFitted = result.outcome === 'fitted';
    if (isFitted) state.formula = { ...result.formula, name: 'calibrated' };
    byId('fit-message').textContent =
      `${lapCountText(result.laps)}${result.drivers > 0 ? ` Allowed for ${result.drivers} drivers.` : ''} ${result.message}${isFitted ? ' The sliders now hold them.' : ''}`;
    byId('fit-result').hidden = result.heldOut === null;
    byId('fit-tables').replaceChildren(...resultTables(result));
    drawScatter(result.predictions);
  };
  const start = (): void => {
    if (state.laps === undefined) return;
    const { source, table: laps, choices } = state.laps;
    // Of two cars with one name the later counts, and the fleet has its newest first.
    const known = missingSheetColumns(laps, choices) === undefined ? undefined : state.fleet.toReversed();
    const reading = new Reading(choices);
    const paces = inFile(source, () => pacesIn(laps, known, reading));
    const { origin, notes } = withLappedTracks(state.formula, state.droppedTracks, paces);
    tell([
      ...noticesOf(source, reading),
      ...notes.map((text) => ({ text })),
      ...paces.laps.problems.map((problem) => ({ text: `${source}: ${problem}`, isProblem: true })),
    ]);
    worker = new Worker(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' })));
    worker.onmessage = ({ data }: MessageEvent<FitReply>) => {
      if ('doneShare' in data) return void (progress.value = data.doneShare);
      if ('error' in data) tell([{ text: data.error, isProblem: true }]);
      else show(data.result);
      stop();
    };
    worker.postMessage({ paces, start: state.formula, origin } satisfies FitRequest);
    progress.value = 0;
    refresh();
  };
  button.onclick = () => (worker === undefined ? attempt(start) : stop());

  return () => {
    const { laps } = state;
    if (laps !== undefined && laps !== shownLaps) {
      stop();
      byId('laps-summary').textContent = `${laps.source}: ${laps.table.rows.length} laps`;
      byId('fit-message').textContent = '';
      byId('fit-result').hidden = true;
    }
    shownLaps = laps;
    button.disabled = laps === undefined;
    button.textContent = worker === undefined ? 'Fit the weights' : 'Stop';
    progress.hidden = worker === undefined;
  };
}
