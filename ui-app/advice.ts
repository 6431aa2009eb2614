import type { Way, WayLever } from '../src/core/advice/way-to-limit';
import { breachTexts } from '../src/protocol/regulation-words';
import type { CarView } from '../src/protocol/to-app';
import { h, listOf, type Child } from './dom';
import { appWording } from './regulations';
import { icon } from './status';
import type { Quantity, Words } from './words';

const QUANTITIES: Record<WayLever, Quantity> = { power: 'powerKw', mass: 'massKg', grip: 'g', downforce: 'forceN' };
const FIXES = { power: 'removePower', mass: 'addMass', grip: 'lessGrip', downforce: 'lessDownforce' } as const;

function usableWays({ advice }: CarView): Required<Way>[] {
  return listOf(advice?.ways).filter((way): way is Required<Way> => way.change !== undefined);
}

function amountOf(
  { lever, change }: Required<Way>,
  car: CarView,
  words: Words,
  round: (value: number) => number,
): string {
  const scale = lever === 'downforce' ? (car.details?.downforceNPerM2 ?? 0) : 1;
  return words.amount(QUANTITIES[lever], Math.abs(change) * scale, round);
}

function fixes(car: CarView, words: Words): Child {
  if (car.advice?.isLegal !== false) return undefined;
  const items = usableWays(car).map((way) =>
    h('li', {}, words.say(FIXES[way.lever], { amount: amountOf(way, car, words, Math.ceil) })),
  );
  return items.length === 0
    ? h('p', {}, words.texts.noSingleFix)
    : [h('p', {}, words.texts.toBeLegal), h('ul.fixes', {}, items)];
}

function restrictorOffer({ fitPercent, noFit, minPowerPercent = 0 }: CarView, words: Words): Child {
  if (noFit !== undefined) return h('p', {}, words.say(noFit, { percent: minPowerPercent }));
  if (fitPercent === undefined) return undefined;
  return h('button.fit', { type: 'button', 'data-action': 'fit' }, words.say('restrict', { percent: fitPercent }));
}

function breachList({ breaches, regulations = {}, name = '' }: CarView, words: Words): Child {
  return breachTexts(listOf(breaches), regulations, name, appWording(words)).map((text) =>
    h('strong.breach', {}, text),
  );
}

/** Why the car may not drive, and what to change. */
export function banner(car: CarView, words: Words): Child {
  const { state, pi = 0, limit = 0, hold, graceS, owner } = car;
  const isOwn = owner === undefined;
  if (state !== 'over' && hold !== true && graceS === undefined) return undefined;
  return h(
    'div.banner',
    { role: 'alert', 'data-held': String(hold === true) },
    hold === true && h('strong.frozen', {}, icon('frozen'), words.texts.frozen),
    graceS !== undefined && isOwn && h('strong.frozen', {}, words.say('grace', { seconds: graceS })),
    state === 'over' && pi > limit && h('strong', {}, words.say('overBy', { excess: pi - limit, limit })),
    breachList(car, words),
    state === 'unrated' && isOwn && h('p', {}, words.texts.unratedHelp),
    car.builtPi !== undefined && isOwn && h('p', {}, words.say('liveHelp', { pi: car.builtPi })),
    restrictorOffer(car, words),
    fixes(car, words),
  );
}

/** How much faster a legal car may be made, one change at a time. */
export function headroom(car: CarView, words: Words): [label: string, value: string][] {
  if (car.advice?.isLegal !== true) return [];
  return usableWays(car).map((way) => [
    words.texts[way.lever],
    (way.lever === 'mass' ? '−' : '+') + amountOf(way, car, words, Math.floor),
  ]);
}
