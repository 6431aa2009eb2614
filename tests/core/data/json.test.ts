import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJson } from '../../../src/core/data/json-parse';
import { writeJson } from '../../../src/core/data/json-write';

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.boolean(),
    fc.string({ unit: 'binary' }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(
      fc.string().filter((key) => key !== '__proto__'),
      tie('value'),
      { maxKeys: 4, noNullPrototype: true },
    ),
  ),
}));

describe('JSON', () => {
  it("agrees with the engine's parser and writer", () => {
    fc.assert(
      fc.property(value, (original) => {
        expect(parseJson(JSON.stringify(original, null, 1))).toEqual({ ok: true, value: original });
        expect(JSON.parse(writeJson(original))).toEqual(original);
      }),
    );
  });

  it('takes comments and trailing commas, but not inside text', () => {
    expect(parseJson('{ // one\n "a": "x//y", /* two */ "b": [1, 2,], }')).toEqual({
      ok: true,
      value: { a: 'x//y', b: [1, 2] },
    });
  });

  it.each([
    ['{\n"a": 1\n"b": 2}', 'line 3: expected a comma or }'],
    ['{\n“a”: 1}', 'use straight double quotes'],
    ['{"a": "C:\\mods"}', 'a backslash in text must be doubled'],
    ['{"a": 1', 'found the end of the text'],
    ['{"a": "b\n}', 'line 1: a closing quote is missing'],
    ['['.repeat(40_000), 'nested more than 16 levels'],
  ])('names line and cause for %.20s', (text, error) => {
    expect(parseJson(text)).toEqual({ ok: false, error: expect.stringContaining(error) });
  });
});
