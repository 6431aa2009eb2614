import { parseDecimal } from '../../core/data/decimal';
import { signedText } from '../../core/data/numbers';
import { plainLine } from '../../core/data/text';
import { carToken } from '../../protocol/car-names';
import { WALKER_MODEL } from '../../protocol/measure';
import { ratingText } from '../../protocol/notice';
import { stateKey } from '../../protocol/regulation-words';
import { CATALOGUES } from '../../texts';
import { fill } from '../../texts/fill';
import { castVote, voteText } from '../control/vote';
import { playerNamed } from '../inputs/players';
import { textIn } from '../roster/chat';
import { allCars, state, type Car } from '../roster/state';
import { comingRuns, soonestFirst } from '../rules/calendar';
import { rules } from '../rules/in-force';
import { eventRulesText, limitText } from '../rules/rule-texts';
import { listBuilds } from './cars-command';
import { pageOf, type Caller, type PlayerCommand } from './command';

const EVENTS_SHOWN = 5;

function stateText({ verdict }: Car, { language }: Caller): string {
  const texts = CATALOGUES[language].app;
  const parts = [texts[stateKey(verdict)]];
  if (verdict.hold) parts.push(texts.frozen);
  if (verdict.adjustment !== undefined) parts.push(fill(texts.adjusted, { points: signedText(verdict.adjustment) }));
  return parts.join(' · ');
}

/** Fastest first. */
function sortedCars(isWanted: (car: Car) => boolean): Car[] {
  const rank = ({ verdict, pid, vid }: Car): number => (verdict.pi ?? -1) * 1e6 - pid * 1000 - vid;
  const ranked = allCars()
    .filter((car) => car.model !== WALKER_MODEL && isWanted(car))
    .map((car) => ({ car, rank: rank(car) }));
  return ranked.sort((a, b) => b.rank - a.rank).map(({ car }) => car);
}

function carLine(car: Car, caller: Caller): string {
  return `${state.players.get(car.pid)?.name ?? ''}: ${carToken(car)}, ${ratingText(car.verdict)}, ${stateText(car, caller)}`;
}

function paged(caller: Caller, cars: Car[], wanted: string | undefined, lineOf: (car: Car) => string): string[] {
  const { items, page, pages } = pageOf(caller, cars, wanted);
  const lines = items.map((car) => lineOf(car));
  if (pages > 1) lines.push(`(${page}/${pages})`);
  return lines.length > 0 ? lines : [CATALOGUES[caller.language].app.noCar];
}

function showLimit({ language }: Caller): string[] {
  const invitation = voteText(language);
  return invitation === undefined ? [limitText(language)] : [limitText(language), invitation];
}

function showOwn(caller: Caller): string[] {
  const { player, language } = caller;
  if (player === undefined) return showLimit(caller);
  const cars = sortedCars((car) => car.pid === player.pid);
  const lineOf = (car: Car): string =>
    textIn(language, 'yourCar', {
      model: carToken(car),
      rating: ratingText(car.verdict),
      state: stateText(car, caller),
    });
  return (cars.length === 0 ? [textIn(language, 'noCars')] : paged(caller, cars, '1', lineOf)).concat(
    showLimit(caller),
  );
}

function buildText({ measure }: Car): string {
  if (measure?.status !== 'rated') return '';
  const { powerKw, massKg, drivetrain, grip } = measure.spec;
  return string.format(' (%.0f kW, %.0f kg, %s, %.2f g)', powerKw, massKg, drivetrain, grip);
}

function showPlayer(caller: Caller, [name, page]: string[]): string[] {
  const player = playerNamed(name);
  if (player === undefined) return [textIn(caller.language, 'noSuchPlayer', { name: plainLine(name, 40) })];
  const lines = paged(
    caller,
    sortedCars((car) => car.pid === player.pid),
    page,
    (car) => carLine(car, caller) + buildText(car),
  );
  const account = player.isGuest ? 'guest' : `account ${player.accountId ?? 'unknown'}`;
  return caller.isAdmin ? [`${player.name}: ${account}, client ${player.clientVersion ?? 'missing'}`, ...lines] : lines;
}

function showNext({ language }: Caller): string[] {
  const lines = soonestFirst(comingRuns(rules().settings.schedule, os.time(), EVENTS_SHOWN))
    .slice(0, EVENTS_SHOWN)
    .map(({ event, startS, endS }) => {
      const time = `${os.date('%Y-%m-%d %H:%M', startS)}–${os.date('%H:%M', endS)}`;
      return textIn(language, 'eventNext', { name: event.name, time, rules: eventRulesText(event, language) });
    });
  return lines.length > 0 ? lines : [textIn(language, 'noEvents')];
}

export const PLAYER_COMMANDS: PlayerCommand[] = [
  { words: '', usage: '', helpKey: 'helpRating', run: showOwn },
  { words: 'limit', usage: '', helpKey: 'helpLimit', run: showLimit },
  { words: 'cars', usage: '[CLASS|MODEL] [PAGE]', helpKey: 'helpCars', run: listBuilds },
  {
    words: 'list',
    usage: '[PAGE]',
    helpKey: 'helpList',
    run: (caller, [page]) =>
      paged(
        caller,
        sortedCars(() => true),
        page,
        (car) => carLine(car, caller),
      ),
  },
  { words: 'info', usage: 'PLAYER [PAGE]', helpKey: 'helpInfo', run: showPlayer },
  { words: 'next', usage: '', helpKey: 'helpNext', run: showNext },
  {
    words: 'vote',
    usage: 'N',
    helpKey: 'helpVote',
    run: ({ player }, [option]) => [
      player === undefined ? 'Only players can vote.' : castVote(player, parseDecimal(option)),
    ],
  },
];
