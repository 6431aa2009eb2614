import type { SubScores } from '../src/core/advice/sub-scores';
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

function factsOf({ spec, predicted, downforceNPerM2 }: CarDetails, words: Words): Fact[] {
  const { texts } = words;
  const { torqueNm, gearCount, induction, maxRpm } = spec;
  const sprintS = predicted.zeroTo100S;
  return [
    [texts.power, words.amount('powerKw', spec.powerKw)],
    [texts.torque, torqueNm === undefined ? undefined : words.amount('torqueNm', torqueNm)],
    [texts.mass, words.amount('massKg', spec.massKg)],
    [texts.drivetrain, texts[spec.drivetrain]],
    [texts.gearbox, texts[spec.transmission] + (gearCount === undefined ? '' : `\u00a0·\u00a0${gearCount}`)],
    [texts.induction, induction === undefined ? undefined : texts[induction]],
    [texts.maxRpm, maxRpm === undefined ? undefined : words.number(maxRpm)],
    [texts.grip, words.amount('g', spec.grip)],
    [texts.brakes, words.amount('g', predicted.brakingG)],
    [
      `\u20660–${words.amount('speedMs', SPEED_100_KMH_MS)}\u2069`,
      sprintS === undefined ? '–' : words.amount('seconds', sprintS),
    ],
    [texts.topSpeed, words.amount('speedMs', predicted.topSpeedMs)],
    [
      words.say('downforceAt', { speed: words.amount('speedMs', 2 * SPEED_100_KMH_MS) }),
      words.amount('forceN', spec.downforceAreaM2 * downforceNPerM2),
    ],
    [texts.thrust, spec.thrustN > 0 ? words.amount('forceN', spec.thrustN) : undefined],
  ];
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
    room.length > 0 && h('div.room', {}, h('div.heading', {}, words.texts.headroom), factGrid('dl.facts', room)),
    h('button.export', { type: 'button', 'data-action': 'export' }, words.texts.export),
  ];
}
