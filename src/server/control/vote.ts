import { fail, ok, type Result } from '../../core/data/result';
import type { VoteState } from '../../protocol/to-game';
import type { Language } from '../../texts';
import { logLine } from '../host/host';
import { announce, textIn } from '../roster/chat';
import { nowS, state, type Player, type RunningVote } from '../roster/state';
import { publishVote, send } from '../roster/sync';
import { rules } from '../rules/in-force';
import { changeRule } from './change-rules';

const REMINDER_S = 10;

function countsOf({ options, choices }: RunningVote): number[] {
  const counts = options.map(() => 0);
  for (const [, option] of choices) counts[options.indexOf(option)]++;
  return counts;
}

function leftS(vote: RunningVote): number {
  return Math.max(0, Math.floor(vote.endsAtS - nowS() + 0.5));
}

function voteState(): Omit<VoteState, 'stamp'> {
  const { vote } = state;
  if (vote === undefined) return { options: [], counts: [], leftS: 0, durationS: 0 };
  return { options: vote.options, counts: countsOf(vote), leftS: leftS(vote), durationS: vote.durationS };
}

export function shareVote(): void {
  publishVote(voteState);
}

/** The invitation to the running vote, if there is one. */
export function voteText(language: Language): string | undefined {
  const { vote } = state;
  if (vote === undefined) return undefined;
  const command = `${rules().settings.prefix} vote N`;
  return textIn(language, 'voteStarted', { seconds: leftS(vote), options: vote.options.join(', '), command });
}

export function startVote(): Result<string> {
  const { voteEnabled, voteOptions, voteDurationS } = rules().settings;
  if (!voteEnabled) return fail('Votes are off. The setting is "voteEnabled".');
  if (state.vote !== undefined) return fail('A vote is already running.');
  const options = voteOptions.filter((option, i) => voteOptions.indexOf(option) === i).sort((a, b) => a - b);
  if (options.length < 2) return fail('"voteOptions" needs at least two limits.');
  const isReminded = voteDurationS <= REMINDER_S;
  state.vote = {
    options,
    durationS: voteDurationS,
    endsAtS: nowS() + voteDurationS,
    choices: new LuaMap(),
    isReminded,
  };
  shareVote();
  announce((language) => voteText(language) ?? '');
  return ok(`The vote runs for ${voteDurationS} s.`);
}

export function remindOfChoice(player: Player): void {
  const option = state.vote?.choices.get(player.pid);
  if (option !== undefined) send(player, { type: 'voted', option });
}

/** Returns what to tell the player. A second vote replaces the first. */
export function castVote(player: Player, option: number | undefined): string {
  const { vote } = state;
  if (vote === undefined) return textIn(player.language, 'noVote');
  const chosen = vote.options.find((candidate) => candidate === option);
  if (chosen === undefined) return textIn(player.language, 'voteOptions', { options: vote.options.join(', ') });
  if (vote.choices.get(player.pid) !== chosen) {
    vote.choices.set(player.pid, chosen);
    shareVote();
    remindOfChoice(player);
  }
  return textIn(player.language, 'voted', { option: chosen });
}

export function withdrawVote(pid: number): void {
  if (state.vote?.choices.delete(pid) === true) shareVote();
}

export function endVote(): void {
  const { vote } = state;
  if (vote === undefined) return;
  state.vote = undefined;
  shareVote();
  const counts = countsOf(vote);
  const votes = Math.max(...counts);
  if (votes === 0) {
    logLine('The vote ended with no votes.');
    return announce((language) => textIn(language, 'voteEmpty'));
  }
  // Options rise, so the first with the most votes is the lowest of a tie.
  const option = vote.options[counts.indexOf(votes)];
  const total = counts.reduce((sum, count) => sum + count, 0);
  announce((language) => textIn(language, 'voteWon', { option, votes, total }));
  changeRule('limit', option, 'vote');
}

export function followVote(atS: number): void {
  const { vote } = state;
  if (vote === undefined) return;
  if (atS >= vote.endsAtS) return endVote();
  if (vote.isReminded || vote.endsAtS - atS > REMINDER_S) return;
  vote.isReminded = true;
  announce((language) => textIn(language, 'voteLeft', { seconds: REMINDER_S }));
}
