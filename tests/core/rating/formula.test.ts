import { describe, expect, it } from 'vitest';
import { PRESET_NAMES, PRESETS } from '../../../src/core/rating/formula';
import { readFormula } from '../../../src/core/rating/formula-read';

describe('a formula document', () => {
  it.each(PRESET_NAMES)('reads back as the %s preset', (name) => {
    expect(readFormula(JSON.parse(JSON.stringify(PRESETS[name])), '')).toEqual({ ok: true, value: PRESETS[name] });
  });

  it('takes what it leaves out from its base', () => {
    const { value } = readFormula({ Base: 'Rally', FACTORS: { Grip: '0.5' } }, '');
    expect(value).toEqual({ ...PRESETS.rally, name: 'custom', factors: { ...PRESETS.rally.factors, grip: 0.5 } });
  });

  it.each([
    [{ factors: { grip: -1 } }, 'factors.grip must be a number from 0 to 3, not -1'],
    [{ factors: { girp: 1 } }, 'unknown key "factors.girp"'],
    [{ corses: {} }, 'did you mean "courses"?'],
    [{ courses: { tight: 0, fast: 0, start: 0 } }, 'courses: at least one'],
    [{ classes: { B: 50 } }, 'classes must rise'],
    [{ gravityMs2: 'moon' }, 'gravityMs2 must be a number'],
    [{ version: 3 }, 'version is 3, but this Scrutineer reads up to 2'],
    [{ base: 'ice' }, 'base must be one of'],
    [{ tracks: [{ stepM: 10, curvaturesPerKm: [1] }] }, 'tracks[0].curvaturesPerKm needs at least 8'],
    [[1], 'must be an object'],
  ])('names the key in %j', (document, error) => {
    expect(readFormula(document, '')).toEqual({ ok: false, error: expect.stringContaining(error) });
  });
});
