import { LEVER_UNITS } from '../../analysis/sweep';
import type { Sensitivity } from '../../core/advice/sensitivity';
import { roundTo } from '../../core/data/numbers';
import { axisTitle, Chart, COLOURS } from './chart';
import { redraw } from './redraw';

export function tornadoChart(canvas: HTMLCanvasElement): (ranked: readonly Sensitivity[]) => void {
  const [more, less] = [
    { label: 'a step more', data: [] as number[], backgroundColor: COLOURS.first },
    { label: 'a step less', data: [] as number[], backgroundColor: COLOURS.second },
  ];
  const chart = new Chart<'bar', number[], string>(canvas, {
    type: 'bar',
    data: { datasets: [more, less] },
    options: {
      indexAxis: 'y',
      scales: { x: axisTitle('change in PI'), y: { stacked: true, grid: { display: false } } },
      plugins: { legend: { display: true, align: 'end' } },
    },
  });
  return (ranked) => {
    chart.data.labels = ranked.map(({ lever, step }) => `${lever}, ${step} ${LEVER_UNITS[lever]}`);
    more.data = ranked.map(({ piPerStep }) => roundTo(piPerStep, 1));
    less.data = more.data.map((points) => -points);
    redraw(chart);
  };
}
