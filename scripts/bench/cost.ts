import { median, range } from 'd3-array';

/** One line of the bench. Without a bound it is only for information. */
export interface Cost {
  label: string;
  value: number;
  unit: string;
  atMost?: number;
  peer?: number;
  /** A bound on `value` over `peer`. */
  atMostOfPeer?: number;
}

export function isWithinBounds({ value, atMost = Infinity, peer, atMostOfPeer }: Cost): boolean {
  return value <= atMost && (peer === undefined || atMostOfPeer === undefined || value <= atMostOfPeer * peer);
}

/** Each figure's median over several runs, so that one hiccup of the machine decides nothing. */
export function medians<K extends string>(runs: number, measure: () => Record<K, number>): Record<K, number> {
  const all = range(runs).map(measure);
  const keys = Object.keys(all[0]) as K[];
  return Object.fromEntries(keys.map((key) => [key, median(all, (run) => run[key])])) as Record<K, number>;
}
