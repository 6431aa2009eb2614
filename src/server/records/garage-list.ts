import { writeJson } from '../../core/data/json-write';
import { legalPercent, type Terms } from '../../core/fit';
import { keysInOrder } from '../../lua/in-order';
import { buildKey, ROWS_PER_PAGE, type GarageRow } from '../../protocol/garage';
import { sendPayload } from '../host/host';
import { startJob, type Job } from '../host/jobs';
import { allPlayers, nextStamp, type Player } from '../roster/state';
import { rules, type Rules } from '../rules/in-force';
import { adjustedPi, adjustmentOf, currentRater } from '../rules/ratings';
import { buildsSeenAfter, lastSighting, specOf, type Build } from './garage';

const PAGES_PER_TICK = 10;

/** Rows that were replaced stay until the next edition. */
const MAX_ROWS = 5000;

/** What games are told of the garage; protocol/garage.ts has the scheme. */
interface Edition {
  number: number;
  rules: Rules;
  /** As JSON. */
  rows: string[];
  /** The build that stands for each configuration. */
  chosen: LuaMap<string, Build>;
  sighting?: number;
  isBusy: boolean;
}

let edition: Edition | undefined;

/** Release 1.0 did not say which build was unchanged. Players detune, so the fastest is the safe guess. */
function standsForConfig(build: Build, rival: Build | undefined): boolean {
  if (build.config === '' || build.pi === undefined || build.isStock === false || build === rival) return false;
  return build.isStock === true || rival === undefined || (rival.isStock !== true && build.pi > (rival.pi ?? 0));
}

function termsInForce(): Terms {
  const { limit, regulations, settings } = rules();
  const minPowerPercent = settings.restrictor === 'off' ? undefined : settings.minPowerPercent;
  return { rater: currentRater(), limit, regulations, minPowerPercent };
}

function* addRow(list: Edition, build: Build): Job {
  const { model, config } = build;
  const [spec, pi] = [specOf(build), adjustedPi(build.pi ?? 0, model)];
  if (spec === undefined) return;
  const search = legalPercent({ model, spec, pi, adjustment: adjustmentOf(model) }, termsInForce());
  let step = search.next();
  while (step.done !== true) yield () => (step = search.next());
  const row: GarageRow = { model, config, pi, powerPercent: step.value };
  yield () => list.rows.push(writeJson(row));
}

/** Runs after the garage's own job, so every PI is up to date. */
function* extend(list: Edition): Job {
  if (list.sighting === undefined) {
    for (const model of keysInOrder(list.rules.adjustments))
      yield () => list.rows.push(writeJson({ model, adjustment: adjustmentOf(model) } satisfies GarageRow));
  }
  const builds = buildsSeenAfter(list.sighting ?? 0);
  list.sighting = lastSighting();
  const changed = new LuaMap<string, Build>();
  for (const build of builds) {
    yield () => {
      const key = buildKey(build.model, build.config);
      if (standsForConfig(build, list.chosen.get(key))) for (const map of [list.chosen, changed]) map.set(key, build);
    };
  }
  for (const build of builds)
    if (changed.get(buildKey(build.model, build.config)) === build) yield* addRow(list, build);
  list.isBusy = false;
}

function currentEdition(): Edition {
  if (edition?.rules !== rules() || edition.rows.length > MAX_ROWS)
    edition = { number: nextStamp(), rules: rules(), rows: [], chosen: new LuaMap(), isBusy: false };
  if (!edition.isBusy && edition.sighting !== lastSighting()) {
    edition.isBusy = true;
    startJob('garageList', extend(edition));
  }
  return edition;
}

function answer(player: Player, { number, rows }: Edition): boolean {
  const isCurrent = player.garageAsk?.edition === number;
  const from = isCurrent ? (player.garageAsk?.from ?? 0) : 0;
  if (isCurrent && from >= rows.length) return false;
  player.garageAsk = undefined;
  const page = rows.slice(from, from + ROWS_PER_PAGE).join(',');
  sendPayload(player.pid, `{"type":"garage","edition":${number},"from":${from},"rows":[${page}]}`);
  return true;
}

/** Each tick. While nobody asks, nothing is worked out. */
export function answerGarageAsks(): void {
  let pages = 0;
  for (const player of allPlayers()) {
    if (pages < PAGES_PER_TICK && player.garageAsk !== undefined && answer(player, currentEdition())) pages++;
  }
}
