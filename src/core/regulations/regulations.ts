import type { Drivetrain, Induction } from '../spec';

/** What a league allows, beside the PI limit. A list is never empty, and names may hold `*`. */
export interface Regulations {
  models?: string[];
  bannedModels?: string[];
  bannedParts?: string[];
  drivetrains?: Drivetrain[];
  inductions?: Induction[];
  minPi?: number;
  maxPowerKw?: number;
  minMassKg?: number;
  maxGrip?: number;
  maxDownforceAreaM2?: number;
}

export const MAX_PART_BYTES = 255;

export const LIST_RULES = ['models', 'bannedModels', 'bannedParts', 'drivetrains', 'inductions'] as const;
export const FIGURE_RULES = ['minPi', 'maxPowerKw', 'minMassKg', 'maxGrip', 'maxDownforceAreaM2'] as const;
export const RULES = [...LIST_RULES, ...FIGURE_RULES] as const;

export type ListRule = (typeof LIST_RULES)[number];
export type FigureRule = (typeof FIGURE_RULES)[number];
export type Rule = ListRule | FigureRule;

export function hasRegulations(regulations: Regulations): boolean {
  return RULES.some((rule) => regulations[rule] !== undefined);
}

export function isSameRegulations(a: Regulations, b: Regulations): boolean {
  const isSameList = (rule: ListRule): boolean => a[rule]?.join('\n') === b[rule]?.join('\n');
  return FIGURE_RULES.every((rule) => a[rule] === b[rule]) && LIST_RULES.every((rule) => isSameList(rule));
}
