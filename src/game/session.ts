import { PRESETS, type Formula } from '../core/rating/formula';
import { raterFor, type Rater } from '../core/rating/rate';
import { isSame } from '../lua/is-same';
import type { CarEntry, PublicRules, Standing, ToGame, VoteState } from '../protocol/to-game';
import { clock, wakeIn } from './clock';

/** A fact from the server, with the time at which it came. */
export type Heard<T> = T & { heardAtS: number };

/** What the server has told us. With no `rules` there is no Scrutineer server, and cars are rated locally. */
export interface Session {
  rules?: PublicRules;
  /** Deleted cars stay as "gone", so that a late message cannot bring them back. */
  roster: LuaMap<string, Heard<CarEntry>>;
  /** The stamp of the latest full state. */
  floor: number;
  standing?: Standing;
  vote?: Heard<VoteState>;
  voteChoice?: number;
}

export const session: Session = { roster: new LuaMap(), floor: -1 };

/** What must be worked out again at the next wake. */
export const stale = { holds: false, tags: false, app: false };

export function markStale(): void {
  stale.holds = true;
  stale.tags = true;
  stale.app = true;
  wakeIn(0);
}

let rater: Rater | undefined;

export function currentFormula(): Formula {
  return session.rules?.formula ?? PRESETS.circuit;
}

/** A new one costs a rating. */
export function currentRater(): Rater {
  const formula = currentFormula();
  if (rater?.formula !== formula) rater = raterFor(formula);
  return rater;
}

export function forgetSession(): void {
  session.rules = undefined;
  session.roster = new LuaMap();
  session.floor = -1;
  session.standing = undefined;
  session.vote = undefined;
  session.voteChoice = undefined;
  markStale();
}

export function liveEntry(id: string | undefined): Heard<CarEntry> | undefined {
  const entry = id === undefined ? undefined : session.roster.get(id);
  return entry?.state === 'gone' ? undefined : entry;
}

/** Marks it in place: copying 400 cars would take too much of a frame. */
function heardNow<T>(fact: T): Heard<T> {
  (fact as Heard<T>).heardAtS = clock.nowS;
  return fact as Heard<T>;
}

function takeRules(rules: PublicRules): void {
  const known = session.rules;
  if (known !== undefined && rules.stamp <= known.stamp) return;
  rules.formula.factors.delivery = rules.deliveryFactor;
  rules.formula.tracks.forEach((track, i) => (track.isStage = rules.stages[i]));
  // Keeping the same table keeps everything that was worked out from it.
  if (known !== undefined && isSame(known.formula, rules.formula)) rules.formula = known.formula;
  session.rules = rules;
}

export function takeState({ full, rules, vote, standing, cars }: Extract<ToGame, { type: 'state' }>): void {
  if (full !== undefined && full < session.floor) return;
  if (rules !== undefined) takeRules(rules);
  if (standing !== undefined && standing.stamp > (session.standing?.stamp ?? -1)) session.standing = standing;
  if (vote !== undefined && vote.stamp > (session.vote?.stamp ?? -1)) {
    if (vote.options.length === 0) session.voteChoice = undefined;
    session.vote = heardNow(vote);
  }
  if (full !== undefined) {
    for (const [id, entry] of session.roster) if (entry.stamp <= full) session.roster.delete(id);
  }
  for (const entry of cars) {
    const newest = session.roster.get(entry.id)?.stamp ?? (full === undefined ? session.floor : -1);
    if (entry.stamp > newest) session.roster.set(entry.id, heardNow(entry));
  }
  session.floor = full ?? session.floor;
  markStale();
}
