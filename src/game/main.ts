import type { CheckName, Finding } from '../protocol/finding';
import { continueAdvice } from './advisor';
import { forgetWhatAppHas, refreshApp } from './app-bridge';
import { refreshBlocks } from './blocks';
import { clock, wakeIn } from './clock';
import { exportCarInView } from './export-spec';
import { takeKeyboard } from './keyboard';
import { addAppOnce } from './layout';
import { keepLink, leaveServer, noteSettingsChange, stopListening } from './link';
import { acceptSeen, continueRatingSeen } from './live';
import { isOnServer, sendToServer } from './multiplayer';
import { forgetNames } from './names';
import { clearNametags, refreshNametags } from './nametags';
import {
  acceptCap,
  acceptMeasure,
  adoptAllOurs,
  forgetVehicle,
  freezeByBridge,
  measureOwnCars,
  noteSpawn,
  ownCar,
  repeatHold,
} from './own-cars';
import { askForRestrictor, settleOwnCars } from './reports';
import { noteVehicleLacks } from './selftest/missing';
import { acceptAppAnswer, acceptFinding, continueSelftest } from './selftest/run';
import { forgetSession, markStale, stale } from './session';
import { takeTurns } from './steps';
import { actInOpenTab, openTab, workInTab } from './tabs';

const IDLE_WAKE_S = 1;
const MAX_LOGGED_ERRORS = 10;

const LONG_JOBS = [continueRatingSeen, refreshNametags, continueAdvice, workInTab, refreshApp];

let loggedErrors = 0;

/** An error in a hook would stop every later extension, BeamMP included. */
function guard(work: () => void): void {
  const [succeeded, thrown] = pcall(work);
  if (succeeded || loggedErrors >= MAX_LOGGED_ERRORS) return;
  loggedErrors++;
  log('E', 'scrutineer', tostring(thrown));
}

function enforce(): void {
  keepLink();
  measureOwnCars();
  settleOwnCars();
}

export function onUpdate(dtRealS: number, dtSimS: number | undefined): void {
  const nowS = clock.nowS + dtRealS;
  clock.nowS = nowS;
  clock.simulatedS += dtSimS ?? dtRealS;
  if (nowS < clock.wakeAtS) return;
  clock.wakeAtS = nowS + IDLE_WAKE_S;
  // Guarded one by one, so that a fault in what is shown cannot stop what is enforced.
  guard(enforce);
  guard(refreshBlocks);
  if (clock.isWanted) takeTurns(LONG_JOBS, guard);
  guard(addAppOnce);
  guard(continueSelftest);
}

/** After a reload, holds and caps are ours to lift even if the player leaves before the server has answered. */
export function onExtensionLoaded(): void {
  guard(() => isOnServer() && adoptAllOurs());
  markStale();
}

/** Holds stay: this may be a reload, and the next instance takes them over. */
export function onExtensionUnloaded(): void {
  guard(stopListening);
  setTyping(false);
  guard(forgetSession);
  guard(refreshBlocks);
  guard(clearNametags);
}

export function onVehicleSpawned(gameId: number): void {
  guard(() => noteSpawn(gameId));
}

export function onVehicleDestroyed(gameId: number): void {
  forgetVehicle(gameId);
}

export function onVehicleResetted(gameId: number): void {
  const car = ownCar(gameId);
  if (car !== undefined) guard(() => repeatHold(car));
}

export function onVehicleSwitched(): void {
  stale.app = true;
  wakeIn(0);
}

export function onSettingsChanged(): void {
  guard(noteSettingsChange);
  forgetNames();
  onVehicleSwitched();
}

export function onBeamMPServerLeave(): void {
  guard(leaveServer);
  forgetNames();
  guard(refreshBlocks);
  guard(clearNametags);
}

/** The same hook before BeamMP 4.22. */
export const onServerLeave = onBeamMPServerLeave;

// Called by the vehicle extension.

export function takeMeasure(gameId: number, request: number, measure: unknown): void {
  guard(() => acceptMeasure(gameId, request, measure));
}

export function takeSeen(gameId: number, request: number, seen: unknown): void {
  guard(() => acceptSeen(gameId, request, seen));
}

export function confirmCap(gameId: number, request: number, powerPercent: number): void {
  guard(() => acceptCap(gameId, request, powerPercent));
}

export function bridgeFreeze(gameId: number, frozen: boolean): void {
  guard(() => freezeByBridge(gameId, frozen));
}

export function takeFinding(run: number, check: CheckName, finding: Finding): void {
  guard(() => acceptFinding(run, check, finding));
}

export function takeMissing(calls: string[]): void {
  guard(() => noteVehicleLacks(calls));
}

// Called by the app.

export function takeAppAnswer(run: number, widthPx: number, heightPx: number, browser: string): void {
  guard(() => acceptAppAnswer(run, widthPx, heightPx, browser));
}

export function sendAppState(): void {
  forgetWhatAppHas();
  guard(refreshApp);
}

export function setPanel(panel: unknown): void {
  guard(() => openTab(tostring(panel)));
  guard(refreshApp);
}

export function actInTab(action: unknown, value: unknown): void {
  guard(() => actInOpenTab(tostring(action), tostring(value)));
}

export function setTyping(isTyping: unknown): void {
  guard(() => takeKeyboard(isTyping === true));
}

export function castVote(option: number): void {
  guard(() => sendToServer({ type: 'vote', option }));
}

export function fitRestrictor(): void {
  guard(askForRestrictor);
}

export function exportSpec(): void {
  guard(exportCarInView);
}
