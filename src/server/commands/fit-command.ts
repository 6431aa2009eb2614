import { valuesInOrder } from '../../lua/in-order';
import { carToken } from '../../protocol/car-names';
import { noticeValues, restrictorAdvice } from '../../protocol/notice';
import { stateKey } from '../../protocol/regulation-words';
import { CATALOGUES } from '../../texts';
import { textIn } from '../roster/chat';
import { rules } from '../rules/in-force';
import { wishRestrictor } from '../verdicts/fit-or-lose';
import type { Caller, PlayerCommand } from './command';

const MAX_LINES = 8;

/** For all of the caller's cars, since the server cannot tell which one they sit in. */
function fit({ player, language }: Caller, isWanted: boolean): string[] {
  if (player === undefined) return ['Only players have cars.'];
  const { limit, settings } = rules();
  if (settings.restrictor === 'off') return [textIn(language, 'noRestrictors')];
  const cars = valuesInOrder(player.cars).filter(({ verdict }) => verdict.state !== 'exempt');
  if (cars.length === 0) return [textIn(language, 'noCars')];
  const lines: string[] = [];
  for (const car of cars) {
    if (wishRestrictor(car, player, isWanted) || lines.length >= MAX_LINES) continue;
    const { verdict } = car;
    const values = noticeValues({ ...verdict, model: carToken(car) }, limit);
    const state = CATALOGUES[language].app[stateKey(verdict)];
    lines.push(textIn(language, verdict.powerPercent === undefined ? 'yourCar' : 'restrictedTo', { ...values, state }));
    const advice = restrictorAdvice(verdict, CATALOGUES[language], settings);
    if (advice !== undefined && isWanted) lines.push(advice);
  }
  return lines;
}

export const FIT_COMMANDS: PlayerCommand[] = [
  { words: 'fit', usage: '', helpKey: 'helpFit', run: (caller) => fit(caller, true) },
  { words: 'fit off', usage: '', helpKey: 'helpFitOff', run: (caller) => fit(caller, false) },
];
