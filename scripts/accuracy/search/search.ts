import { median } from 'simple-statistics';
import { Random } from '../../../src/analysis/random';
import { Guest, sharedGuest } from '../../../src/sandbox/runtime/guest';
import { realVehicle } from '../../reference/data';
import type { Figure } from '../target';
import { bestSetup, type Setup } from './climb';
import { judgeFor } from './judge';
import { slidersFor } from './sliders';
import { slimmed, type Tables } from './tables';

/** The build of one vehicle that beats its rating by the most. Points are against the stock build. */
export interface Finding {
  vehicle: string;
  edits: string[];
  truly: number;
  rated: number;
  /** The most that any build tried was truly faster than rated. */
  edge: number;
  /** The stock build's, from an arbitrary zero. */
  stockEdge: number;
}

/** Every kind of gearbox and drivetrain, slow and fast. */
const VEHICLES = [
  'etk800--etk856t_M',
  'etk800--etk854td_A',
  'coupe--default',
  'legacy_hatch--default',
  'astral--rx3',
  'astral--wrcplus_tarmac_circuit',
  'gallardo--race',
  'automation_charger--default',
  'legocar--groupb',
  'legocar--crawler',
  'legocar--sleeper',
  'legocar--electric',
];

function searchVehicle(vehicle: string, stock: Tables, fleet: readonly [string, Tables][], random: Random): Finding {
  // A guest keeps every snapshot that it has seen.
  const guest = new Guest(sharedGuest('probe').runtime);
  try {
    const judge = judgeFor(realVehicle(vehicle), stock, guest);
    const base = judge(stock);
    const sliders = slidersFor(stock, fleet);
    let edge = 0;
    const tried = (setup: Setup): Pick<Finding, 'edits' | 'truly' | 'rated'> => {
      const build = structuredClone(stock);
      const edits = sliders
        .filter((slider) => setup.has(slider))
        .map((slider) => slider.apply(build, setup.get(slider) ?? []));
      const { truly, rated } = judge(build);
      return { edits, truly: truly - base.truly, rated: rated - base.rated };
    };
    const edgeOf = (setup: Setup): number => {
      const { truly, rated } = tried(setup);
      edge = Math.max(edge, truly - rated);
      return truly - rated;
    };
    const best = tried(bestSetup(sliders, edgeOf, random));
    return { vehicle, ...best, edge, stockEdge: base.truly - base.rated };
  } finally {
    guest.close();
  }
}

/** Worst first. */
export function searchBuilds(seed: number): Finding[] {
  const fleet = VEHICLES.map((name): [string, Tables] => [name, slimmed(realVehicle(name))]);
  return fleet
    .map(([name, stock], i) => searchVehicle(name, stock, fleet, new Random(seed * VEHICLES.length + i)))
    .sort((a, b) => b.edge - a.edge);
}

export function searchFigures(findings: readonly Finding[]): Figure[] {
  const stockEdges = findings.map(({ stockEdge }) => stockEdge);
  return [
    {
      label: 'Most points that a build beats its PI by, simulated',
      value: findings[0].edge,
      unit: 'points',
      // The goal is 8. This only keeps what has been reached.
      atMost: 16,
    },
    {
      label: '  a stock vehicle, against the median one',
      value: Math.max(...stockEdges) - median(stockEdges),
      unit: 'points',
    },
  ];
}

export function describeFinding({ vehicle, edge, truly, rated, edits }: Finding): string {
  const heading = `${edge.toFixed(1)}  ${vehicle}: truly ${truly.toFixed(1)}, rated ${rated.toFixed(1)}`;
  return [heading, ...edits].join('\n      ');
}
