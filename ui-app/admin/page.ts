import { signedText } from '../../src/core/data/numbers';
import type { RecentFlag } from '../../src/protocol/admin';
import { ADMIN_SECTIONS } from '../../src/protocol/admin-view';
import type { AdminCar, AdminView, CarsSection, LimitSection } from '../../src/protocol/admin-view';
import { h, listOf, type Child } from '../dom';
import type { Page, PageContext } from '../page';
import { classTile } from '../status';
import { textBox } from '../text-box';
import { chip, choices, commandBox, commandOfBox, row } from './controls';
import { PART_SEARCH, regulationsSection } from './regulations';

const ADJUST_STEP = 5;

function limitSection(view: LimitSection): Child {
  const { limit, voteEnabled, isVoting } = view;
  return [
    row(`Limit ${limit}`, choices('limit', ['D', 'C', 'B', 'A'], view.topOf), commandBox('limit', 'PI')),
    row('Formula', choices('formula', listOf(view.formulas), view.formula), commandBox('formula', 'File')),
    row('Mode', choices('mode', ['freeze', 'remove', 'warn', 'off'], view.mode)),
    row('Restrictor', choices('restrictor', ['offer', 'auto', 'off'], view.restrictor)),
    row(
      'Votes',
      choices('set voteEnabled', ['on', 'off'], voteEnabled ? 'on' : 'off'),
      isVoting ? chip('End the vote', 'vote end') : voteEnabled && chip('Start a vote', 'vote start'),
    ),
  ];
}

function carRow(car: AdminCar): Element {
  const { id, owner, model, pi, adjustment } = car;
  const exempt = (kind: string, name: string, isExempt: boolean): Element =>
    chip(kind, `${isExempt ? 'unexempt' : 'exempt'} ${kind} ${name}`, isExempt);
  const step = (points: number): Element => chip(signedText(points), `adjust ${model} ${adjustment + points}`);
  return h(
    'div.entry',
    {},
    h(
      'div.chips',
      {},
      h('span.rating', {}, classTile(car.class), h('b', {}, pi === undefined ? '–' : String(pi))),
      h('span.who', {}, h('bdi.owner', {}, owner), h('bdi.label', {}, car.name)),
    ),
    row('Exempt', exempt('player', owner, car.isPlayerExempt), exempt('model', model, car.isModelExempt)),
    row(
      `Adjust model: ${signedText(adjustment)}`,
      step(-ADJUST_STEP),
      step(ADJUST_STEP),
      commandBox(`adjust ${model}`, 'Points', id),
    ),
  );
}

function carsSection({ cars, more }: CarsSection): Child {
  const note = more > 0 ? `${more} more: search for them.` : listOf(cars).length === 0 && 'No cars.';
  return [
    textBox('search', { placeholder: 'Search by player or model' }),
    listOf(cars).map(carRow),
    note !== false && h('p.empty', {}, note),
  ];
}

function checksSection(flags: RecentFlag[]): Child {
  return [
    h(
      'div.chips',
      {},
      chip('Is the rating fair?', 'fairness'),
      chip('Self-test', 'selftest'),
      chip('Status', 'status'),
    ),
    flags.length === 0
      ? h('p.empty', {}, 'No car has been flagged.')
      : flags.map(({ time, text }) => h('p.entry.flag', {}, h('b', {}, `${time} `), text)),
  ];
}

function sectionOf(view: AdminView, { typed }: PageContext): Child {
  if (view.section === 'Limit') return limitSection(view);
  if (view.section === 'Regulations') return regulationsSection(view, typed[PART_SEARCH]);
  return view.section === 'Cars' ? carsSection(view) : checksSection(listOf(view.flags));
}

function replyBox(lines: string[]): Element {
  const close = h('button.close', { type: 'button', 'data-action': 'close', 'aria-label': 'Close' }, '×');
  return h(
    'div.reply',
    { role: 'status' },
    close,
    h(
      'div',
      {},
      lines.map((line) => h('p', {}, line)),
    ),
  );
}

/** In English, as the commands' answers are. */
export const adminPage: Page<AdminView> = {
  label: 'admin',
  draw: (view, context) => {
    const sections = ADMIN_SECTIONS.map((name) =>
      h(
        'button',
        { type: 'button', 'data-action': 'section', 'data-value': name, 'aria-pressed': String(name === view.section) },
        name,
      ),
    );
    return h(
      'div.admin',
      { lang: 'en', dir: 'ltr' },
      h('div.sections', {}, sections),
      h('div.section', {}, sectionOf(view, context)),
      listOf(view.reply).length > 0 && replyBox(view.reply),
    );
  },
  act: (action, value, context) => {
    const { typed } = context;
    if (action === 'enter') {
      const [command, text = ''] = [commandOfBox(value), typed[value]?.trim()];
      if (command === undefined || text === '') return;
      delete typed[value];
      context.tell('run', `${command} ${text}`);
    } else if (action !== PART_SEARCH && commandOfBox(action) === undefined) context.tell(action, value);
    // The game outlives a reload of the app, and must not go on filtering by a box that is now empty.
    if (action === 'section') context.tell('search', typed.search ?? '');
  },
};
