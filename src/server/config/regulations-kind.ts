import { MAX_PI } from '../../core/rating/formula';
import { MAX_AMOUNT, MAX_NAMES, readRegulations } from '../../core/regulations/read';
import type { Regulations, Rule } from '../../core/regulations/regulations';
import { DRIVETRAINS, INDUCTIONS } from '../../core/spec';
import { choice, list, name, wholeNumber, type Kind } from './kinds';

const names = list(name, MAX_NAMES).schema;

function amount(unitsPattern: string): object {
  return {
    anyOf: [
      { type: 'number', minimum: 1, maximum: MAX_AMOUNT },
      { type: 'string', pattern: `^[0-9.]+ *(${unitsPattern})?$` },
    ],
  };
}

const properties: Record<Rule, object> = {
  models: names,
  bannedModels: names,
  bannedParts: names,
  drivetrains: list(choice(DRIVETRAINS), MAX_NAMES).schema,
  inductions: list(choice(INDUCTIONS), MAX_NAMES).schema,
  minPi: wholeNumber(0, MAX_PI).schema,
  maxPowerKw: amount('[kK][wW]|[bB]?[hH][pP]|[pP][sS]'),
  minMassKg: amount('[kK][gG]|[lL][bB][sS]?'),
  maxGrip: { type: 'number', minimum: 0.1, maximum: 100 },
  maxDownforceAreaM2: { type: 'number', minimum: -100, maximum: 100 },
};

export const regulations: Kind<Regulations> = {
  read: readRegulations,
  label: '[regulations](regulations.md)',
  schema: { type: 'object', additionalProperties: false, properties },
};
