import { rockets } from '../probe/rockets';
import { callGame } from '../to-game';

/** How long the controller gets to obey before the game's bridge is asked as well. */
const BRIDGE_AFTER_S = 0.04;

let isHeld = false;
// The game has one freeze flag and no owner. A freeze that we found in place is someone else's to lift.
let isOurFreeze = false;
let usedBridge = false;
/** Since the freeze flag last agreed with the hold. */
let waitedS = 0;
let drivingControls: string[] = [];

/** A freeze only brakes and opens the gearbox, which stops neither an electric motor nor a rocket. */
function findDrivingControls(): string[] {
  const controls = rockets().map(({ control }) => control);
  for (const engine of powertrain.getDevicesByCategory('engine'))
    controls.push(engine.electricsThrottleName ?? 'throttle');
  return controls;
}

export function needsFrames(): boolean {
  return isHeld;
}

export function noteBridgeFreeze(): void {
  usedBridge = isHeld;
  if (!isHeld) callGame('bridgeFreeze', obj.getId(), false);
}

export function setHold(held: boolean): void {
  if (held === isHeld) return;
  isHeld = held;
  waitedS = 0;
  if (held) {
    // An unrated car may lack the very tables that this reads, and must be held all the same.
    const [isFound, controls] = pcall(findDrivingControls);
    drivingControls = isFound ? controls : ['throttle'];
    return;
  }
  if (isOurFreeze) {
    controller.setFreeze(0);
    // The controller would clear it only next frame; a new hold before then must not take it for another mod's.
    electrics.values.freezeState = false;
  }
  if (usedBridge) callGame('bridgeFreeze', obj.getId(), false);
  isOurFreeze = false;
  usedBridge = false;
}

/** The game turns the flag into a number wherever a controller does not write it afresh each frame. */
function isFrozen(): boolean {
  return electrics.values.freezeState === true || electrics.values.freezeState === 1;
}

/** Runs after the controllers and before the powertrain, so it undoes a reset or a release within one frame. */
export function keepHold(dtS: number): void {
  const values = electrics.values;
  for (const control of drivingControls) values[control] = 0;
  if (isFrozen()) {
    waitedS = 0;
    return;
  }
  controller.setFreeze(1);
  isOurFreeze = true;
  // Counted from the second frame, since the controller reports a freeze one frame late.
  const before = waitedS;
  waitedS += before === 0 ? 1e-9 : dtS;
  if (before < BRIDGE_AFTER_S && waitedS >= BRIDGE_AFTER_S) {
    usedBridge = true;
    callGame('bridgeFreeze', obj.getId(), true);
  }
}
