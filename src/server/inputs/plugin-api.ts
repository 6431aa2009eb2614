import { writeJson } from '../../core/data/json-write';
import { VERSION } from '../../protocol/version';
import { changeRule } from '../control/change-rules';
import { audit } from '../records/audit';
import { state } from '../roster/state';
import { rules } from '../rules/in-force';
import { enforce } from '../verdicts/enforce';
import { carFacts } from '../verdicts/judge';

// Answers are JSON text, since a table cannot safely pass between two plugins' Lua states.

function getRating(pid: unknown, vid: unknown): string {
  const owner = typeof pid === 'number' ? state.players.get(pid) : undefined;
  const car = typeof vid === 'number' ? owner?.cars.get(vid) : undefined;
  if (owner === undefined || car === undefined) return writeJson({ error: 'no such vehicle' });
  // The caller may have changed the limit a moment ago, and this car's turn may not have come.
  enforce(car, owner, 'rules');
  return writeJson(carFacts(car, owner));
}

function getRules(): string {
  const { limit, mode, formula, run } = rules();
  return writeJson({ limit, mode, formula: formula.name, event: run?.event.name, version: VERSION });
}

function setLimit(limit: unknown): string {
  const changed = changeRule('limit', limit ?? false, 'another plugin');
  if (!changed.ok) return writeJson({ error: changed.error });
  audit('admin', { by: 'another plugin', command: `limit ${rules().limit}` });
  return getRules();
}

/** None takes (integer, string), which is the one shape that a client can send. */
export const PLUGIN_EVENTS: Record<string, (first: unknown, second: unknown) => string> = {
  ScrutineerGetRating: getRating,
  ScrutineerGetRules: getRules,
  ScrutineerSetLimit: setLimit,
};
