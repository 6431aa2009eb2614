import { calibrate, DEFAULT_SEED, type Calibration } from '../analysis/calibrate/calibrate';
import type { Paces } from '../analysis/calibrate/paces';
import type { Formula } from '../core/rating/formula';

export type FitRequest = { paces: Paces; start: Formula; origin: Formula };
export type FitReply = { doneShare: number } | { result: Calibration } | { error: string };

function reply(message: FitReply): void {
  self.postMessage(message);
}

self.onmessage = ({ data }: MessageEvent<FitRequest>) => {
  try {
    reply({
      result: calibrate(data.paces, data.start, DEFAULT_SEED, (doneShare) => reply({ doneShare }), data.origin),
    });
  } catch (error) {
    reply({ error: (error as Error).message });
  }
};
