import type { CarClass } from '../core/rating/formula';
import type { Regulations } from '../core/regulations/regulations';
import type { AdminView } from './admin-view';
import type { LapsView } from './laps';
import type { CarState } from './to-game';

export interface RosterRow {
  owner: string;
  model: string;
  state: CarState;
  isInBreach?: boolean;
  isOwn: boolean;
  hold: boolean;
  powerPercent?: number;
  pi?: number;
  class?: CarClass;
}

/** The app's tabs, each with what the game sends while it is open. `game/tabs.ts` and `ui-app/tabs.ts` list them. */
export interface TabViews {
  /** Drawn from the car in view. */
  details: true;
  roster: RosterRow[];
  laps: LapsView;
  rules: Regulations;
  admin: AdminView;
}

export type TabName = keyof TabViews;
