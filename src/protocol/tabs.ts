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

/** Fastest first. */
export interface RosterPage {
  rows: RosterRow[];
  page: number;
  pages: number;
}

/** An installed configuration that the rules allow. */
export interface FittingCar {
  key: string;
  /** The game's names. */
  model: string;
  config: string;
  /** At full power. */
  pi: number;
  class: CarClass;
  /** From the game's info file, since the server has not seen the build. */
  isEstimate: boolean;
  /** With a restrictor. */
  powerPercent?: number;
}

/** Between the spellings of one word of a search. Between words is a space. */
export const SPELLING_GAP = '\t';

export interface CarsThatFit {
  search: string;
  isPending?: boolean;
  legal: FittingCar[];
  restricted: FittingCar[];
}

/** The app's tabs, each with what the game sends while it is open. `game/tabs.ts` and `ui-app/tabs.ts` list them. */
export interface TabViews {
  /** Drawn from the car in view. */
  details: true;
  roster: RosterPage;
  cars: CarsThatFit;
  laps: LapsView;
  rules: Regulations;
  admin: AdminView;
}

export type TabName = keyof TabViews;
