import { LAP_ROLES } from './calibrate/lap-table';
import { SHEET_ROLES } from './cars/sheet-columns';
import { IGNORE } from './files/columns';
import { TRACK_ROLES } from './track/csv-line';

/** All that a user can say a column holds, by the kind of file. */
export const COLUMN_ROLES: Record<string, readonly string[]> = {
  Any: [IGNORE],
  Cars: SHEET_ROLES,
  Laps: LAP_ROLES,
  Track: TRACK_ROLES,
};
