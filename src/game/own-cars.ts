import type { Seen } from '../core/live/seen';
import type { Formula } from '../core/rating/formula';
import { FULL_POWER_PERCENT } from '../core/restrictor';
import { keysInOrder, valuesInOrder } from '../lua/in-order';
import { checkedMeasure, WALKER_MODEL, type Measure } from '../protocol/measure';
import { callText, VEHICLE_EXTENSION, type VehicleCalls } from '../protocol/vehicle-link';
import { clock, wakeIn } from './clock';
import { forgetBuild, noteBuild } from './fitted-parts';
import { isOnServer } from './multiplayer';
import { savedConfigOf } from './names';
import { markStale } from './session';

/** What one build has shown while driven, with its fastest aero result. */
export interface Driven {
  seen: Seen;
  firstAero?: Seen['aero'];
  /** The latest that is finished. */
  rated?: { builtPi: number; livePi: number };
  /** Absent once there is news, until a rating of it begins. */
  ratedWith?: Formula;
  isQueued?: boolean;
}

/** A vehicle of the local player. These are the only ones that are ever measured or held. */
export interface OwnCar {
  gameId: number;
  model: string;
  savedConfig?: string;
  /** Absent in single player. */
  serverId?: string;
  /** Names the current build: a reply can outlive a respawn. */
  request: number;
  isAnswered: boolean;
  asks: number;
  askAgainAtSimS: number;
  measure?: Measure;
  live?: Driven;
  /** The parts of build `request` that match `patterns`. */
  checked?: { patterns: readonly string[]; request: number; banned?: string[] };
  /** What the server was last told of driving and parts, as JSON. */
  sentFindings?: string;
  isHeld?: boolean;
  /** What the vehicle was last told, and whether the current build has put it in force. */
  cap?: { powerPercent: number; isConfirmed: boolean };
  /** The current build's report; 0 until it is sent. */
  seq: number;
  sends: number;
  sendAgainAtS: number;
  lastNotice?: string;
}

const ASK_AGAIN_S = 2;
const ASKS_BEFORE_UNRATED = 3;
const ECHO_POLL_S = 0.1;
const ECHO_PATIENCE_S = 10;

/** In the order of their adoption. */
export const ownCars: OwnCar[] = [];

export function ownCar(gameId: number): OwnCar | undefined {
  return ownCars.find((car) => car.gameId === gameId);
}

/** New vehicles whose owner BeamMP does not know yet, with the time to give up. No hook announces it. */
const awaitingEcho = new LuaMap<number, number>();
let lastRequest = 0;

/** The plain function is newer, and quicker. */
function vehicleById(gameId: number): GameVehicle | undefined {
  return getObjectByID === undefined ? be.getObjectByID(gameId) : getObjectByID(gameId);
}

export function callVehicle<K extends keyof VehicleCalls>(
  car: OwnCar,
  name: K,
  ...values: Parameters<VehicleCalls[K]>
): void {
  const load = `if not ${VEHICLE_EXTENSION} then extensions.load("${VEHICLE_EXTENSION}") end `;
  vehicleById(car.gameId)?.queueLuaCommand(load + callText(VEHICLE_EXTENSION, name, values, serialize));
}

export function setHeld(car: OwnCar, isHeld: boolean): void {
  if (car.isHeld === isHeld) return;
  car.isHeld = isHeld;
  callVehicle(car, 'setHold', isHeld);
}

export function setCap(car: OwnCar, powerPercent: number): void {
  if (car.cap?.powerPercent === powerPercent) return;
  car.cap = { powerPercent, isConfirmed: false };
  callVehicle(car, 'setCap', car.request, powerPercent);
}

export function acceptCap(gameId: number, request: number, powerPercent: number): void {
  const car = ownCar(gameId);
  if (car?.request !== request || car.cap?.powerPercent !== powerPercent) return;
  car.cap.isConfirmed = true;
  markStale();
}

export function freezeByBridge(gameId: number, frozen: boolean): void {
  const [vehicle, car] = [vehicleById(gameId), ownCar(gameId)];
  if (frozen) {
    // The hold may have ended while this request was on its way.
    if (car?.isHeld !== true) return;
    callVehicle(car, 'noteBridgeFreeze');
  }
  if (vehicle !== undefined) core_vehicleBridge?.executeAction?.(vehicle, 'setFreeze', frozen);
}

/** A new VM knows nothing of the hold. */
export function repeatHold(car: OwnCar): void {
  if (car.isHeld === true) callVehicle(car, 'setHold', true);
}

export function reportAgain(car: OwnCar): void {
  car.seq = 0;
  car.sends = 0;
  wakeIn(0);
}

function startBuild(car: OwnCar, model: string): void {
  // The same model stays held or restricted while it is measured again, or reloading it would give a free run.
  const powerPercent = model === car.model ? car.cap?.powerPercent : undefined;
  if (model !== car.model) car.isHeld = undefined;
  repeatHold(car);
  lastRequest++;
  car.model = model;
  car.savedConfig = savedConfigOf(vehicleById(car.gameId));
  car.request = lastRequest;
  car.cap = undefined;
  if (powerPercent !== undefined) setCap(car, powerPercent);
  car.isAnswered = false;
  car.live = undefined;
  car.asks = 0;
  car.askAgainAtSimS = clock.simulatedS;
  car.measure = model === WALKER_MODEL ? { status: 'exempt' } : undefined;
  reportAgain(car);
  markStale();
}

export function adopt(gameId: number, serverId: string | undefined): OwnCar | undefined {
  const model = vehicleById(gameId)?.getJBeamFilename();
  if (model === undefined) return undefined;
  const known = ownCar(gameId);
  if (known !== undefined && known.serverId === serverId) return known;
  const car = known ?? {
    gameId,
    model,
    request: 0,
    isAnswered: false,
    asks: 0,
    askAgainAtSimS: 0,
    seq: 0,
    sends: 0,
    sendAgainAtS: 0,
  };
  car.serverId = serverId;
  if (known === undefined) ownCars.push(car);
  startBuild(car, model);
  return car;
}

function adoptIfOurs({ isLocal, gameVehicleID, serverVehicleString }: MultiplayerVehicle): void {
  if (isLocal === true && gameVehicleID !== undefined) adopt(gameVehicleID, serverVehicleString);
}

/** Finds cars that were spawned before the extension was listening. */
export function adoptAllOurs(): void {
  if (MPVehicleGE === undefined) return;
  for (const record of valuesInOrder(MPVehicleGE.getVehicles())) if (record !== undefined) adoptIfOurs(record);
}

export function noteSpawn(gameId: number): void {
  noteBuild(gameId, vehicleById(gameId)?.getJBeamFilename());
  const car = ownCar(gameId);
  if (car !== undefined) startBuild(car, vehicleById(gameId)?.getJBeamFilename() ?? car.model);
  if (car?.serverId === undefined && isOnServer()) awaitingEcho.set(gameId, clock.nowS + ECHO_PATIENCE_S);
  markStale();
}

export function forgetVehicle(gameId: number): void {
  const at = ownCars.findIndex((car) => car.gameId === gameId);
  if (at >= 0) ownCars.splice(at, 1);
  awaitingEcho.delete(gameId);
  forgetBuild(gameId);
  markStale();
}

export function releaseAll(): void {
  for (const car of ownCars.splice(0)) {
    if (car.model === WALKER_MODEL) continue;
    setCap(car, FULL_POWER_PERCENT);
    setHeld(car, false);
  }
}

function settle(car: OwnCar, measure: Measure): void {
  car.measure = measure;
  reportAgain(car);
  markStale();
}

/** Only the first answer to the open request counts. */
export function acceptMeasure(gameId: number, request: number, measure: unknown): void {
  const car = ownCar(gameId);
  if (car === undefined || car.request !== request || car.isAnswered) return;
  car.isAnswered = true;
  settle(car, checkedMeasure(measure));
}

/** A simple object runs no Lua, so nothing can drive it. Any other silent vehicle might be hiding. */
function silentMeasure(gameId: number): Measure {
  const isSimple = core_vehicle_manager?.getVehicleData?.(gameId)?.vdata?.information?.simpleObject === true;
  return isSimple ? { status: 'exempt' } : { status: 'unrated', reason: 'the vehicle does not answer' };
}

// Timed in simulated seconds, because a paused vehicle does not answer either.
function chaseMeasure(car: OwnCar): void {
  if (clock.simulatedS >= car.askAgainAtSimS) {
    if (car.asks === ASKS_BEFORE_UNRATED) return settle(car, silentMeasure(car.gameId));
    car.asks++;
    car.askAgainAtSimS = clock.simulatedS + ASK_AGAIN_S;
    callVehicle(car, 'measure', car.request);
  }
  wakeIn(0.5);
}

function pollForEchoes(): void {
  for (const gameId of keysInOrder(awaitingEcho)) {
    const record = MPVehicleGE?.getVehicleByGameID(gameId);
    if (record !== undefined) adoptIfOurs(record);
    if (record !== undefined || clock.nowS > (awaitingEcho.get(gameId) ?? 0)) awaitingEcho.delete(gameId);
    else wakeIn(ECHO_POLL_S);
  }
}

export function measureOwnCars(): void {
  if (!awaitingEcho.isEmpty()) pollForEchoes();
  for (const car of ownCars) if (car.measure === undefined) chaseMeasure(car);
}
