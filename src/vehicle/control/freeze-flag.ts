import { callGame } from '../to-game';

/** How long the controller gets to obey before the game's bridge is asked as well. */
const BRIDGE_AFTER_S = 0.04;

/** Another mod may clear the flag before we have seen it set. */
const BRIDGE_AGAIN_S = 0.5;

// The game has one freeze flag and no owner. A freeze that we found in place is someone else's to lift.
let isOurs = false;
let usedBridge = false;
let bridgeInS: number | undefined;

/** The game turns the flag into a number wherever a controller does not write it afresh each frame. */
function isSet(): boolean {
  return electrics.values.freezeState === true || electrics.values.freezeState === 1;
}

/** Call each frame: a reset or another mod clears the flag. */
export function keepFreezeFlag(dtS: number): void {
  if (isSet()) {
    bridgeInS = undefined;
    return;
  }
  controller.setFreeze?.(1);
  isOurs = true;
  // Counted from the second frame, since the controller reports a freeze one frame late.
  bridgeInS = bridgeInS === undefined ? BRIDGE_AFTER_S : bridgeInS - dtS;
  if (bridgeInS > 0) return;
  bridgeInS = BRIDGE_AGAIN_S;
  usedBridge = true;
  callGame('bridgeFreeze', obj.getId(), true);
}

export function noteBridgeFreeze(): void {
  usedBridge = true;
}

export function liftFreezeFlag(): void {
  if (isOurs) {
    controller.setFreeze?.(0);
    // The controller would clear it only next frame; a new hold before then must not take it for another mod's.
    electrics.values.freezeState = false;
  }
  if (usedBridge) callGame('bridgeFreeze', obj.getId(), false);
  [isOurs, usedBridge, bridgeInS] = [false, false, undefined];
}
