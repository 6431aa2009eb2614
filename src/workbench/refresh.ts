import { rate, raterFor, type Rater } from '../core/rating/rate';
import { drawStaleCharts } from './charts/redraw';
import { state } from './state';

/** Half a frame, which leaves the browser time to move a slider and paint. */
const SLICE_MS = 8;

type View = (rater: Rater) => void;

const views: View[] = [];
let isStale = false;
let work: Generator<undefined, void> | undefined;

/** A pass runs to its end before the next begins, so the page keeps following a slider that never rests. */
function* passes(): Generator<undefined, void> {
  while (isStale) {
    isStale = false;
    const [rater, fleet] = [raterFor(state.formula), state.fleet];
    const ratings = [];
    for (const { spec } of fleet) {
      ratings.push(rate(spec, rater));
      yield;
    }
    ratings.forEach((rating, i) => (fleet[i].now = rating));
    for (const view of views) {
      view(rater);
      yield;
    }
    yield* drawStaleCharts();
  }
}

function runSlice(): void {
  const endMs = performance.now() + SLICE_MS;
  let isDone = true;
  try {
    while (work?.next().done === false) {
      isDone = performance.now() < endMs;
      if (!isDone) return void requestAnimationFrame(runSlice);
    }
  } finally {
    if (isDone) work = undefined;
    document.body.ariaBusy = String(!isDone);
  }
}

export function addView(view: View): void {
  views.push(view);
}

/** Call after any change to the state. */
export function refresh(): void {
  isStale = true;
  if (work !== undefined) return;
  work = passes();
  document.body.ariaBusy = 'true';
  requestAnimationFrame(runSlice);
}
