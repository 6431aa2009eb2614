import { rollups } from 'd3-array';
import { signedText } from '../../core/data/numbers';
import { CLASSES } from '../../core/rating/formula';
import { histogramChart } from '../charts/histogram';
import { badge, byId, element } from '../page';
import { refresh } from '../refresh';
import { replaceCars, state, type FleetCar } from '../state';
import { hasMoved, mountFleetTable } from './fleet-table';

function sourceChips(): HTMLElement[] {
  const counts = rollups(
    state.fleet,
    (cars) => cars.length,
    ({ source }) => source,
  );
  return counts.map(([source, count]) => {
    const onclick = (): void => {
      replaceCars(source, []);
      refresh();
    };
    return element(
      'span',
      { className: 'chip' },
      `${source} (${count})`,
      element('button', { onclick, ariaLabel: `Remove ${source}` }, '×'),
    );
  });
}

function classCounts(): HTMLElement[] {
  return CLASSES.map((name) => {
    const [before, now] = (['before', 'now'] as const).map(
      (when) => state.fleet.filter((car) => car[when].class === name).length,
    );
    return element(
      'span',
      {},
      badge({ class: name }),
      ` ${now}`,
      element('small', {}, now === before ? '' : ` ${signedText(now - before)}`),
    );
  });
}

export function mountFleet(): () => void {
  const [updateTable, drawHistogram] = [mountFleetTable(), histogramChart(byId('histogram'))];
  let listed: FleetCar[] | undefined;
  return () => {
    const { fleet, baseline } = state;
    if (listed !== fleet) byId('sources').replaceChildren(...sourceChips());
    listed = fleet;
    byId('fleet-summary').textContent =
      `${fleet.filter(hasMoved).length} of ${fleet.length} cars moved class against ${baseline.name}`;
    byId('class-counts').replaceChildren(...classCounts());
    updateTable();
    drawHistogram(fleet);
  };
}
