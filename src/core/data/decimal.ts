import { isFiniteNumber } from './numbers';
import { nextOf, type CharSet } from './scan';

const NOT_DECIMAL: CharSet = {
  luaPattern: '[^%d+%-.eE]',
  has: (code) => (code < 48 || code > 57) && !'+-.eE'.includes(String.fromCharCode(code)),
};

/** Reads a plain decimal such as "-12.5". Refuses what the runtimes disagree on: hex, "inf", "". */
export function parseDecimal(text: string): number | undefined {
  if (text.length === 0 || text.length > 32 || nextOf(NOT_DECIMAL, text, 0) < text.length) return undefined;
  const value = Number(text);
  return isFiniteNumber(value) ? value : undefined;
}
