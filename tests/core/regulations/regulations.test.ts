import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { breachesOf } from '../../../src/core/regulations/breaches';
import { isListed, matchingNames } from '../../../src/core/regulations/names';
import { readRegulations } from '../../../src/core/regulations/read';

const read = (value) => readRegulations(value, 'regulations');

describe('regulations as written', () => {
  it.each([
    [{ maxPowerKw: '400 hp' }, { maxPowerKw: 298.28 }],
    [{ maxPowerKw: '90 hp' }, { maxPowerKw: 67.113 }],
    [{ maxPowerKw: '400BHP' }, { maxPowerKw: 298.28 }],
    [{ maxPowerKw: ' 400 PS ' }, { maxPowerKw: 294.2 }],
    [{ max_power_kw: '298' }, { maxPowerKw: 298 }],
    [{ minMassKg: '2400 lb' }, { minMassKg: 1088.62 }],
    [{ minMassKg: '2400 lbs' }, { minMassKg: 1088.62 }],
    [{ minMassKg: '1100 kg' }, { minMassKg: 1100 }],
    [{ drivetrains: 'rwd', models: [] }, { drivetrains: ['RWD'] }],
  ])('reads %j', (written, value) => expect(read(written)).toEqual({ ok: true, value }));

  it.each([
    [
      { maxPowerKw: '400 lb' },
      'regulations.maxPowerKw must be a number from 1 to 1000000, or like "400 hp", not "400 lb"',
    ],
    [{ minMassKg: '-5 kg' }, 'regulations.minMassKg must be a number from 1'],
    [{ maxPowerKw: 'hp' }, 'not "hp"'],
    [{ drivetrains: ['4WD'] }, 'regulations.drivetrains[0] must be one of FWD, RWD, AWD'],
    [{ bannedPart: ['n2o'] }, 'did you mean "bannedParts"?'],
    [{ models: [' '] }, 'regulations.models[0] must be a name'],
    [{ models: Array(201).fill('a') }, 'has 201 items; the most is 200'],
  ])('refuses bad input %#', (written, error) => expect(read(written).error).toContain(error));
});

describe('a name', () => {
  it.each([
    ['ETK*', 'etk800', true],
    ['etk', 'etk800', false],
    ['*800', 'etk8000', false],
    ['a.c', 'abc', false],
    ['a?c', 'abc', false],
    ['%a+[b]-(', '%A+[b]-(', true],
    ['ab*ba', 'aba', false],
    [`${'a*'.repeat(49)}b`, 'a'.repeat(100), false],
  ])('%s against %s is %s', (pattern, name, matches) => expect(isListed([pattern], name)).toBe(matches));

  it('matches among others as a regular expression does alone', () => {
    const word = (letters) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength: 5 });
    const property = fc.property(word('abB**'), fc.uniqueArray(word('ab')), (pattern, names) => {
      const expression = new RegExp(`^${pattern.replaceAll('*', '.*')}$`, 'i');
      expect(matchingNames([pattern], names, 99)).toEqual(names.filter((name) => expression.test(name)));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('breaches', () => {
  const figures = { minPi: 150, maxPowerKw: 298, minMassKg: 1100, maxGrip: 1.3, maxDownforceAreaM2: 0 };
  const league = { models: ['etk*'], bannedParts: ['n2o*'], drivetrains: ['RWD'], inductions: ['natural'], ...figures };

  it('are none for a car exactly on every bound, or of which nothing more is known', () => {
    const spec = { drivetrain: 'RWD', induction: 'natural', powerKw: 298, massKg: 1100, grip: 1.3, downforceAreaM2: 0 };
    expect(breachesOf(league, { model: 'ETK800', spec, pi: 150, parts: ['etk_n2o'] })).toEqual([]);
    expect(breachesOf(league, { model: 'etkc' })).toEqual([]);
  });

  it('name each part and figure', () => {
    const spec = {
      drivetrain: 'AWD',
      induction: 'turbo',
      powerKw: 299,
      massKg: 1099,
      grip: 1.31,
      downforceAreaM2: 0.1,
    };
    expect(breachesOf(league, { model: 'covet', spec, pi: 149, parts: ['N2O_shot', 'seat', 'n2o'] })).toEqual([
      { rule: 'models', name: 'covet' },
      { rule: 'bannedParts', name: 'n2o_shot' },
      { rule: 'bannedParts', name: 'n2o' },
      { rule: 'drivetrains', name: 'AWD' },
      { rule: 'inductions', name: 'turbo' },
      { rule: 'minPi', value: 149, bound: 150 },
      { rule: 'maxPowerKw', value: 299, bound: 298 },
      { rule: 'minMassKg', value: 1099, bound: 1100 },
      { rule: 'maxGrip', value: 1.31, bound: 1.3 },
      { rule: 'maxDownforceAreaM2', value: 0.1, bound: 0 },
    ]);
  });

  it('let a ban beat an allowance, and count rockets as no allowed induction', () => {
    expect(breachesOf({ ...league, bannedModels: ['etki'] }, { model: 'etki', spec: { thrustN: 1 } })).toEqual([
      { rule: 'bannedModels', name: 'etki' },
      { rule: 'inductions', name: 'thrust' },
    ]);
  });

  it('include unreadable parts only where a rule needs them', () => {
    expect(breachesOf(league, { model: 'etkc', parts: 'unreadable' })).toEqual([{ rule: 'bannedParts' }]);
    expect(breachesOf(figures, { model: 'etkc', parts: 'unreadable' })).toEqual([]);
  });
});
