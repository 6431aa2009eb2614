import path from 'node:path';
import { Command, Option } from 'commander';
import { complain, printTable, warn } from '../src/cli/output';
import { isAvailable } from '../src/sandbox/runtime/transport';
import { catalogueCosts } from './bench/catalogue';
import { isWithinBounds, type Cost } from './bench/cost';
import { crowdCosts } from './bench/crowd';
import { gameCosts } from './bench/game';
import { lapCosts } from './bench/laps';
import { loadPeer } from './bench/peer';
import { rosterCosts } from './bench/roster';
import { heapCosts, serverCosts } from './bench/server';
import { toolCosts } from './bench/tools';

const PARTS = {
  crowd: crowdCosts,
  server: serverCosts,
  heap: heapCosts,
  laps: lapCosts,
  game: gameCosts,
  roster: rosterCosts,
  catalogue: catalogueCosts,
  tools: toolCosts,
};

function rowOf(cost: Cost): string[] {
  const { label, value, unit, atMost, peer, atMostOfPeer } = cost;
  const digits = (number: number): string =>
    number >= 100 ? number.toFixed(0) : String(Number(number.toPrecision(2)));
  const shown = (number: number | undefined): string =>
    number === undefined ? '' : `${digits(number)} ${unit}`.trim();
  const bound = atMostOfPeer === undefined ? shown(atMost) : `${atMostOfPeer} of peer`;
  return [
    label,
    shown(value),
    bound,
    shown(peer),
    peer === undefined ? '' : digits(value / peer),
    isWithinBounds(cost) ? '' : 'OVER',
  ];
}

const program = new Command('npm run bench --')
  .option('--peer <dir>', 'also run an unpacked UIMPI, and print the ratios')
  .addOption(new Option('--only <part>').choices(Object.keys(PARTS)))
  .parse();
const { peer, only } = program.opts<{ peer?: string; only?: string }>();
if (!isAvailable('lua5.3') || !isAvailable('luajit')) program.error('The bench needs lua5.3 and luajit on the PATH.');

try {
  const peerMod = peer === undefined ? undefined : loadPeer(path.resolve(process.env.INIT_CWD ?? '.', peer));
  const costs: Cost[] = [];
  for (const [name, measure] of Object.entries(PARTS).filter(([part]) => part === (only ?? part))) {
    warn(`Measuring: ${name}`);
    costs.push(...(await measure(peerMod)));
  }
  printTable(['', '>Scrutineer', '>At most', '>Peer', '>Ratio', ''], costs.map(rowOf));
  if (!costs.every(isWithinBounds)) complain('A figure is over its bound.');
} catch (error) {
  complain((error as Error).message);
}
