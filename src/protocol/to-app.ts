import type { SubScores } from '../core/advice/sub-scores';
import type { WayToLimit } from '../core/advice/way-to-limit';
import type { Aero } from '../core/live/seen';
import type { Prediction } from '../core/physics/predict';
import type { CarClass } from '../core/rating/formula';
import type { Breach } from '../core/regulations/breaches';
import type { Regulations } from '../core/regulations/regulations';
import type { Spec } from '../core/spec';
import type { AppTexts } from '../texts/en';
import type { TabName, TabViews } from './tabs';
import type { CarState, Restriction } from './to-game';

export const TO_APP_EVENT = 'ScrutineerState';
export const APP_NAME = 'scrutineerApp';

export const APP_PLACEMENT = { top: '120px', right: '16px', width: '320px', height: '560px' };

export type Panel = 'none' | TabName;

export interface Locale {
  language: string;
  texts: AppTexts;
  /** The game's own setting values. */
  units: { length: string; torque: string; weight: string; power: string };
}

export interface CarDetails {
  spec: Spec;
  subScores: SubScores;
  predicted: Prediction;
  /** Of the peak power, over a lap. Absent where the gearing is unknown. */
  deliveryShare?: number;
  /** What each m² of downforce area gives at 200 km/h. */
  downforceNPerM2: number;
}

/** The car in view. `local` is single player: rated, with no limit. */
export interface CarView extends Restriction {
  state: CarState | 'local' | 'noCar';
  /** The same through part changes, so that the app can show what one did. */
  key?: string;
  model?: string;
  /** The game's own, for the model and its configuration. */
  name?: string;
  /** Set for another player's car. */
  owner?: string;
  pi?: number;
  class?: CarClass;
  limit?: number;
  adjustment?: number;
  hold?: boolean;
  graceS?: number;
  /** Present when `pi` is what was measured while driving. */
  builtPi?: number;
  minPowerPercent?: number;
  breaches?: Breach[];
  /** As much of them as is needed to word `breaches`. */
  regulations?: Regulations;
  details?: CarDetails;
  measuredAero?: Aero;
  advice?: WayToLimit;
}

export interface VoteView {
  options: number[];
  counts: number[];
  leftS: number;
  durationS: number;
  choice?: number;
}

export interface AppState extends Partial<TabViews> {
  locale: Locale;
  tabs: TabName[];
  panel: Panel;
  car: CarView;
  vote: VoteView | false;
}

/** The app's calls into the game extension. */
export interface CallsFromApp {
  sendAppState: () => void;
  setPanel: (panel: Panel) => void;
  actInTab: (action: string, value: string) => void;
  setTyping: (isTyping: boolean) => void;
  castVote: (option: number) => void;
  fitRestrictor: () => void;
  exportSpec: () => void;
  takeAppAnswer: (run: number, widthPx: number, heightPx: number, browser: string) => void;
}
