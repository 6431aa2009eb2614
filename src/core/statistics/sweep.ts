/** Least squares by the sweep operator, which takes terms into a fit one at a time. The last column is the outcome. */
export interface Sweep {
  /** Sums of products. Once a term is in, its row ends in its coefficient, and its diagonal is minus its variance share. */
  sums: number[][];
  /** Each column's own sum of squares, against which "nothing left of it" is judged. */
  scales: number[];
  isIn: boolean[];
  freedom: number;
}

const NOTHING_LEFT = 1e-9;

export function copyOfSweep({ sums, scales, isIn, freedom }: Sweep): Sweep {
  return { sums: sums.map((row) => row.slice()), scales, isIn: isIn.slice(), freedom };
}

/** False where the terms already in the fit say all that this one would. */
export function canEnter({ sums, scales, isIn }: Sweep, term: number): boolean {
  return !isIn[term] && sums[term][term] > NOTHING_LEFT * scales[term];
}

/** Takes a term into the fit, if it adds anything. */
export function enter(sweep: Sweep, term: number): void {
  if (!canEnter(sweep, term)) return;
  const { sums } = sweep;
  const [pivotRow, size] = [sums[term], sums.length];
  const pivot = pivotRow[term];
  for (let i = 0; i < size; i++) {
    const row = sums[i];
    const share = row[term] / pivot;
    if (i === term || share === 0) continue;
    for (let j = 0; j < size; j++) row[j] -= share * pivotRow[j];
    row[term] = share;
  }
  for (let j = 0; j < size; j++) pivotRow[j] /= pivot;
  pivotRow[term] = -1 / pivot;
  sweep.isIn[term] = true;
  sweep.freedom--;
}

export function coefficientOf({ sums, isIn }: Sweep, term: number): number {
  return isIn[term] ? sums[term][sums.length - 1] : 0;
}

/** The deviation of what the fit leaves unexplained. */
export function scatterOf({ sums, freedom }: Sweep): number {
  const last = sums.length - 1;
  return Math.sqrt(Math.max(sums[last][last], 0) / Math.max(freedom, 1));
}

/** A term's coefficient and its standard error: as it is in the fit, or as it would be on entering. */
export function estimateOf({ sums, isIn }: Sweep, term: number, scatter: number): { value: number; error: number } {
  const [own, withOutcome] = [sums[term][term], sums[term][sums.length - 1]];
  if (isIn[term]) return { value: withOutcome, error: scatter * Math.sqrt(-own) };
  return { value: withOutcome / own, error: scatter / Math.sqrt(own) };
}
