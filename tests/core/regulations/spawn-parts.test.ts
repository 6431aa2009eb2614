import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAX_SPAWN_BYTES, partsCursor, readParts } from '../../../src/core/regulations/spawn-parts';

function partsIn(json, { header = 'USER:Ann:0-0:', tokens = 7 } = {}) {
  const cursor = partsCursor(header + (typeof json === 'string' ? json : JSON.stringify(json)));
  const parts = [];
  while (cursor.state === 'reading') parts.push(...readParts(cursor, tokens));
  return cursor.state === 'done' ? parts : cursor.state;
}

describe('the parts in spawn data', () => {
  it('are the values of the flat list, and never its slots', () => {
    const parts = { n2o_system: '', '/body/engine/': 'v8', seat: null };
    expect(partsIn({ jbm: 'a', vcf: { vars: { $boost: 1e-3 }, parts } })).toEqual(['v8']);
  });

  it('are the chosen ones of the tree, and never those that would fit', () => {
    const slot = (chosenPartName, children) => ({ id: 'n2o', suitablePartNames: ['n2o'], chosenPartName, children });
    const partsTree = slot('car', { a: slot('', []), chosenPartName: slot('v8', [slot('turbo', {})]) });
    expect(partsIn({ vcf: { partsTree } })).toEqual(['car', 'v8', 'turbo']);
  });

  it('cannot be hidden by a second list, an escape or a decoy', () => {
    const json =
      '{"vcf":{"parts":{"a":"x","a":"y"},"p\\u0061rts":{"b":"n\\u0032o"},"partsTree":{"chosenPartName":"z"}}}';
    expect(partsIn(json, { header: 'USER:a:{"vcf":0-0:' })).toEqual(['x', 'y', 'n2o', 'z']);
  });

  it('are found beside any other JSON, however it is spaced and sliced', () => {
    const names = fc.array(fc.string({ unit: 'binary', minLength: 1, maxLength: 9 }));
    const property = fc.property(fc.jsonValue(), names, fc.nat(2), fc.nat(20), (other, parts, indent, tokens) => {
      const decoy = { vcf: { parts: { a: 'n2o' } }, parts: { a: 'n2o' } };
      const vcf = { other, decoy, licenseName: `${JSON.stringify(decoy)}\\`, parts: { ...parts } };
      expect(partsIn(JSON.stringify({ other, decoy, vcf }, null, indent), { tokens: tokens + 1 })).toEqual(parts);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('are none in an empty list, as the game writes it either way', () => {
    expect([partsIn({ vcf: { parts: {} } }), partsIn({ vcf: { parts: [] } })]).toEqual([[], []]);
  });

  it('are unreadable when the data is cut short anywhere', () => {
    const json = '{"vcf":{"parts":{"a":"b\\"c"},"vars":[1,true]}}';
    expect(partsIn(json)).toEqual(['b"c']);
    for (let end = 0; end < json.length; end++) expect(partsIn(json.slice(0, end))).toBe('unreadable');
  });

  it.each([
    ['no list', '{"jbm":"a","vcf":{}}'],
    ['a list that is text', '{"vcf":{"parts":"n2o"}}'],
    ['a part that is an object', '{"vcf":{"parts":{"a":{"b":"n2o"}}}}'],
    ['crossed brackets', '{"vcf":{"parts":{"a":"b"]}}'],
    ['a missing comma', '{"vcf":{"parts":{"a":"b" "c":"d"}}}'],
    ['a missing colon', '{"vcf":{"parts":{"a" "b"}}}'],
    ['a bad escape', '{"vcf":{"parts":{"a":"\\q"}}}'],
    ['a long name', `{"vcf":{"parts":{"a":"${'n'.repeat(300)}"}}}`],
    ['deep nesting', `{"a":${'['.repeat(200)}${']'.repeat(200)},"vcf":{"parts":{}}}`],
    ['too many bytes', `{"a":"${' '.repeat(MAX_SPAWN_BYTES)}","vcf":{"parts":{}}}`],
  ])('are unreadable with %s', (_, json) => expect(partsIn(json)).toBe('unreadable'));
});
