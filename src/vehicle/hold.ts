import { rockets } from './rockets';
import { callGame } from './to-game';

/** How long the controller gets to obey before the game's bridge is asked as well. */
const BRIDGE_AFTER_S = 0.04;

/** A request to the bridge is lost if the game's Lua reloads meanwhile. */
const BRIDGE_AGAIN_S = 0.5;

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
  return isHeld || usedBridge;
}

export function noteBridgeFreeze(): void {
  usedBridge = true;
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
}

/** The game turns the flag into a number wherever a controller does not write it afresh each frame. */
function isFrozen(): boolean {
  return electrics.values.freezeState === true || electrics.values.freezeState === 1;
}

function finishRelease(dtS: number): void {
  usedBridge = isFrozen();
  waitedS += dtS;
  if (!usedBridge || waitedS < BRIDGE_AGAIN_S) return;
  waitedS = 0;
  callGame('bridgeFreeze', obj.getId(), false);
}

function bridgeRequestsDue(afterS: number): number {
  return Math.floor((afterS - BRIDGE_AFTER_S) / BRIDGE_AGAIN_S) + 1;
}

/** Runs after the controllers and before the powertrain, so it undoes a reset or a release within one frame. */
export function keepHold(dtS: number): void {
  if (!isHeld) return finishRelease(dtS);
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
  if (bridgeRequestsDue(waitedS) > bridgeRequestsDue(before)) {
    usedBridge = true;
    callGame('bridgeFreeze', obj.getId(), true);
  }
}
