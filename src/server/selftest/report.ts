import { plainLine, trimmed } from '../../core/data/text';
import { CHECKS, OUTCOMES, type CheckName, type Finding } from '../../protocol/finding';
import { VERSION } from '../../protocol/version';
import { DATA_FOLDER, replaceFile } from '../host/files';
import { logLine } from '../host/host';
import { serverVersion } from '../host/trials';
import { allPlayers, type SelftestRun } from '../roster/state';
import { MEANINGS } from './meanings';
import { lossTexts } from './missing';

export const REPORT_PATH = `${DATA_FOLDER}/selftest.txt`;

/** A note can quote a host's error, and that a name. */
function withoutNames(note: string, { player }: SelftestRun): string {
  let text = ` ${plainLine(note, 400)} `;
  for (const { name } of player === undefined ? allPlayers() : [player, ...allPlayers()]) {
    if (!text.includes(name)) continue;
    const [pattern] = string.gsub(name, '%p', '%%%0');
    // Twice, since two in a row share the space between them.
    for (let i = 0; i < 2; i++) [text] = string.gsub(text, `(%W)${pattern}(%W)`, '%1[…]%2');
  }
  return trimmed(text);
}

function linesOf(check: CheckName, { outcome, note, missing, odd }: Finding, run: SelftestRun): string[] {
  const { title, turnsOff, remedy } = MEANINGS[check];
  const lines = [`${outcome.toUpperCase()} ${title}: ${withoutNames(note, run)}.`];
  if (outcome !== 'fail') return lines;
  for (const loss of lossTexts(missing ?? [])) lines.push(`- Missing: ${loss}`);
  for (const loss of lossTexts(odd ?? [])) lines.push(`- Wrong answer: ${loss}`);
  if (lines.length === 1) lines.push(`- Turns off: ${turnsOff ?? 'the limit itself, which may not work'}.`);
  lines.push(`- What to do: ${remedy}.`);
  return lines;
}

function versionLines({ player, versions }: SelftestRun): string[] {
  const shown = (version: string | undefined): string => plainLine(version ?? 'unknown', 43);
  return [
    `Scrutineer self-test, ${os.date('!%Y-%m-%d %H:%M')} UTC`,
    `Scrutineer: plugin ${VERSION}, client mod ${shown(player?.clientVersion)}`,
    `BeamMP: server ${shown(serverVersion())} on ${_VERSION}, launcher ${shown(versions?.launcher)}`,
    `BeamNG.drive: ${shown(versions?.game)}`,
  ];
}

/** Saves the report, and returns its lines for whoever asked. `untried` stands for each check with no finding. */
export function fileReport(run: SelftestRun, untried: Finding): string[] {
  const findings = CHECKS.map((check) => run.findings[check] ?? untried);
  const lines = CHECKS.flatMap((check, i) => linesOf(check, findings[i], run));
  const counts = OUTCOMES.map((wanted) => `${findings.filter(({ outcome }) => outcome === wanted).length} ${wanted}`);
  const summary = `Self-test: ${counts.join(', ')}.`;
  const file = [...versionLines(run), '', ...lines, '', summary];
  const [isTried, isSaved] = pcall(replaceFile, REPORT_PATH, `${file.join('\n')}\n`);
  // At both ends: the admin tab shows the first lines, and chat the last.
  if (isTried && isSaved) return [summary, ...lines, `${summary} Saved as ${REPORT_PATH}.`];
  for (const line of file) if (line !== '') logLine(line);
  return [summary, ...lines, `${summary} It could not be saved, so it is in the server's log.`];
}
