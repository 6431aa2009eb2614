import type { SubScores } from '../src/core/advice/sub-scores';
import type { Aero } from '../src/core/live/seen';
import { SPEED_100_KMH_MS } from '../src/core/physics/constants';
import type { CarDetails, CarView } from '../src/protocol/to-app';
import { headroom } from './advice';
import { h, type Child } from './dom';
import type { Words } from './words';

type Fact = [label: string, value: string | undefined];

const SUB_SCORES: (keyof SubScores)[] = ['acceleration', 'topSpeed', 'cornering', 'braking', 'aero'];

function scoreBars({ subScores }: CarDetails, words: Words): Element {
  const rows = SUB_SCORES.map((name) => [
    h('span.label', {}, words.texts[name]),
    h('span.bar', {}, h('i.fill', { style: `width:${subScores[name]}%` })),
    h('b', {}, String(subScores[name])),
  ]);
  return h('div.scores', {}, rows);
}

function factsOf({ spec, predicted, deliveryShare }: CarDetails, words: Words): Fact[] {
  const { texts } = words;
  const { torqueNm, gearCount, induction, maxRpm } = spec;
  const sprint = (fromKmh: number, toKmh: number, timeS: number | undefined): Fact => [
    `\u2066${words.amount('speedMs', fromKmh / 3.6).split('\u00a0')[0]}–${words.amount('speedMs', toKmh / 3.6)}\u2069`,
    timeS === undefined ? '–' : words.amount('seconds', timeS),
  ];
  return [
    [texts.power, words.amount('powerKw', spec.powerKw)],
    [texts.delivered, deliveryShare === undefined ? undefined : `${Math.round(100 * deliveryShare)}%`],
    [texts.torque, torqueNm === undefined ? undefined : words.amount('torqueNm', torqueNm)],
    [texts.mass, words.amount('massKg', spec.massKg)],
    [texts.drivetrain, texts[spec.drivetrain]],
    [texts.gearbox, texts[spec.transmission] + (gearCount === undefined ? '' : `\u00a0·\u00a0${gearCount}`)],
    [texts.induction, induction === undefined ? undefined : texts[induction]],
    [texts.maxRpm, maxRpm === undefined ? undefined : words.number(maxRpm)],
    [texts.grip, words.amount('g', spec.grip)],
    [texts.brakes, words.amount('g', predicted.brakingG)],
    sprint(0, 100, predicted.zeroTo100S),
    sprint(60, 160, predicted.rolling60To160S),
    [texts.topSpeed, words.amount('speedMs', predicted.topSpeedMs)],
    [texts.thrust, spec.thrustN > 0 ? words.amount('forceN', spec.thrustN) : undefined],
  ];
}

/** The estimate from the triangles, beside what the car has measured at speed. */
function aeroTable({ spec, downforceNPerM2 }: CarDetails, measured: Aero | undefined, words: Words): Element {
  const row = (label: string, figure: (aero: Aero) => string): Child => [
    h('span.label', {}, label),
    [spec, measured].map((aero) => h('b', {}, h('bdi', {}, aero === undefined ? '–' : figure(aero)))),
  ];
  const atSpeed = words.say('downforceAt', { speed: words.amount('speedMs', 2 * SPEED_100_KMH_MS) });
  return h(
    'div.aero',
    {},
    ['', words.texts.estimated, words.texts.measured].map((title) => h('span.label', {}, title)),
    row(atSpeed, (aero) => words.amount('forceN', aero.downforceAreaM2 * downforceNPerM2)),
    row(words.texts.drag, (aero) => words.amount('areaM2', aero.dragAreaM2)),
  );
}

function factGrid(selector: string, facts: Fact[]): Element {
  const cells = facts.map(
    ([label, value]) => value !== undefined && h('div', {}, h('dt', {}, label), h('dd', {}, h('bdi', {}, value))),
  );
  return h(selector, {}, cells);
}

export function details(car: CarView, words: Words): Child {
  if (car.details === undefined) return h('p.empty', {}, words.texts[car.state]);
  const room = headroom(car, words);
  return [
    scoreBars(car.details, words),
    factGrid('dl.facts', factsOf(car.details, words)),
    aeroTable(car.details, car.measuredAero, words),
    room.length > 0 && h('div.room', {}, h('div.heading', {}, words.texts.headroom), factGrid('dl.facts', room)),
    h('button.export', { type: 'button', 'data-action': 'export' }, words.texts.export),
  ];
}
