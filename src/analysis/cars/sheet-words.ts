import { plainLine } from '../../core/data/text';
import { drivetrainOfLabel } from '../../core/info-file';
import type { Drivetrain, Transmission } from '../../core/spec';
import { InputError } from '../files/input';

const MAX_CELL_LENGTH = 200;

const DRIVETRAIN_WORDS: [RegExp, Drivetrain][] = [
  [/\b(fwd|ff|front|frontantrieb|vorderrad\w*|avant|delantera|anteriore)\b|^f$|前驱/, 'FWD'],
  [/\b(rwd|fr|mr|rr|rear|heck\w*|hinterrad\w*|propulsion|trasera|posteriore)\b|^r$|后驱/, 'RWD'],
  [/\b(awd|[468] ?wd|all|four|[468] ?wheel|allrad\w*|integrale?|quattro|[x4](drive|matic|motion))\b|^4$|四驱/, 'AWD'],
];

function plainWords(cell: string): string {
  return cell
    .slice(0, MAX_CELL_LENGTH)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|\./gu, '')
    .replace(/[\s_-]+/g, ' ')
    .replace(/(?<=\d) ?[x×] ?(?=\d)/, 'x');
}

/** Every drivetrain that a cell names. Where the engine sits says nothing. */
export function drivetrainsIn(cell: string): Drivetrain[] {
  const text = plainWords(cell)
    .replace(/\b(front|mid|rear)( mid)? ?(engined?|motor|biased|bias)\b/g, '')
    .replace(/wheel/g, ' wheel ')
    .replace(/ +/g, ' ');
  const named = DRIVETRAIN_WORDS.flatMap(([words, drivetrain]) => (words.test(text) ? drivetrain : []));
  const counted = drivetrainOfLabel(/\b\d+x\d+\b/.exec(text)?.[0]);
  // "4x2 (front)" is one drivetrain, and "RWD or 4x4" is two.
  if (counted === undefined || (counted === 'RWD' && named.length > 0)) return named;
  return [...new Set([...named, counted])];
}

export function drivetrainIn(cell: string): Drivetrain {
  const found = drivetrainsIn(cell);
  if (found.length === 1) return found[0];
  const shown = `drivetrain "${plainLine(cell, 30)}"`;
  const either = found.length === 0 && /\b(2|two) ?w(d|heel)/.test(plainWords(cell)) ? ['FWD', 'RWD'] : found;
  if (either.length > 1) throw new InputError(`${shown} could be ${either.join(' or ')}: write which`);
  throw new InputError(`${shown} is not FWD, RWD, AWD, 4WD or a form like 6x4`);
}

// "Other" is the game's word for an electric car's single gear.
const TRANSMISSION_WORDS: [RegExp, Transmission][] = [
  [/dct|dsg|pdk|dual|twin/, 'dct'],
  [/seq/, 'sequential'],
  [/cvt|continuous/, 'cvt'],
  [/auto|^\d* ?a\/?t? ?\d*$/, 'automatic'],
  [/manu|schalt|^\d* ?m\/?t? ?\d*$/, 'manual'],
  [/direct|electric|single|other/, 'direct'],
];

export function namesTransmission(cell: string): boolean {
  return TRANSMISSION_WORDS.some(([words]) => words.test(plainWords(cell)));
}

export function transmissionIn(cell: string): Transmission {
  const found = TRANSMISSION_WORDS.find(([words]) => words.test(plainWords(cell)));
  if (found !== undefined) return found[1];
  throw new InputError(
    `transmission "${plainLine(cell, 30)}" is not manual, automatic, DCT, sequential, CVT or direct`,
  );
}
