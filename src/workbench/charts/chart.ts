import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
} from 'chart.js';
import type { ChartDataset, ChartOptions } from 'chart.js';

Chart.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  ScatterController,
  Tooltip,
);
Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.color = '#9aa7ba';
Chart.defaults.borderColor = '#273143';
Chart.defaults.font.family = 'system-ui, sans-serif';
Chart.defaults.plugins.legend.display = false;
Chart.defaults.plugins.legend.labels.boxWidth = 12;

export { Chart };

export const COLOURS = { first: '#5cc8ff', second: '#ffb454', muted: '#66748a' };

const MAX_POINTS = 500;

/** More points than a chart has pixels only cost time. The last is always kept. */
export function thinned<T>(points: readonly T[]): T[] {
  const every = Math.ceil(points.length / MAX_POINTS);
  return points.filter((_, i) => i % every === 0 || i === points.length - 1);
}

export function axisTitle(text: string): { title: { display: true; text: string; padding: number } } {
  return { title: { display: true, text, padding: 0 } };
}

export function line(colour: string): ChartDataset<'scatter'> {
  return {
    data: [],
    showLine: true,
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 2,
    pointRadius: 0,
    pointHitRadius: 6,
  };
}

export function xyChart(
  canvas: HTMLCanvasElement,
  datasets: ChartDataset<'scatter'>[],
  options: ChartOptions<'scatter'>,
): Chart<'scatter'> {
  return new Chart(canvas, { type: 'scatter', data: { datasets }, options });
}
