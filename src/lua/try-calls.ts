/** Makes a call, and says whether its answer has the right shape. A call with side effects is checked for presence. */
export type Trial = (() => boolean) | 'presence';

/** The objects that a call's name can start with, besides the globals. */
type Subjects = Record<string, unknown>;

function lookUp(call: string, subjects: Subjects): unknown {
  let value: unknown;
  for (const [key] of string.gmatch(call, '[^.:]+')) {
    value = value === undefined ? (subjects[key] ?? (globalThis as Subjects)[key]) : (value as Subjects)[key];
    if (value === undefined) break;
  }
  return value;
}

export function missingCalls(calls: readonly string[], subjects: Subjects = {}): string[] {
  return calls.filter((call) => {
    const [isRead, value] = pcall(lookUp, call, subjects);
    return !isRead || value === undefined;
  });
}

function isOdd(trial: Trial): boolean {
  if (trial === 'presence') return false;
  const [isAnswered, hasShape] = pcall(trial);
  return !isAnswered || !hasShape;
}

/** A call with no trial is left out. */
export function tryCalls(
  trials: Record<string, Trial | undefined>,
  subjects: Subjects,
): { outcome: 'pass' | 'fail'; note: string; missing: string[]; odd: string[] } {
  const calls = Object.keys(trials).sort();
  const missing = missingCalls(calls, subjects);
  const odd = calls.filter((call) => !missing.includes(call) && isOdd(trials[call] as Trial));
  const good = calls.length - missing.length - odd.length;
  return {
    outcome: good === calls.length ? 'pass' : 'fail',
    note: `${good} of ${calls.length} are good`,
    missing,
    odd,
  };
}
