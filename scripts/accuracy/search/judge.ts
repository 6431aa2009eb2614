import { PRESETS } from '../../../src/core/rating/formula';
import { logTimeRatio } from '../../../src/core/rating/rate';
import type { Spec } from '../../../src/core/spec';
import { probeSnapshot } from '../../../src/sandbox/probe';
import type { Guest } from '../../../src/sandbox/runtime/guest';
import type { Snapshot } from '../../../src/sandbox/snapshot';
import { CIRCUIT } from '../fleet';
import { carOf } from './car';
import { truePoints } from './lap';
import type { Tables } from './tables';

export interface Points {
  truly: number;
  rated: number;
}

/** The order of a sum can move the last digit of a spec. */
const SLIMMING_POINTS = 0.3;

function specOf(snapshot: Snapshot, guest: Guest): Spec {
  const { measure } = probeSnapshot(snapshot, guest);
  if (measure.status !== 'rated')
    throw new Error(`A build of ${snapshot.meta?.name ?? 'a vehicle'} is ${measure.status}.`);
  return measure.spec;
}

/** Without the knee at the low end of the scale. */
const ratedPoints = (spec: Spec): number => -100 * PRESETS.circuit.scale.pointsPerPercent * logTimeRatio(spec, CIRCUIT);

/** Scores builds of one vehicle both ways. A slimmed snapshot has no triangles, so the whole one lends its aero. */
export function judgeFor(whole: Snapshot, slim: Tables, guest: Guest): (build: Tables) => Points {
  const stock = specOf(whole, guest);
  const { dragAreaM2, downforceAreaM2, thrustN } = stock;
  const judge = (build: Tables): Points => {
    const spec = { ...specOf(build, guest), dragAreaM2, downforceAreaM2, thrustN };
    return { truly: truePoints(carOf(build, spec)), rated: ratedPoints(spec) };
  };
  if (Math.abs(judge(slim).rated - ratedPoints(stock)) > SLIMMING_POINTS)
    throw new Error(
      `Slimming changes the rating of ${whole.meta?.name ?? 'a vehicle'}: keep what the probe reads in slimmed().`,
    );
  return judge;
}
