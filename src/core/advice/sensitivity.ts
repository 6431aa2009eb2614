import { scoreOf, type Rater } from '../rating/rate';
import type { Spec } from '../spec';
import { LEVER_NAMES, LEVERS, withChange, type LeverName } from './levers';

export interface Sensitivity {
  lever: LeverName;
  step: number;
  /** PI gained by adding one step. */
  piPerStep: number;
}

/** By central differences, largest effect first. */
export function sensitivities(spec: Spec, rater: Rater): Sensitivity[] {
  const found = LEVER_NAMES.map((lever): Sensitivity => {
    const { step, field } = LEVERS[lever];
    // A kart has less than a step of power to give up.
    const down = lever === 'downforce' ? step / 2 : Math.min(step / 2, spec[field] / 2);
    const up = down > 0 ? down : step / 2;
    const rise = scoreOf(withChange(spec, lever, up), rater) - scoreOf(withChange(spec, lever, -down), rater);
    return { lever, step, piPerStep: (rise * step) / (up + down) };
  });
  return found.sort((a, b) => Math.abs(b.piPerStep) - Math.abs(a.piPerStep));
}
