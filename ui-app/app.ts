import type { AppState, CallsFromApp, CarView, Panel } from '../src/protocol/to-app';
import { card } from './card';
import { h, patch } from './dom';
import style from './style.css';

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
  const shown = h('div');
  const frame = h('div.app', {}, h('style', {}, style), shown) as HTMLElement;

  const render = (): void => {
    const { locale, car, panel = 'none', roster = [], vote = false } = state;
    if (locale === undefined || car === undefined) return;
    // The old figures stay for the moment that a part change takes, so that the panel does not jump.
    const isRebuilding = car.state === 'measuring' && car.key === lastRated?.key;
    patch(
      shown,
      card({ locale, panel, roster, vote, car: isRebuilding ? { ...car, details: lastRated?.details } : car }, change),
    );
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
    else if (action === 'export') callGame('exportSpec');
  });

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
    },
  };
}
