// What the package exports.
export { sensitivities, type Sensitivity } from './advice/sensitivity';
export { subScores, type SubScores } from './advice/sub-scores';
export { wayToLimit, type Way, type WayToLimit } from './advice/way-to-limit';
export { completeSpec, readSpec } from './assume';
export type { Result } from './data/result';
export { predict, type Prediction } from './physics/predict';
export { classOf, PRESETS, topOfClass, type CarClass, type Formula, type PresetName } from './rating/formula';
export { readFormula } from './rating/formula-read';
export { rate, raterFor, type Rater, type Rating } from './rating/rate';
export type { Drivetrain, Gearing, PartialSpec, Spec } from './spec';
