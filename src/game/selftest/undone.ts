import { failed, notTried, passed, type Finding } from '../../protocol/finding';
import type { OwnCar } from '../own-cars';

// What these put on, they take off within the frame, under a name that nothing else uses.
const KEY = 'scrutineerSelftest';
const ACTIONS = ['funBoom', 'toggle_slow_motion', 'nodegrabberStrength', 'editorSafeModeToggle'];

export function checkActionFilter(): Finding {
  const { setGroup, addAction, isActionBlocked } = core_input_actionFilter ?? {};
  if (setGroup === undefined || addAction === undefined) return failed('the game has no action filter');
  if (isActionBlocked === undefined) return notTried('the game cannot say what is blocked');
  const action = ACTIONS.find((name) => isActionBlocked(name) !== true);
  if (action === undefined) return notTried('every action that it tries is blocked already');
  setGroup(KEY, [action]);
  const [isAsked, wasBlocked] = pcall(() => {
    addAction(0, KEY, true);
    return isActionBlocked(action) === true;
  });
  addAction(0, KEY, false);
  if (!isAsked || !wasBlocked) return failed(`${action} was not blocked`);
  return isActionBlocked(action) === true
    ? failed(`${action} stayed blocked`)
    : passed('an action was blocked and freed');
}

/** On the admin's own tag, which their game does not draw. */
export function checkNametags(car: OwnCar): Finding {
  const { setPlayerNickSuffix, setVehicleRole, clearVehicleRole, getPlayers } = MPVehicleGE ?? {};
  const record = MPVehicleGE?.getVehicleByGameID(car.gameId);
  if (record === undefined) return notTried('the car was removed');
  if (setPlayerNickSuffix === undefined || getPlayers === undefined) return failed('a suffix cannot be set');
  if (setVehicleRole === undefined || clearVehicleRole === undefined) return failed('a role cannot be set');
  const suffixes = getPlayers().get(record.ownerID)?.nickSuffixes;
  if (suffixes === undefined) return notTried('BeamMP does not show its suffixes');
  setPlayerNickSuffix(record.ownerName, KEY, KEY);
  const hadSuffix = suffixes[KEY] === KEY;
  setPlayerNickSuffix(record.ownerName, KEY, '');
  if (!hadSuffix || (suffixes[KEY] ?? '') !== '') return failed('a suffix was not set, or not cleared');
  const roleTag = (): string | undefined => record.customRole?.tag;
  if (record.customRole !== undefined) return notTried("a suffix works, but the car's role is another plugin's");
  setVehicleRole(record.serverVehicleString, KEY, KEY, 0, 0, 0);
  const hadRole = roleTag() === ` [${KEY}]`;
  clearVehicleRole(record.serverVehicleString);
  if (!hadRole || roleTag() !== undefined) return failed('a role was not set, or not cleared');
  return passed('a suffix and a role were set and cleared');
}
