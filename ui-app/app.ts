import type { AppState, CallsFromApp, CarView, Panel } from '../src/protocol/to-app';
import { card } from './card';
import { h, patch } from './dom';
import type { PageContext } from './page';
import style from './style.css';
import { openPage } from './tabs';
import { focusedBox, keepingText } from './text-box';
import { wordsFor } from './words';

export type CallGame = <K extends keyof CallsFromApp>(name: K, ...values: Parameters<CallsFromApp[K]>) => void;

const CHANGE_SHOWN_MS = 6000;

// The card's size in its own em: its width, and the height of the badge with the tabs.
const WIDTH_EM = 22;
const MIN_HEIGHT_EM = 8.5;

export interface App {
  update(sections: Partial<AppState>): void;
  destroy(): void;
}

export function mountApp(root: HTMLElement, callGame: CallGame): App {
  let state: Partial<AppState> = {};
  let lastRated: CarView | undefined;
  let change: number | undefined;
  let changeTimer: number | undefined;
  let context: PageContext | undefined;
  let isTyping = false;
  const typed: PageContext['typed'] = {};
  const shown = h('div');
  const frame = h('div.app', {}, h('style', {}, style), shown) as HTMLElement;

  const followFocus = (): void => {
    if (isTyping === (focusedBox(frame) !== undefined)) return;
    isTyping = !isTyping;
    callGame('setTyping', isTyping);
  };

  const render = (): void => {
    const { locale, car, tabs = [], panel = 'none', vote = false } = state;
    if (locale === undefined || car === undefined) return;
    // The old figures stay for the moment that a part change takes, so that the panel does not jump.
    const isRebuilding = car.state === 'measuring' && car.key === lastRated?.key;
    context = { car: isRebuilding ? { ...car, details: lastRated?.details } : car, words: wordsFor(locale), typed };
    const wanted = card({ ...state, locale, car, tabs, panel, vote }, context, change);
    keepingText(frame, typed, () => patch(shown, wanted));
    followFocus();
  };

  const actInTab = (action: string, value: string): void => {
    const page = openPage(state);
    const tell = (told: string, what: string): void => callGame('actInTab', told, what);
    if (page?.act === undefined || context === undefined) return tell(action, value);
    page.act(action, value, { ...context, tell });
    render();
  };

  const showChange = (points: number | undefined): void => {
    change = points;
    window.clearTimeout(changeTimer);
    if (points === undefined) return;
    changeTimer = window.setTimeout(() => {
      change = undefined;
      render();
    }, CHANGE_SHOWN_MS);
  };

  const follow = (car: CarView): void => {
    if (car.key !== lastRated?.key) showChange(undefined);
    else if (car.pi !== undefined && lastRated?.pi !== undefined && car.pi !== lastRated.pi)
      showChange(car.pi - lastRated.pi);
    if (car.pi !== undefined) lastRated = car;
  };

  frame.addEventListener('click', ({ target }) => {
    const button = (target as Element).closest('button');
    const { action, value } = button?.dataset ?? {};
    // A focused button would take the space bar, which is the handbrake.
    button?.blur();
    if (action === 'panel') callGame('setPanel', state.panel === value ? 'none' : (value as Panel));
    else if (action === 'vote') callGame('castVote', Number(value));
    else if (action === 'fit') callGame('fitRestrictor');
    else if (action === 'export') callGame('exportSpec');
    else if (action !== undefined) actInTab(action, value ?? '');
  });
  frame.addEventListener('input', ({ target }) => {
    const { name, value } = target as HTMLInputElement;
    typed[name] = value;
    actInTab(name, value);
  });
  frame.addEventListener('keydown', ({ key, isComposing }) => {
    const box = focusedBox(frame);
    if (box === undefined || isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    box.blur();
    if (key === 'Enter') actInTab('enter', box.name);
  });
  for (const event of ['focusin', 'focusout']) frame.addEventListener(event, followFocus);

  const sizer = new ResizeObserver(() => {
    frame.style.fontSize = `${Math.max(9, Math.min(frame.clientWidth / WIDTH_EM, frame.clientHeight / MIN_HEIGHT_EM)).toFixed(2)}px`;
  });
  root.style.width = root.style.height = '100%';
  root.append(frame);
  sizer.observe(frame);

  return {
    update(sections) {
      state = { ...state, ...sections };
      if (sections.car !== undefined) follow(sections.car);
      render();
    },
    destroy() {
      window.clearTimeout(changeTimer);
      sizer.disconnect();
      frame.remove();
      followFocus();
    },
  };
}
