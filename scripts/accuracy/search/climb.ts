import type { Random } from '../../../src/analysis/random';
import type { Slider } from './sliders';

/** The dials of each slider that is moved from stock. */
export type Setup = ReadonlyMap<Slider, readonly number[]>;

const MAX_TRIES_ALONE = 7;
const RANDOM_STARTS = 4;
const CLIMBS = 40;
const NUDGE = 0.2;

/** An edit that gains less is dropped at the end, so that the trick stands out. */
const IDLE_POINTS = 0.2;

/** A trick is often a slider at its stop. */
const rolledDial = (random: Random): number => (random.chance(0.3) ? random.pick([0, 1]) : random.between(0, 1));

const rolled = (slider: Slider, random: Random): [Slider, number[]] => [
  slider,
  Array.from({ length: slider.dialCount }, () => rolledDial(random)),
];

const without = (setup: Setup, slider: Slider): Setup => new Map([...setup].filter(([other]) => other !== slider));

function neighbour(setup: Setup, sliders: readonly Slider[], random: Random): Setup {
  const slider = random.pick(setup.size > 0 && random.chance(0.4) ? [...setup.keys()] : sliders);
  const dials = setup.get(slider);
  if (dials === undefined || random.chance(0.2)) return new Map([...setup, rolled(slider, random)]);
  return new Map([...setup, [slider, dials.map((dial) => Math.min(Math.max(dial + random.normal(NUDGE), 0), 1))]]);
}

/** Empty if no try gains. A slider with more dials gets more tries. */
function bestAlone(slider: Slider, edgeOf: (setup: Setup) => number, random: Random): [Slider, number[]][] {
  const tries = Array.from({ length: Math.min(2 * slider.dialCount - 1, MAX_TRIES_ALONE) }, () =>
    rolled(slider, random),
  );
  const edges = tries.map((one) => edgeOf(new Map([one])));
  const most = Math.max(...edges);
  return most > IDLE_POINTS ? [tries[edges.indexOf(most)]] : [];
}

/** Adds up what each slider gains alone, tries some mixes, and climbs from the best. */
export function bestSetup(sliders: readonly Slider[], edgeOf: (setup: Setup) => number, random: Random): Setup {
  let [best, bestEdge]: [Setup, number] = [new Map(), 0];
  const attempt = (setup: Setup, allowance = 0): void => {
    const edge = edgeOf(setup);
    if (edge > bestEdge - allowance) [best, bestEdge] = [setup, edge];
  };
  const gains = sliders.flatMap((slider) => bestAlone(slider, edgeOf, random));
  for (const gain of gains) attempt(new Map([...best, gain]));
  for (let i = 0; i < RANDOM_STARTS; i++)
    attempt(new Map(sliders.filter(() => random.chance(0.4)).map((slider) => rolled(slider, random))));
  for (let i = 0; i < CLIMBS; i++) attempt(neighbour(best, sliders, random));
  for (const slider of [...best.keys()]) attempt(without(best, slider), IDLE_POINTS);
  return best;
}
