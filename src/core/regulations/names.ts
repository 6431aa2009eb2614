// Names are searched as one text, each between these marks: a car has hundreds of parts, and a list as many patterns.
const [OPEN, CLOSE] = ['\n', '\r'];
const OPEN_CODE = 10;

/** The span of the first name from `from` on that has all the pieces in order. */
function nextMatch(all: string, pieces: readonly string[], from: number): [start: number, end: number] | undefined {
  let start = from;
  for (;;) {
    let end = start;
    for (const piece of pieces) {
      const at = all.indexOf(piece, end);
      if (at < 0) return undefined;
      end = at + piece.length;
    }
    let lastStart = end - 1;
    while (all.charCodeAt(lastStart) !== OPEN_CODE) lastStart--;
    if (lastStart <= start) return [lastStart + 1, end - 1];
    // Each piece was taken as early as it could be, so no name before this one has them all.
    start = lastStart;
  }
}

const splitLists = new WeakMap<readonly string[], string[][]>();

/** What stands between the stars of each pattern. A list is split once, since every car is held against it. */
function piecesOf(patterns: readonly string[]): string[][] {
  const split =
    splitLists.get(patterns) ??
    patterns.map((pattern) => `${OPEN}${pattern.toLowerCase()}${CLOSE}`.split('*').filter((piece) => piece !== ''));
  splitLists.set(patterns, split);
  return split;
}

/** Up to `most` of the names that match a pattern, in lower case. `*` is the only wildcard. */
export function matchingNames(patterns: readonly string[], names: readonly string[], most: number): string[] {
  const found: string[] = [];
  if (names.length === 0) return found;
  const all = `${OPEN}${names.join(CLOSE + OPEN)}${CLOSE}`.toLowerCase();
  for (const pieces of piecesOf(patterns)) {
    for (let span = nextMatch(all, pieces, 0); span !== undefined; span = nextMatch(all, pieces, span[1] + 1)) {
      const name = all.substring(span[0], span[1]);
      if (!found.includes(name)) found.push(name);
      if (found.length >= most) return found;
    }
  }
  return found;
}

export function isListed(patterns: readonly string[], name: string): boolean {
  return matchingNames(patterns, [name], 1).length > 0;
}
