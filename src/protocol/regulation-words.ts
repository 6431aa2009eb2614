import { numberText, roundTo } from '../core/data/numbers';
import { isMinimum, type Breach } from '../core/regulations/breaches';
import { FIGURE_RULES, LIST_RULES } from '../core/regulations/regulations';
import type { FigureRule, ListRule, Regulations, Rule } from '../core/regulations/regulations';
import type { AppTexts } from '../texts/en';
import { fill } from '../texts/fill';

type Round = (value: number) => number;

/** Chat and the app say the same things, each in its own units. */
export interface Wording {
  texts: AppTexts;
  amount: (this: void, rule: FigureRule, value: number, round: Round) => string;
  names: (this: void, names: readonly string[]) => string;
}

export interface Clause {
  label: string;
  value: string;
}

const LABELS = {
  models: 'allowedModels',
  bannedModels: 'bannedModels',
  bannedParts: 'bannedParts',
  drivetrains: 'drivetrain',
  inductions: 'induction',
  maxPowerKw: 'power',
  minMassKg: 'mass',
  maxGrip: 'grip',
  maxDownforceAreaM2: 'downforce',
} as const;

const [down, nearest, up]: Round[] = [(x) => Math.floor(x), (x) => Math.floor(x + 0.5), (x) => Math.ceil(x)];

function labelOf(rule: Rule, { texts }: Wording): string {
  return rule === 'minPi' ? 'PI' : texts[LABELS[rule]];
}

function termOf(name: string, { texts }: Wording): string {
  return (texts as Record<string, string | undefined>)[name] ?? name;
}

function listText(rule: ListRule, names: readonly string[], wording: Wording): string {
  if (rule !== 'drivetrains' && rule !== 'inductions') return wording.names(names);
  return fill(wording.texts.onlyThese, { list: names.map((name) => termOf(name, wording)).join(', ') });
}

function boundText(rule: FigureRule, amount: string, { texts }: Wording): string {
  return fill(isMinimum(rule) ? texts.atLeast : texts.atMost, { amount });
}

export function regulationClauses(regulations: Regulations, wording: Wording): Clause[] {
  const clauses: Clause[] = [];
  for (const rule of LIST_RULES) {
    const names = regulations[rule];
    if (names !== undefined) clauses.push({ label: labelOf(rule, wording), value: listText(rule, names, wording) });
  }
  for (const rule of FIGURE_RULES) {
    const bound = regulations[rule];
    if (bound === undefined) continue;
    const value = boundText(rule, wording.amount(rule, bound, nearest), wording);
    clauses.push({ label: labelOf(rule, wording), value });
  }
  return clauses;
}

/** Rounded apart, so that no car is told that 298 kW is more than 298 kW. */
function figureText({ rule, value, bound }: Extract<Breach, { rule: FigureRule }>, wording: Wording): string {
  const [outward, inward] = isMinimum(rule) ? [down, up] : [up, down];
  const [found, allowed] = [wording.amount(rule, value, outward), wording.amount(rule, bound, nearest)];
  return `${found} (${boundText(rule, allowed === found ? wording.amount(rule, bound, inward) : allowed, wording)})`;
}

/** One sentence for each rule that is broken. `modelName` is what the reader knows the car as. */
export function breachTexts(
  breaches: readonly Breach[],
  regulations: Regulations,
  modelName: string,
  wording: Wording,
): string[] {
  const { texts } = wording;
  const [lines, parts]: string[][] = [[], []];
  for (const breach of breaches) {
    const label = labelOf(breach.rule, wording);
    if ('bound' in breach) lines.push(`${label}: ${figureText(breach, wording)}`);
    else if (breach.name === undefined) lines.push(texts.partsUnread);
    else if (breach.rule === 'bannedParts') parts.push(breach.name);
    else if (breach.rule === 'models' || breach.rule === 'bannedModels')
      lines.push(`${texts.modelNotAllowed}: ${modelName}`);
    else {
      const allowed = listText(breach.rule, regulations[breach.rule] ?? [], wording);
      lines.push(`${label}: ${termOf(breach.name, wording)} (${allowed})`);
    }
  }
  if (parts.length > 0) lines.push(`${texts.bannedParts}: ${wording.names(parts)}`);
  return lines;
}

const CHAT_UNITS: Record<FigureRule, [unit: string, stepsPerUnit: number]> = {
  minPi: ['', 1],
  maxPowerKw: [' kW', 1],
  minMassKg: [' kg', 1],
  maxGrip: [' g', 100],
  maxDownforceAreaM2: [' m²', 100],
};

/** Leaves room for a label within one line of chat. */
const MAX_LIST_BYTES = 380;

function shortList(names: readonly string[]): string {
  let [count, bytes] = [0, 0];
  for (; count < names.length; count++) {
    bytes += names[count].length + 2;
    if (bytes > MAX_LIST_BYTES) return `${names.slice(0, count).join(', ')} +${names.length - count}`;
  }
  return names.join(', ');
}

/** The server does not know a player's units, so chat is metric. */
export function chatWording(texts: AppTexts): Wording {
  return {
    texts,
    names: shortList,
    amount: (rule, value, round) => {
      const [unit, steps] = CHAT_UNITS[rule];
      return numberText(round(roundTo(value * steps, 6)) / steps) + unit;
    },
  };
}

/** The text for a car's state. "Over limit" would puzzle the driver of a slow car with a banned part. */
export function stateKey<State>({ state, breaches }: { state: State; breaches?: unknown }): State | 'inBreach' {
  return breaches === undefined ? state : 'inBreach';
}
