import { wayToLimit } from '../../core/advice/way-to-limit';
import { readSpec } from '../../core/assume';
import { parseJson } from '../../core/data/json-parse';
import { predict } from '../../core/physics/predict';
import { readFormula } from '../../core/rating/formula-read';
import { rate, raterFor, type Rater } from '../../core/rating/rate';
import type { Spec } from '../../core/spec';
import { functions } from './host';

function prepared(spec: unknown, formula: unknown): [Spec, Rater] {
  const [checkedSpec, checkedFormula] = [readSpec(spec, ''), readFormula(formula, '')];
  if (!checkedSpec.ok) error(checkedSpec.error);
  if (!checkedFormula.ok) error(checkedFormula.error);
  return [checkedSpec.value, raterFor(checkedFormula.value)];
}

/** The core as Lua runs it, to compare with Node and to time. */
export const CORE_OPERATIONS = functions({
  parseJson,
  rate: (given: unknown, formula: unknown) => {
    const [spec, rater] = prepared(given, formula);
    return { ...rate(spec, rater), predicted: predict(spec) };
  },
  wayToLimit: (given: unknown, formula: unknown, limit: number) => wayToLimit(...prepared(given, formula), limit),
  timeRating: (given: unknown, formula: unknown, count: number) => {
    const [spec, rater] = prepared(given, formula);
    const startS = os.clock();
    for (let i = 0; i < count; i++) rate({ ...spec, massKg: spec.massKg + i }, rater);
    return (os.clock() - startS) / count;
  },
});
