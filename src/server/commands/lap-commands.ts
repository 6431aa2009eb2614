import { parseDecimal } from '../../core/data/decimal';
import { oneOf } from '../../core/data/readers';
import { fail, ok, type Result } from '../../core/data/result';
import { foldKey } from '../../core/data/text';
import { lapTimeText } from '../../core/laps/time-text';
import { CLASSES } from '../../core/rating/formula';
import { trackName } from '../../core/tracks/route';
import { lengthOfTrackM, MAX_TRACK_NAME } from '../../core/tracks/track';
import { carToken } from '../../protocol/car-names';
import { ratingText } from '../../protocol/notice';
import { CATALOGUES } from '../../texts';
import { NO_TRACK, track as trackKind } from '../config/kinds';
import { changeRule } from '../control/change-rules';
import { outside, pauseNow, queueTask, type QueueName } from '../host/jobs';
import { rankedLaps, rowOf } from '../laps/board';
import { fairnessLines } from '../laps/fairness';
import { readLibrary, trackNamed, type NamedTrack } from '../laps/library';
import { cancelRecording, finishRecording, startRecording, type Drive } from '../laps/recording';
import { followTrack, timedTrack } from '../laps/timing';
import { deleteTrack, findTrack, saveTrack, saveTrackFormula } from '../laps/track-files';
import { textIn } from '../roster/chat';
import { rules } from '../rules/in-force';
import { answerInSlices, linesOf, pageOf, type AdminCommand, type Caller, type PlayerCommand } from './command';

/** Between gates further apart than this, the road is a guess. */
const SPARSE_GATES_M = 50;

function showLaps(caller: Caller, args: string[]): string[] {
  const named = timedTrack();
  if (named === undefined) return [textIn(caller.language, 'noTrack')];
  const isPageFirst = args.length === 0 || parseDecimal(args[0]) !== undefined;
  const carClass = isPageFirst ? undefined : oneOf(CLASSES)(args[0], 'CLASS');
  if (carClass?.ok === false) return [`${caller.prefix} laps [${CLASSES.join('|')}] [PAGE]`];
  const laps = rankedLaps(carClass?.value ?? 'all');
  if (laps.length === 0) return [`${named.name}: ${CATALOGUES[caller.language].app.noLaps}`];
  const { items, page, pages } = pageOf(caller, laps, args[isPageFirst ? 0 : 1]);
  const firstPlace = laps.indexOf(items[0]) + 1;
  const lines = items.map(
    (lap, i) =>
      `${firstPlace + i}. ${lapTimeText(lap.timeS)}  ${lap.player}, ${ratingText(rowOf(lap))}, ${carToken(lap)}`,
  );
  return [`${named.name} (${page}/${pages})`, ...lines];
}

export const SHOW_LAPS: PlayerCommand = { words: 'laps', usage: '[CLASS] [PAGE]', helpKey: 'helpLaps', run: showLaps };

function answerBy(caller: Caller, queue: QueueName, task: () => Result<string>): Result<string> {
  const outcome = answerInSlices(queue, task, (late) => caller.reply(linesOf(late)));
  return outcome ?? ok('Working on it. The answer follows.');
}

function withTrack(use: (named: NamedTrack, caller: Caller) => Result<string>): AdminCommand['run'] {
  return (caller, words) =>
    answerBy(caller, 'tracks', () => {
      const found = findTrack(words.join(' '));
      return found.ok ? use(found.value, caller) : found;
    });
}

function describe({ name, track }: NamedTrack): string {
  const kind = track.isLap ? 'lap' : 'stage';
  return `"${name}", a ${kind} of ${Math.floor(lengthOfTrackM(track) + 0.5)} m with ${track.gates.length} gates`;
}

function setTrack(caller: Caller, name: string, done: string): Result<string> {
  const changed = changeRule('track', name, caller.name);
  followTrack();
  return changed.ok ? ok(done + changed.value) : changed;
}

function meansOff(name: string): boolean {
  const read = trackKind.read(name, 'NAME');
  return read.ok && read.value === NO_TRACK;
}

function startTiming(named: NamedTrack, caller: Caller, verb = 'Timing'): Result<string> {
  const done = `${verb} ${describe(named)}.`;
  pauseNow();
  return outside(() => setTrack(caller, named.name, done));
}

function use(caller: Caller, words: string[]): Result<string> {
  return meansOff(words.join(' '))
    ? setTrack(caller, NO_TRACK, 'No laps are timed.')
    : withTrack((named) => startTiming(named, caller))(caller, words);
}

function keepDrive(caller: Caller, name: string, drive: Drive): void {
  queueTask('tracks', () => {
    const saved = saveTrack(name, drive);
    const outcome = saved.ok ? startTiming(saved.value, caller, 'Recorded and now timing') : saved;
    outside(() => caller.reply(linesOf(outcome)));
  });
}

function record(caller: Caller, words: string[]): Result<string> {
  const [{ player, prefix }, name] = [caller, trackName(words.join(' '))];
  if (player === undefined) return fail('Record a track from the game, in a car.');
  if (name.length > MAX_TRACK_NAME || foldKey(name) === '' || meansOff(foldKey(name)))
    return fail(`NAME must have 1 to ${MAX_TRACK_NAME} bytes, and not be "off" or "none".`);
  if (trackNamed(name) !== undefined)
    return fail(`This map has a track "${name}". Delete it first, or take another name.`);
  const started = startRecording(player, name, (drive) => keepDrive(caller, name, drive));
  if (!started.ok) return started;
  return ok(
    `Recording "${name}": the line is where your car stands. Drive one clean lap back over it, or end a stage with ${prefix} track finish.`,
  );
}

function finish(): Result<string> {
  const finished = finishRecording();
  return finished.ok ? ok('The finish is here.') : finished;
}

function cancel(): Result<string> {
  const name = cancelRecording();
  return name === undefined ? fail('No track is being recorded.') : ok(`"${name}" is not recorded.`);
}

function list(caller: Caller, [wanted]: string[]): Result<string> {
  return answerBy(caller, 'tracks', () => {
    const { map, tracks, elsewhere, problems } = readLibrary();
    const { items, page, pages } = pageOf(caller, tracks, wanted);
    const where = map ?? 'all maps, since a server before 3.6.0 does not tell its own';
    const lines = [`Tracks on ${where}: ${tracks.length}.${pages > 1 ? ` (${page}/${pages})` : ''}`];
    for (const named of items) {
      pauseNow();
      const isInUse = foldKey(named.name) === foldKey(rules().track ?? '');
      lines.push(`${describe(named)}, in config/${named.path}${isInUse ? ' (in use)' : ''}`);
    }
    if (elsewhere > 0) lines.push(`Tracks in these files for other maps: ${elsewhere}.`);
    return ok(lines.concat(problems.slice(0, 10)).join('\n'));
  });
}

function remove(named: NamedTrack, caller: Caller): Result<string> {
  const deleted = deleteTrack(named);
  if (!deleted.ok || foldKey(rules().track ?? '') !== foldKey(named.name)) return deleted;
  return outside(() => setTrack(caller, NO_TRACK, `${deleted.value} No laps are timed.`));
}

function rateOn(named: NamedTrack, { prefix }: Caller): Result<string> {
  const saved = saveTrackFormula(named);
  if (!saved.ok) return saved;
  const { track } = named;
  const lines = [
    `config/${saved.value}.json rates cars on ${describe(named)}. To use it: ${prefix} formula ${saved.value}`,
  ];
  if (track.source !== 'recorded' && lengthOfTrackM(track) / track.lineM.length > SPARSE_GATES_M)
    lines.push('Its gates are far apart, so its corners are a guess. A recorded track rates better.');
  return ok(lines.join('\n'));
}

function fairness(caller: Caller): Result<string> {
  return answerBy(caller, 'laps', () => ok(fairnessLines(caller.prefix).join('\n')));
}

export const LAP_COMMANDS: AdminCommand[] = [
  { words: 'track record', usage: 'NAME...', help: 'record a track from where your car stands', run: record },
  { words: 'track finish', usage: '', help: 'end the recording here, as a point-to-point stage', run: finish },
  { words: 'track cancel', usage: '', help: 'drop the recording', run: cancel },
  { words: 'track list', usage: '[PAGE]', help: "this map's tracks, and bad track files", isQuery: true, run: list },
  { words: 'track use', usage: 'NAME|off...', help: 'time laps on a track', run: use },
  { words: 'track delete', usage: 'NAME...', help: 'delete a track; its laps are kept', run: withTrack(remove) },
  { words: 'track rate', usage: 'NAME...', help: 'make a formula that rates cars on a track', run: withTrack(rateOn) },
  { words: 'fairness', usage: '', help: 'whether equal PI has meant equal pace here', isQuery: true, run: fairness },
];
