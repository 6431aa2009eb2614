import type { Scale } from 'chart.js';
import type { TracePoint } from '../../analysis/lap/trace';
import { axisTitle, COLOURS, line, thinned, xyChart } from './chart';
import { redraw } from './redraw';

interface NamedTrace {
  name: string;
  trace: TracePoint[];
}

/** Equal axis widths keep the two charts' distances under each other. */
function afterFit(scale: Scale): void {
  scale.width = 56;
}

export function traceCharts(
  speedCanvas: HTMLCanvasElement,
  gapCanvas: HTMLCanvasElement,
): (laps: NamedTrace[]) => void {
  const speeds = [line(COLOURS.first), line(COLOURS.second)];
  const gap = {
    ...line(COLOURS.first),
    fill: { target: 'origin', above: `${COLOURS.first}44`, below: `${COLOURS.second}44` },
    borderColor: COLOURS.muted,
  };
  const speedChart = xyChart(speedCanvas, speeds, {
    scales: { x: { bounds: 'data', ticks: { display: false } }, y: { afterFit, ...axisTitle('km/h') } },
    plugins: { legend: { display: true, align: 'end' } },
  });
  const gapChart = xyChart(gapCanvas, [gap], {
    scales: {
      x: {
        bounds: 'data',
        ticks: { align: 'inner', callback: (value, i, all) => (i < all.length - 1 ? value : '') },
        ...axisTitle('metres'),
      },
      y: { afterFit, ...axisTitle('s ahead') },
    },
  });
  return (laps) => {
    const [first, second] = laps.map(({ trace }) => thinned(trace));
    [first, second].forEach((trace, i) => {
      speeds[i].label = laps[i].name.slice(0, 40);
      speeds[i].data = trace.map(({ distanceM, speedMs }) => ({ x: distanceM, y: 3.6 * speedMs }));
    });
    gap.data = first.map(({ distanceM, timeS }, i) => ({ x: distanceM, y: second[i].timeS - timeS }));
    redraw(speedChart);
    redraw(gapChart);
  };
}
