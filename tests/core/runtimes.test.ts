import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { vehicleNames } from '../../scripts/reference/data';
import { wayToLimit } from '../../src/core/advice/way-to-limit';
import { parseJson } from '../../src/core/data/json-parse';
import { PRESET_NAMES, PRESETS } from '../../src/core/rating/formula';
import { raterFor } from '../../src/core/rating/rate';
import { sharedGuest } from '../../src/sandbox/runtime/guest';
import { HAS } from '../support/needs';
import { anySpec, rated, realSpec } from '../support/specs';

const specs = [...fc.sample(anySpec, 40), ...vehicleNames().flatMap((name) => realSpec(name) ?? [])];

for (const runtime of ['wasm5.1', 'wasm5.3', 'wasm5.4', 'lua5.3', 'luajit']) {
  describe.skipIf(HAS[runtime] === false)(`the core on ${runtime}`, () => {
    const call = (...args) => sharedGuest('game', runtime).call(...args).result;

    it.each(PRESET_NAMES)('gives the same PI as Node with %s', (preset) => {
      for (const spec of specs) {
        const [inLua, inNode] = [call('rate', spec, { base: preset }), rated(spec, preset)];
        expect([inLua.pi, inLua.class]).toEqual([inNode.pi, inNode.class]);
        expect(inLua.score).toBeCloseTo(inNode.score, 5);
      }
    });

    it('gives the same advice', () => {
      for (const spec of specs.slice(0, 5))
        expect(call('wayToLimit', spec, {}, 199)).toEqual(wayToLimit(spec, raterFor(PRESETS.circuit), 199));
    });

    it('parses JSON alike, and refuses it in the same words', () => {
      const texts = [
        '{"a":[1,2.5,-3e2,true,false],"é\\u00e9\\ud83d\\ude97\\n":"\\"x\\\\"}',
        '[1,]//c',
        '{"a":0x10}',
        '{"a":1 "b":2}',
        '\n\n[1e999]',
        '"a',
        '[-]',
        '[1e]',
        '/*',
        '[voilà \u00a0',
        '[峠]x峠',
      ];
      for (const text of texts) expect(call('parseJson', text)).toEqual(parseJson(text));
    });
  });
}
