import { formulaToSend } from '../../protocol/to-game';
import { VERSION } from '../../protocol/version';
import { refreshConfig } from '../config/config-file';
import { logLine } from '../host/host';
import { startJob, type Job } from '../host/jobs';
import { audit } from '../records/audit';
import { tidyGarage } from '../records/garage';
import { announce, textIn } from '../roster/chat';
import { allCars, allPlayers, ownerOf, state } from '../roster/state';
import { publishRules } from '../roster/sync';
import { runKey } from '../rules/calendar';
import { recomputeRules, rules, type Rules } from '../rules/in-force';
import { eventRulesText, limitText } from '../rules/rule-texts';
import { refreshStanding } from '../rules/standing';
import { enforce } from '../verdicts/enforce';

function* judgeAll(): Job {
  for (const car of allCars()) {
    yield () => {
      const owner = ownerOf(car);
      if (owner !== undefined) enforce(car, owner, 'rules');
    };
  }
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
  tidyGarage();
}

function announceEvents({ run: ended }: Rules, { run: started }: Rules): void {
  if ((ended === undefined ? '' : runKey(ended)) === (started === undefined ? '' : runKey(started))) return;
  if (ended !== undefined && (started === undefined || ended.endS <= os.time())) {
    announce((language) => textIn(language, 'eventEnded', { name: ended.event.name }));
  }
  if (started === undefined) return;
  const values = {
    name: started.event.name,
    time: os.date('%H:%M', started.endS),
    rules: eventRulesText(started.event),
  };
  announce((language) => textIn(language, 'eventStarted', values));
}

/** Call after anything that the rules are made from has changed. */
export function applyRules(cause: string): void {
  const before = rules();
  const after = recomputeRules();
  putRulesInForce();
  announceEvents(before, after);
  if (before.limit === after.limit && before.formula === after.formula && before.mode === after.mode) return;
  logLine(`Rules: ${rulesSummary()} (${cause}).`);
  audit('rules', { limit: after.limit, formula: after.formula.name, mode: after.mode, cause });
  announce(limitText);
}

/** Applies the config and formula files, if one has been saved since the last look. */
export function followConfig(): void {
  if (refreshConfig()) applyRules('config file');
}
