import type { CarClass } from '../src/core/rating/formula';
import type { CarView } from '../src/protocol/to-app';
import { h } from './dom';

// Each state has its own shape and word, so that none relies on colour.
const ICONS: Record<CarView['state'] | 'frozen', string> = {
  measuring: 'M3 8h.1M8 8h.1M13 8h.1',
  legal: 'M3 8.5l3.5 3.5L13 4.5',
  over: 'M4 4l8 8M12 4l-8 8',
  frozen: 'M4 7.5h8V13H4zM5.5 7V5a2.5 2.5 0 015 0v2',
  unrated: 'M5.2 5.5a2.8 2.8 0 114.3 2.4C8.5 8.5 8 9 8 10M8 13.5v.1',
  exempt: 'M8 2l5 2v4c0 3-2.5 5-5 6-2.5-1-5-3-5-6V4z',
  local: 'M8 8C6 4.5 2 5 2 8s4 3.5 6 0 6-3 6 0-4 3.5-6 0z',
  noCar: 'M4 8h8',
};

export function icon(name: keyof typeof ICONS): Element {
  return h('svg.icon', { viewBox: '0 0 16 16', 'aria-hidden': 'true' }, h('path', { d: ICONS[name] }));
}

export function classTile(carClass: CarClass | undefined): Element {
  return h('span.class', { 'data-class': carClass }, carClass ?? '–');
}
