import { extent, range } from 'd3-array';
import type { Point } from '../../analysis/track/points';
import { line, thinned, xyChart } from './chart';
import { redraw } from './redraw';

/** From dark to light as well as through hues, so that it reads without colour too. */
export const SPEED_RAMP = range(24).map((i) => `hsl(${265 - 9 * i} 85% ${48 + i}%)`);

/** The canvas is square, so equal spans keep the shape true. */
export function mapChart(canvas: HTMLCanvasElement): (map: readonly Point[], speedsMs: readonly number[]) => void {
  let [colours, labels]: string[][] = [[], []];
  // Without tension, Chart.js takes a line to run from left to right and merges points by column.
  const road = {
    ...line(''),
    tension: 0.01,
    borderWidth: 6,
    borderCapStyle: 'round' as const,
    segment: { borderColor: ({ p0DataIndex }: { p0DataIndex: number }) => colours[p0DataIndex] },
  };
  const start = { ...line('#ffffff'), pointRadius: 6 };
  const chart = xyChart(canvas, [start, road], {
    plugins: { tooltip: { callbacks: { label: ({ dataIndex }) => labels[dataIndex] } } },
  });
  return (map, speedsMs) => {
    const [slowMs = 0, fastMs = 0] = extent(speedsMs);
    const shares = thinned(speedsMs).map((speedMs) => (speedMs - slowMs) / Math.max(fastMs - slowMs, 1));
    colours = shares.map((share) => SPEED_RAMP[Math.round(share * (SPEED_RAMP.length - 1))]);
    labels = thinned(speedsMs).map((speedMs) => `${(3.6 * speedMs).toFixed(0)} km/h`);
    road.data = thinned(map).map(([x, y]) => ({ x, y }));
    start.data = road.data.slice(0, 1);
    const spans = [0, 1].map((axis) => extent(map, (point) => point[axis]).map((end) => end ?? 0));
    const reachM = 0.54 * Math.max(...spans.map(([low, high]) => high - low));
    const [x, y] = spans.map(([low, high]) => ({
      display: false,
      min: (low + high) / 2 - reachM,
      max: (low + high) / 2 + reachM,
    }));
    chart.options.scales = { x, y };
    redraw(chart);
  };
}
