export function medianOf(values: readonly number[]): number {
  const sorted = values.slice().sort((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** A deviation that a few wild values do not move. */
export function robustDeviation(values: readonly number[], centre: number): number {
  return 1.4826 * medianOf(values.map((value) => Math.abs(value - centre)));
}

/** The size that Student's t exceeds, either way, with this chance. Within 1% from 5 degrees of freedom. */
export function criticalT(chance: number, freedom: number): number {
  // Hastings' approximation of the normal quantile, then the Cornish–Fisher series.
  const r = Math.sqrt(-2 * Math.log(chance / 2));
  const z =
    r - (2.515517 + 0.802853 * r + 0.010328 * r ** 2) / (1 + 1.432788 * r + 0.189269 * r ** 2 + 0.001308 * r ** 3);
  const first = (z ** 3 + z) / 4;
  const second = (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96;
  const third = (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384;
  const fourth = (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92_160;
  return z + (first + (second + (third + fourth / freedom) / freedom) / freedom) / freedom;
}
