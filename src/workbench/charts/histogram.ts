import { max, range } from 'd3-array';
import { CLASSES } from '../../core/rating/formula';
import type { FleetCar } from '../state';
import { axisTitle, Chart } from './chart';
import { redraw } from './redraw';

const BIN_PI = 20;
const MIN_TOP_PI = 400;

export function histogramChart(canvas: HTMLCanvasElement): (fleet: readonly FleetCar[]) => void {
  const style = getComputedStyle(canvas);
  const datasets = CLASSES.map((name) => ({
    label: `Class ${name}`,
    data: [] as number[],
    backgroundColor: style.getPropertyValue(`--class-${name}`),
    barPercentage: 1,
    categoryPercentage: 0.9,
  }));
  const chart = new Chart<'bar', number[], string>(canvas, {
    type: 'bar',
    data: { datasets },
    options: {
      scales: {
        x: {
          stacked: true,
          grid: { display: false },
          ticks: { maxRotation: 0, autoSkipPadding: 14 },
          ...axisTitle(`PI, in steps of ${BIN_PI}`),
        },
        y: { stacked: true, ticks: { precision: 0 }, ...axisTitle('cars') },
      },
    },
  });
  return (fleet) => {
    const starts = range(0, Math.max(max(fleet, ({ now }) => now.pi + 1) ?? 0, MIN_TOP_PI), BIN_PI);
    chart.data.labels = starts.map(String);
    for (const dataset of datasets) dataset.data = starts.map(() => 0);
    for (const { now } of fleet) datasets[CLASSES.indexOf(now.class)].data[Math.floor(now.pi / BIN_PI)]++;
    redraw(chart);
  };
}
