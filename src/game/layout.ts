import { APP_NAME, APP_PLACEMENT } from '../protocol/to-app';
import { clock } from './clock';
import { preferences, savePreferences } from './preferences';
import { session } from './session';

/** Time for the game to switch from the loading screen's layout to the multiplayer one. */
const SETTLE_S = 2;
const RETRY_S = 60;

/** The current layout can also be a menu's, the radial menu's or the walker's. */
const DRIVING_LAYOUTS = ['beammp', 'multiplayer', 'freeroam'];

let addAtS: number | undefined;

/** Or an app that the player has removed would come back at each visit. */
function canRemember(): boolean {
  return readFile !== undefined && writeFile !== undefined;
}

/** Adds the app to the player's layout, once ever: if it is gone later, the player removed it. */
export function addAppOnce(): void {
  if (session.rules?.addApp !== true || preferences().isAppAdded || !canRemember()) {
    addAtS = undefined;
    return;
  }
  addAtS ??= clock.nowS + SETTLE_S;
  if (clock.nowS < addAtS || ui_appLayouts?.addApp === undefined) return;
  const layout = ui_appLayouts.getCurrentLayout?.();
  if (layout?.filename === undefined || !DRIVING_LAYOUTS.includes(layout.type ?? '')) return;
  addAtS = clock.nowS + RETRY_S;
  if (!(layout.apps ?? []).some((app) => app.appName === APP_NAME)) {
    if (!ui_appLayouts.addApp(layout.filename, APP_NAME, APP_PLACEMENT)) return;
    ui_appLayouts.setCurrentLayout?.(layout.filename);
  }
  savePreferences({ isAppAdded: true });
}
