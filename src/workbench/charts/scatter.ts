import { extent } from 'd3-array';
import type { Prediction } from '../../analysis/calibrate/held-out';
import { axisTitle, COLOURS, line, xyChart } from './chart';
import { redraw } from './redraw';

export function scatterChart(canvas: HTMLCanvasElement): (predictions: readonly Prediction[]) => void {
  let shown: readonly Prediction[] = [];
  const dots = (label: string, colour: string): ReturnType<typeof line> => ({
    ...line(colour),
    label,
    showLine: false,
    pointRadius: 3,
    borderWidth: 0,
  });
  const [after, before] = [dots('after', COLOURS.first), dots('before', `${COLOURS.second}99`)];
  const exact = { ...line(COLOURS.muted), label: 'exact', borderWidth: 1, pointHitRadius: 0 };
  const chart = xyChart(canvas, [after, before, exact], {
    scales: { x: axisTitle('predicted, s'), y: axisTitle('measured, s') },
    plugins: {
      legend: { display: true, align: 'end' },
      tooltip: {
        filter: ({ dataset }) => dataset !== exact,
        callbacks: { label: ({ dataIndex }) => `${shown[dataIndex].car} ${shown[dataIndex].track}` },
      },
    },
  });
  return (predictions) => {
    shown = predictions;
    after.data = predictions.map(({ afterS, measuredS }) => ({ x: afterS, y: measuredS }));
    before.data = predictions.map(({ beforeS, measuredS }) => ({ x: beforeS, y: measuredS }));
    exact.data = extent(predictions, ({ measuredS }) => measuredS).map((timeS = 0) => ({ x: timeS, y: timeS }));
    redraw(chart);
  };
}
