import { ascending } from 'd3-array';
import { signedText } from '../../core/data/numbers';
import { badge, byId, element } from '../page';
import { refresh } from '../refresh';
import { state, type FleetCar } from '../state';

// Only the rows in view exist, so a long fleet costs no more to draw than a short one.
const ROW_PX = 28;
const ROWS_DRAWN = 16;

interface Column {
  title: string;
  valueOf: (car: FleetCar) => string | number;
  cellOf?: (car: FleetCar) => (Node | string)[];
}

export function hasMoved({ before, now }: FleetCar): boolean {
  return before.class !== now.class;
}

const COLUMNS: Column[] = [
  { title: 'Car', valueOf: ({ name }) => name },
  {
    title: 'PI',
    valueOf: ({ now }) => now.score,
    cellOf: ({ now, warnings }) => [
      badge(now),
      warnings.length === 0 ? '' : element('b', { className: 'warning', title: warnings.join('; ') }, ' !'),
    ],
  },
  {
    title: 'Change',
    valueOf: ({ before, now }) => now.pi - before.pi,
    cellOf: (car) => [
      hasMoved(car) ? element('b', { className: 'moved' }, `${car.before.class}→${car.now.class} `) : '',
      car.now.pi === car.before.pi ? '' : signedText(car.now.pi - car.before.pi),
    ],
  },
  { title: 'kW', valueOf: ({ spec }) => Math.round(spec.powerKw) },
  { title: 'kg', valueOf: ({ spec }) => Math.round(spec.massKg) },
  { title: 'Drive', valueOf: ({ spec }) => spec.drivetrain },
];

function rowOf(car: FleetCar): HTMLElement {
  const cells = COLUMNS.map(({ valueOf, cellOf }) => element('td', {}, ...(cellOf?.(car) ?? [String(valueOf(car))])));
  const onpointerdown = (): void => {
    state.chosen = car;
    refresh();
  };
  return element('tr', { className: car === state.chosen ? 'chosen' : '', title: car.name, onpointerdown }, ...cells);
}

function spacer(rows: number): HTMLElement {
  const row = element('tr', { ariaHidden: 'true' });
  row.style.height = `${rows * ROW_PX}px`;
  return row;
}

export function mountFleetTable(): () => void {
  const scroller = byId('fleet-scroll');
  const [filter, movedOnly] = [byId<HTMLInputElement>('filter'), byId<HTMLInputElement>('moved-only')];
  const { tHead, tBodies } = scroller.children[0] as HTMLTableElement;
  let order = { column: COLUMNS[1], sign: -1 };
  let shown: FleetCar[] = [];

  const draw = (): void => {
    const from = Math.max(0, Math.min(Math.floor(scroller.scrollTop / ROW_PX), shown.length - ROWS_DRAWN));
    const rows = shown.slice(from, from + ROWS_DRAWN).map(rowOf);
    tBodies[0].replaceChildren(spacer(from), ...rows, spacer(shown.length - from - rows.length));
  };
  const headers = COLUMNS.map((column) => {
    const onclick = (): void => {
      order = { column, sign: order.column === column ? -order.sign : column === COLUMNS[0] ? 1 : -1 };
      update();
    };
    return element('th', {}, element('button', { onclick }, column.title));
  });
  const update = (): void => {
    const { column, sign } = order;
    const wanted = filter.value.trim().toLowerCase();
    shown = state.fleet
      .filter((car) => car.name.toLowerCase().includes(wanted) && (!movedOnly.checked || hasMoved(car)))
      .sort((a, b) => sign * ascending(column.valueOf(a), column.valueOf(b)));
    headers.forEach(
      (header, i) => (header.ariaSort = COLUMNS[i] !== column ? null : sign > 0 ? 'ascending' : 'descending'),
    );
    draw();
  };

  tHead?.append(element('tr', {}, ...headers));
  filter.oninput = movedOnly.onchange = update;
  scroller.onscroll = draw;
  scroller.onkeydown = (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const at = Math.max(shown.findIndex((car) => car === state.chosen) + step, 0);
    state.chosen = shown.at(at) ?? state.chosen;
    scroller.scrollTop = (at - 4) * ROW_PX;
    refresh();
  };
  return update;
}
