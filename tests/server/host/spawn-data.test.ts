import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { arrive, claim, newWorld, spawn, verdictOf, withCar } from '../../support/world';

describe('the model of a spawn', () => {
  it.each([
    ['jbm', 'jbm'],
    ['a forged key', '","jbm":"unicycle'],
    ['brackets and a backslash', '}}]\\'],
    ['more than is searched', 'x'.repeat(300_000)],
  ])('keeps its adjustment under a licence plate of %s', (_, licencePlate) => {
    const world = newWorld({ config: { adjustments: { hatch: 30 } } });
    const car = spawn(arrive(world, 'Ann', { licencePlate }), SAMPLES.hatch);
    expect(verdictOf(car)).toMatchObject({ model: 'hatch', adjustment: 30 });
  });

  it('is the top-level "jbm", whatever lies around it', () => {
    const { world, ann } = withCar();
    const piece = fc.constantFrom('jbm', '"jbm"', '"', '\\', '{', '}', '[', ']', ':', ',', 'unicycle', '0-0:{');
    const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
    const nested = fc.dictionary(
      text,
      fc.oneof(text, fc.dictionary(text, text, { maxKeys: 3 }), fc.array(text, { maxLength: 3 })),
      { maxKeys: 4 },
    );
    const property = fc.property(nested, nested, fc.constantFrom(0, 1), (before, after, indent) => {
      world.server.fire(
        'onVehicleSpawn',
        0,
        1,
        `USER:A{nn:0-1:${JSON.stringify({ vcf: before, jbm: 'covet', more: after }, null, indent)}`,
      );
      expect(verdictOf({ owner: ann, vid: 1 }).model).toBe('covet');
    });
    fc.assert(property);
  });
});

describe('the configuration of a spawn', () => {
  it.each([
    ['UTF-8', 'vehicles/covet/Дрифт 峠 🏁.pc', 'Дрифт 峠 🏁'],
    ['escapes', String.raw`vehicles\/covet\/\u00e9\ud83c\udfc1 \"GT\".pc`, 'é🏁 "GT"'],
    ['backslashes', String.raw`vehicles\\covet\\u0041.pc`, 'u0041'],
    ['half a pair and a control code', String.raw`a\ud83c\nb.pc`, 'a\ufffd b'],
    ['200 bytes as escapes', `${String.raw`\u0436`.repeat(100)}.pc`, 'ж'.repeat(100)],
    ['more than 200 bytes', `${'ж'.repeat(101)}.pc`, `${'ж'.repeat(98)}…`],
    ['a broken escape', String.raw`\u12.pc`, ''],
  ])('is read from %s', (_, path, config) => {
    const world = newWorld();
    const ann = arrive(world, 'Ann', { hasMod: false });
    world.server.fire('onVehicleSpawn', 0, 1, `USER:Ann:0-1:{"jbm":"covet","vcf":{"partConfigFilename":"${path}"}}`);
    claim({ owner: ann, vid: 1 }, {});
    expect(JSON.parse(world.server.read('data/garage.jsonl')).config).toBe(config);
  });
});
