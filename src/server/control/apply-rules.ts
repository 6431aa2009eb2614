import { hasRegulations, isSameRegulations } from '../../core/regulations/regulations';
import { formulaToSend } from '../../protocol/to-game';
import { VERSION } from '../../protocol/version';
import { isConfigSaved, refreshConfig } from '../config/config-file';
import { logLine } from '../host/host';
import { outside, pauseNow, queueTask, startJob, workOn, type Job } from '../host/jobs';
import { audit } from '../records/audit';
import { tellChatHook } from '../records/chat-hook';
import { tidyGarage } from '../records/garage';
import { announce } from '../roster/chat';
import { allCars, allPlayers, state } from '../roster/state';
import { publishRules } from '../roster/sync';
import { recomputeRules, rules, type Rules } from '../rules/in-force';
import { limitText, regulationsText } from '../rules/rule-texts';
import { refreshStanding } from '../rules/standing';
import { enforce, whenRated } from '../verdicts/enforce';
import { readDueParts } from '../verdicts/read-parts';
import { announceEvents, proclaim } from './proclaim';

function* judgeAll(): Job {
  for (const car of allCars()) whenRated(car, (owner) => enforce(car, owner, 'rules'));
  for (const player of allPlayers()) {
    yield () => state.players.get(player.pid) === player && refreshStanding(player);
  }
}

export function rulesSummary(): string {
  const { limit, formula, mode, run } = rules();
  return `limit ${limit}, formula ${formula.name}, mode ${mode}${run === undefined ? '' : `, event "${run.event.name}"`}`;
}

/** Sends the rules to the clients, and judges every car by them. */
export function putRulesInForce(): void {
  const { limit, mode, formula, regulations, settings } = rules();
  const { nametags, addApp, liveCheck, restrictor, minPowerPercent } = settings;
  publishRules({
    version: VERSION,
    limit,
    mode,
    ...formulaToSend(formula),
    regulations,
    nametags,
    addApp,
    liveCheck,
    restrictor,
    minPowerPercent,
  });
  startJob('judge', judgeAll());
  readDueParts();
  tidyGarage();
}

function announceChanges(before: Rules, after: Rules, cause: string): void {
  const { limit, formula, mode, regulations } = after;
  const hasNewLimit = before.limit !== limit || before.formula !== formula || before.mode !== mode;
  const hasNewRegulations = !isSameRegulations(before.regulations, regulations);
  if (!hasNewLimit && !hasNewRegulations) return;
  audit('rules', {
    limit,
    formula: formula.name,
    mode,
    cause,
    regulations: hasRegulations(regulations) ? regulations : undefined,
  });
  if (hasNewLimit) {
    logLine(`Rules: ${rulesSummary()} (${cause}).`);
    announce(limitText);
    tellChatHook(`Rules: ${rulesSummary()} (${cause}).`);
  }
  if (hasNewRegulations) {
    logLine(`${regulationsText('en')} (${cause})`);
    proclaim(regulationsText);
  }
}

/** Call after anything that the rules are made from has changed. */
export function applyRules(cause: string): void {
  const before = rules();
  const after = recomputeRules();
  putRulesInForce();
  announceEvents(before.run, after.run);
  announceChanges(before, after, cause);
}

/** Applies the config and formula files, if one has been saved since the last look. */
export function applySavedConfig(): void {
  if (!refreshConfig()) return;
  pauseNow();
  outside(() => applyRules('config file'));
}

/** The same in slices, since a long file takes several. */
export function followConfig(): void {
  if (!isConfigSaved()) return;
  queueTask('config', applySavedConfig);
  workOn(['config']);
}
