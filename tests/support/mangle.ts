import fc from 'fast-check';

const PIECES = [
  ...'{}[]":,;\\/%\n\t\0-+.e\'',
  ...[
    'null',
    'true',
    '1e999',
    '-1e308',
    '0x10',
    'nan',
    '99999999999999999999',
    '9223372036854775807',
    '-0',
    '0.5',
    '""',
    '[]',
    '{}',
  ],
  ...['\\u0000', '\\ud800', '/*', '//', '%s', '%1', '__proto__', 'constructor', 'é', '😀', '\ufeff', '..', ' '],
];

const edit = fc.tuple(
  fc.integer({ min: 0, max: 999 }),
  fc.integer({ min: 0, max: 6 }),
  fc.constantFrom('', ...PIECES),
  fc.boolean(),
);

/** One of `samples` with a few pieces cut, put in, or put in place of a whole word or number. */
export function mangled(samples) {
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }))
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, piece, isWholeWord]) => {
        const words = [...text.matchAll(/"[^"]*"|[\w.]+/g)];
        const word = isWholeWord ? words[Math.floor((place * words.length) / 1000)] : undefined;
        const at = word?.index ?? Math.floor((place * text.length) / 1000);
        return text.slice(0, at) + piece + text.slice(at + (word?.[0].length ?? length));
      }, sample),
    );
}

/** FUZZ_RUNS=100000 makes a long run of the same tests. */
export const FUZZ = { numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
