import { decimal, ignoreKey, listOf, optional, record, text, whole } from '../core/data/readers';
import { MAX_PI } from '../core/rating/formula';
import { MAX_CONFIG_BYTES } from './car-names';

// The server keeps a list of what it knows of models and configurations. The list only grows, and a later row replaces
// an earlier one about the same thing. New rules start a new edition.

export const ROWS_PER_PAGE = 16;

/** Asks for the rows after those that the client has. The answer comes once there are any. */
export type GarageAsk = { edition: number; from: number };

/** A configuration that the server has measured or, without `config`, a model's adjustment. */
export interface GarageRow {
  model: string;
  adjustment?: number;
  config?: string;
  /** At full power, with the adjustment. */
  pi?: number;
  /** The most with which it is legal. Absent if it cannot be. */
  powerPercent?: number;
}

export type GaragePage = GarageAsk & { rows: GarageRow[] };

const place = { edition: whole(0, 1e15), from: whole(0, 1e6) };

const readRow = record<GarageRow>(
  {
    model: text(1000),
    adjustment: optional(whole(-MAX_PI, MAX_PI)),
    config: optional(text(MAX_CONFIG_BYTES)),
    pi: optional(whole(0, MAX_PI)),
    powerPercent: optional(decimal(0, 100)),
  },
  ignoreKey,
);

export const readGarageAsk = record<GarageAsk>(place, ignoreKey);
export const readGaragePage = record<GaragePage>({ ...place, rows: listOf(readRow, ROWS_PER_PAGE) }, ignoreKey);

/** A model's name has no slash. */
export function buildKey(model: string, config: string): string {
  return `${model}/${config}`;
}
