/** The game's half of one of the app's tabs. While the tab is closed, only `isOffered` is called. */
export interface Tab<View> {
  /** Always, if absent. An open tab that is no longer offered closes. */
  isOffered?: (this: void) => boolean;
  open?: (this: void) => void;
  /** At each wake that was asked for. To go on next frame, call `wakeIn(0)`; to have `view` called, set `stale.app`. */
  work?: (this: void) => void;
  /** It is compared with the last one, so a table that it gave must never be changed. */
  view: (this: void) => View;
  /** The app's calls, such as a click on one of the tab's buttons. */
  act?: (this: void, action: string, value: string) => void;
}
