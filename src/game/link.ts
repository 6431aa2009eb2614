import { TO_GAME_EVENT } from '../protocol/envelope';
import { decodeToGame, type ToGame } from '../protocol/to-game';
import { VERSION } from '../protocol/version';
import { takeGaragePage } from './catalogue/server-garage';
import { canShowChat, showChat } from './chat';
import { takeReply } from './admin-tab';
import { clock, wakeIn } from './clock';
import { takeInspected } from './inspect';
import { forgetLaps, takeLaps } from './laps-tab';
import { playerLanguage } from './locale';
import { continueLongState, forgetLongStates, isReadingLongState, keepIfLong } from './long-state';
import { canSend, isOnServer, sendToServer, vidOf } from './multiplayer';
import { adoptAllOurs, ownCars, releaseAll, reportAgain } from './own-cars';
import { forgetVehicleLacks, tellMissingCalls } from './selftest/missing';
import { dropSelftest, startSelftest } from './selftest/run';
import { forgetSession, markStale, session, takeState } from './session';

const HANDLER_SOURCE = 'scrutineer';
const MAX_HELLO_GAP_S = 16;

let isListening = false;
let isGreeted = false;
let hellos = 0;
let helloAtS = 0;
let greetedLanguage: string | undefined;

function greetAgain(): void {
  isGreeted = false;
  hellos = 0;
  helloAtS = clock.nowS;
  wakeIn(0);
}

export function noteSettingsChange(): void {
  if (greetedLanguage !== undefined && greetedLanguage !== playerLanguage()) greetAgain();
}

function take(message: ToGame): void {
  if (message.type === 'garage') return takeGaragePage(message);
  if (message.type === 'greet') greetAgain();
  else if (message.type === 'chat') showChat(message.text);
  else if (message.type === 'reply') takeReply(message.lines);
  else if (message.type === 'selftest') startSelftest(message);
  else if (message.type === 'board' || message.type === 'ownLaps') takeLaps(message);
  else if (message.type === 'spec') takeInspected(message);
  else if (message.type === 'voted') session.voteChoice = message.option;
  else if (message.type === 'state') {
    takeState(message);
    if (message.full !== undefined) {
      isGreeted = true;
      adoptAllOurs();
      tellMissingCalls();
    }
  } else {
    adoptAllOurs();
    for (const car of ownCars) if (car.serverId !== undefined && vidOf(car.serverId) === message.vid) reportAgain(car);
  }
  markStale();
}

function onMessage(payload: string): void {
  const message = isListening && isOnServer() && !keepIfLong(payload) ? decodeToGame(payload) : undefined;
  if (message !== undefined) take(message);
}

export function stopListening(): void {
  if (isListening) RemoveEventHandler?.(TO_GAME_EVENT, HANDLER_SOURCE);
  isListening = false;
}

/** The extension outlives the server, so it has to undo everything itself. */
export function leaveServer(): void {
  releaseAll();
  dropSelftest();
  forgetVehicleLacks();
  forgetLongStates();
  forgetSession();
  forgetLaps();
  greetAgain();
}

export function keepLink(): void {
  if (!isListening && AddEventHandler !== undefined) {
    AddEventHandler(TO_GAME_EVENT, onMessage, HANDLER_SOURCE);
    isListening = true;
  }
  if (!isOnServer()) {
    if (session.rules !== undefined) leaveServer();
    return forgetLongStates();
  }
  // It takes no turns with the long jobs, since it may bring a hold.
  const longState = continueLongState();
  if (longState !== undefined) take(longState);
  if (isGreeted || isReadingLongState()) return;
  if (!canSend()) return wakeIn(0.25);
  if (clock.nowS >= helloAtS) {
    greetedLanguage = playerLanguage();
    sendToServer({ type: 'hello', version: VERSION, language: greetedLanguage, showsChat: canShowChat() });
    helloAtS = clock.nowS + Math.min(2 ** hellos, MAX_HELLO_GAP_S);
    hellos++;
  }
  wakeIn(helloAtS - clock.nowS);
}
