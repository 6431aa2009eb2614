import { clamp, signedText } from '../../core/data/numbers';
import { plainLine } from '../../core/data/text';
import { MAX_PI } from '../../core/rating/formula';
import { flattened } from '../../core/rating/rate';
import {
  fairnessOf,
  MIN_DRIVERS_OF_MODEL,
  type Fairness,
  type ModelFinding,
  type RatedPace,
} from '../../core/statistics/fairness';
import { pause } from '../host/jobs';
import { rules } from '../rules/in-force';
import { adjustmentOf } from '../rules/ratings';
import { allBests } from './history';
import { paceOf, rateBest, sharePerPoint } from './pace';

// The answer to `fairness`. It advises, and changes nothing.

/** The latest ones. They bound the time that an answer takes. */
const MAX_PACES = 2000;
const MAX_TRACKS = 40;
const NAMES_SHOWN = 8;

function latestPaces(): RatedPace[] {
  const [bests, tracks] = [allBests(), new Set<string>()];
  const paces: RatedPace[] = [];
  for (let i = bests.length - 1; i >= 0 && paces.length < MAX_PACES; i--) {
    pause();
    const rated = bests[i].lap.isSuspect === true ? undefined : rateBest(bests[i]);
    const pace = rated === undefined ? undefined : paceOf(bests[i], rated);
    if (pace === undefined || (tracks.size >= MAX_TRACKS && !tracks.has(pace.track))) continue;
    tracks.add(pace.track);
    paces.push(pace);
  }
  return paces;
}

function percentText(share: number): string {
  return string.format('%.1f%%', 100 * Math.abs(share));
}

/** `adjust` sets a model's whole adjustment, and a point of PI is worth more time among the slowest cars. */
function adviceFor({ model, points }: ModelFinding, paces: readonly RatedPace[]): number {
  const own = paces.filter((pace) => pace.model === model);
  const mean = own.reduce((sum, { rating }) => sum + rating, 0) / own.length;
  const change = rules().formula.model === 'uimpi' ? points : flattened(mean + points) - flattened(mean);
  return clamp(Math.floor(adjustmentOf(model) + change + 0.5), -MAX_PI, MAX_PI);
}

function findingLine(finding: ModelFinding, paces: readonly RatedPace[], prefix: string): string {
  const { model, share, lowShare, highShare, drivers } = finding;
  const [way, least, most] = share < 0 ? ['faster', highShare, lowShare] : ['slower', lowShare, highShare];
  const interval = `95% interval ${percentText(least)} to ${percentText(most)}, ${drivers} drivers`;
  return `${model} runs ${percentText(share)} ${way} than its PI (${interval}). To correct it: ${prefix} adjust ${model} ${signedText(adviceFor(finding, paces))}`;
}

function modelsText(models: readonly string[]): string {
  const shown = models.slice(0, NAMES_SHOWN).map((model) => plainLine(model, 30));
  return shown.join(', ') + (models.length > shown.length ? ` and ${models.length - shown.length} more` : '');
}

function headLine({ paces, drivers, tracks, sloppy }: Fairness): string {
  const leftOut = sloppy > 0 ? ` Left out as far too slow: ${sloppy}.` : '';
  return `Formula ${rules().formula.name}. Best laps: ${paces}. Drivers: ${drivers}. Tracks: ${tracks}.${leftOut}`;
}

/** In a task. */
export function fairnessLines(prefix: string): string[] {
  const paces = latestPaces();
  if (paces.length === 0) return [`No laps are stored yet. Start with ${prefix} track record NAME.`];
  const fairness = fairnessOf(paces, sharePerPoint(), pause);
  const { unexplained, judged, unjudged, findings } = fairness;
  const lines = [headLine(fairness)];
  const needs = `A model needs ${MIN_DRIVERS_OF_MODEL} drivers who have also lapped the same track in another.`;
  if (unexplained !== undefined) {
    const [ours, theirs] = [percentText(unexplained.byRating), percentText(unexplained.byPowerToWeight)];
    lines.push(
      `Allowing for track and driver, PI leaves ${ours} of lap time unexplained, and power-to-weight ${theirs}.`,
    );
  }
  if (judged.length === 0)
    return [...lines, `These laps cannot tell a quick car from a quick driver, so nothing is advised. ${needs}`];
  for (const finding of findings) {
    pause();
    lines.push(findingLine(finding, paces, prefix));
  }
  lines.push(
    findings.length === 0
      ? `No model is clearly off its PI, of ${judged.length} judged.`
      : `Models judged: ${judged.length}. Nothing has been changed.`,
  );
  if (unjudged.length > 0) lines.push(`The laps cannot tell for ${modelsText(unjudged)}. ${needs}`);
  return lines;
}
