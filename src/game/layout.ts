import { APP_NAME, APP_PLACEMENT } from '../protocol/to-app';
import { clock } from './clock';
import { preferences, savePreferences } from './preferences';
import { session } from './session';

/** Time for the game to switch from the loading screen's layout to the multiplayer one. */
const SETTLE_S = 2;

let addAtS: number | undefined;

/** Adds the app to the player's layout, once ever: if it is gone later, the player removed it. */
export function addAppOnce(): void {
  if (session.rules?.addApp !== true || preferences().isAppAdded) {
    addAtS = undefined;
    return;
  }
  addAtS ??= clock.nowS + SETTLE_S;
  if (clock.nowS < addAtS || ui_appLayouts?.addApp === undefined) return;
  const layout = ui_appLayouts.getCurrentLayout?.();
  if (layout?.filename === undefined || layout.type?.startsWith('menu') === true) return;
  savePreferences({ isAppAdded: true });
  if ((layout.apps ?? []).some((app) => app.appName === APP_NAME)) return;
  ui_appLayouts.addApp(layout.filename, APP_NAME, APP_PLACEMENT);
  ui_appLayouts.setCurrentLayout?.(layout.filename);
}
