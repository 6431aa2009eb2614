import type { SweepPoint } from '../../analysis/sweep';
import { axisTitle, COLOURS, line, xyChart } from './chart';
import { redraw } from './redraw';

/** So that a lever which hardly matters looks flat. */
const MIN_REACH_PI = 20;

export function sweepChart(canvas: HTMLCanvasElement, title: string): (points: SweepPoint[], car: SweepPoint) => void {
  const [curve, marker] = [line(COLOURS.first), { ...line(COLOURS.second), pointRadius: 4 }];
  const chart = xyChart(canvas, [marker, curve], {});
  return (points, car) => {
    curve.data = points.map(({ value, score }) => ({ x: value, y: score }));
    marker.data = [{ x: car.value, y: car.score }];
    chart.options.scales = {
      x: {
        min: points.at(0)?.value,
        max: points.at(-1)?.value,
        ticks: { maxTicksLimit: 6, autoSkipPadding: 8, maxRotation: 0, includeBounds: false },
        ...axisTitle(title),
      },
      y: {
        suggestedMin: Math.max(car.score - MIN_REACH_PI, 0),
        suggestedMax: car.score + MIN_REACH_PI,
        ticks: { maxTicksLimit: 5 },
      },
    };
    redraw(chart);
  };
}
