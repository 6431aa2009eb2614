import { numberText } from '../core/data/numbers';

export type TextValues = Record<string, string | number | undefined>;

/** Fills each {name} in one pass, so braces in a player's name stay as they are. */
export function fill(template: string, values: TextValues = {}): string {
  const pieces = template.split('{');
  for (let i = 1; i < pieces.length; i++) {
    const end = pieces[i].indexOf('}');
    const value = values[pieces[i].substring(0, end)] ?? '';
    pieces[i] = (typeof value === 'number' ? numberText(value) : value) + pieces[i].substring(end + 1);
  }
  return pieces.join('');
}
