interface Drawable {
  canvas: HTMLCanvasElement;
  update: () => void;
}

const stale = new Map<Element, Drawable>();
const inView = new Set<Element>();

const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting) inView.add(target);
      else inView.delete(target);
    }
    Array.from(drawStaleCharts());
  },
  { rootMargin: '100px' },
);

/** Notes that a chart's data has changed. One that is scrolled out of view is drawn when it comes back. */
export function redraw(chart: Drawable): void {
  observer.observe(chart.canvas);
  stale.set(chart.canvas, chart);
}

/** One chart for each step. */
export function* drawStaleCharts(): Generator<undefined, void> {
  for (const [canvas, chart] of stale) {
    if (!inView.has(canvas)) continue;
    stale.delete(canvas);
    chart.update();
    yield;
  }
}
