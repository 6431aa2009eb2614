import { need } from '../geometry';
import { findings, note, type Check } from './check';

const NODES_PER_FRAME_AT_SPAWN = 250;

/** Each costs two calls to the game. A round of 2,000 nodes takes about four seconds. */
const NODES_PER_FRAME = 8;
const NEWS_SHARE = 0.005;

/** A car that has lost more is a wreck, or has lost its reference node. */
const WRECK_SHARE = 0.35;

export interface AttachedNodes {
  referenceId: number;
  ids: number[];
  weightsKg: number[];
}

/** What is loose from the start, such as cargo, is left out: it cannot be told from a part that came off. */
export function* findAttachedNodes(): Generator<undefined, AttachedNodes> {
  const referenceId = need(v.data.refNodes?.get(0), 'v.data.refNodes').ref;
  const attached: AttachedNodes = { referenceId, ids: [], weightsKg: [] };
  let count = 0;
  for (const [id, node] of need(v.data.nodes, 'v.data.nodes')) {
    if (obj.inSameNodeCluster(id, referenceId)) {
      attached.ids.push(id);
      attached.weightsKg.push(node?.nodeWeight ?? 0);
    }
    count++;
    if (count % NODES_PER_FRAME_AT_SPAWN === 0) yield;
  }
  return attached;
}

/** Goes round the nodes, a few each frame, and sums the dry mass that has come off or been taken away. */
export function massCheck(massKg: number, { referenceId, ids, weightsKg }: AttachedNodes): Check {
  let [at, shedKg] = [0, 0];

  const finishRound = (): void => {
    const isNews = Math.abs(shedKg - (findings.seen.shedKg ?? 0)) > NEWS_SHARE * massKg;
    if (isNews)
      note('shedKg', shedKg < NEWS_SHARE * massKg || shedKg > WRECK_SHARE * massKg ? undefined : Math.floor(shedKg));
    [at, shedKg] = [0, 0];
  };
  return {
    name: 'mass',
    step: () => {
      for (const end = Math.min(at + NODES_PER_FRAME, ids.length); at < end; at++) {
        const keptKg = obj.inSameNodeCluster(ids[at], referenceId) ? obj.getNodeMass(ids[at]) : 0;
        shedKg += Math.max(weightsKg[at] - keptKg, 0);
      }
      if (at === ids.length) finishRound();
    },
    afterReset: () => {
      [at, shedKg] = [0, 0];
      note('shedKg', undefined);
    },
  };
}
