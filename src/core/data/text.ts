import { isControl, replaceEach, type CharSet, type Replacements } from './scan';

/** True in Lua, where a string is UTF-8 bytes; false in JavaScript, where it is UTF-16 units. */
const STRINGS_ARE_BYTES = 'é'.length > 1;

export function fromCodePoint(code: number): string {
  if (code < 0x80) return String.fromCharCode(code);
  if (!STRINGS_ARE_BYTES) {
    if (code < 0x10000) return String.fromCharCode(code);
    return String.fromCharCode(0xd800 + Math.floor((code - 0x10000) / 0x400), 0xdc00 + (code % 0x400));
  }
  const tail = (divisor: number): number => 0x80 + (Math.floor(code / divisor) % 64);
  if (code < 0x800) return String.fromCharCode(0xc0 + Math.floor(code / 64), tail(1));
  if (code < 0x10000) return String.fromCharCode(0xe0 + Math.floor(code / 4096), tail(64), tail(1));
  return String.fromCharCode(0xf0 + Math.floor(code / 262144), tail(4096), tail(64), tail(1));
}

export function isHighSurrogate(unit: number): boolean {
  return unit >= 0xd800 && unit < 0xdc00;
}

export function joinSurrogates(high: number, low: number): number {
  return 0x10000 + (high - 0xd800) * 0x400 + (low % 0x400);
}

const WIDE_BLANKS = ['\u00a0', '\ufeff'];
const CONTROLS: CharSet = { luaPattern: '%c', has: isControl };
const AS_SPACES: Replacements = {};
for (let code = 0; code < 128; code++) if (isControl(code)) AS_SPACES[String.fromCharCode(code)] = ' ';

/** In Lua, `trim` also cuts the last byte off letters such as "à". */
export function trimmed(text: string): string {
  let [from, to] = [0, text.length];
  const [first, last] = [text.charCodeAt(0), text.charCodeAt(to - 1)];
  if (first > 32 && first < 128 && last > 32 && last < 128) return text;
  for (let before = -1; to - from !== before;) {
    before = to - from;
    while (from < to && text.charCodeAt(from) <= 32) from++;
    while (from < to && text.charCodeAt(to - 1) <= 32) to--;
    for (const blank of WIDE_BLANKS) {
      if (text.substring(from, Math.min(from + blank.length, to)) === blank) from += blank.length;
      if (text.substring(Math.max(to - blank.length, from), to) === blank) to -= blank.length;
    }
  }
  return text.substring(from, to);
}

/** Someone else's text, made safe for one line of chat or log: short, whole characters, no control codes. */
export function plainLine(text: string, maxLength: number): string {
  let end = Math.min(text.length, maxLength);
  if (end < text.length && STRINGS_ARE_BYTES) {
    while (end > 0 && text.charCodeAt(end) >= 0x80 && text.charCodeAt(end) < 0xc0) end--;
  }
  return replaceEach(CONTROLS, text.substring(0, end), AS_SPACES) + (end < text.length ? '…' : '');
}

/** Makes "voteDurationS", "Vote duration s" and "vote_duration_s" the same key. */
export function foldKey(key: string): string {
  return key.toLowerCase().split('_').join('').split('-').join('').split(' ').join('');
}

function editDistance(a: string, b: string): number {
  let row: number[] = [];
  for (let j = 0; j <= b.length; j++) row.push(j);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = row[j - 1] + (a.charCodeAt(i - 1) === b.charCodeAt(j - 1) ? 0 : 1);
      next.push(Math.min(swap, row[j] + 1, next[j - 1] + 1));
    }
    row = next;
  }
  return row[b.length];
}

/** The known word that `word` is most likely a slip for. */
export function nearestWord(word: string, known: readonly string[]): string | undefined {
  if (word.length > 40) return undefined;
  const typed = foldKey(word);
  let best: string | undefined;
  let bestDistance = typed.length > 4 ? 3 : 2;
  for (const candidate of known) {
    const folded = foldKey(candidate);
    const isPart = typed.length > 3 && (folded.includes(typed) || typed.includes(folded));
    const isFar = Math.abs(folded.length - typed.length) > 2;
    const distance = Math.min(isFar ? 3 : editDistance(typed, folded), isPart ? 1.5 : 3);
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}
