import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { VERSION } from '../../src/protocol/version';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { CATALOGUES, languageOf } from '../../src/texts';
import { fill } from '../../src/texts/fill';
import { arrive, newWorld, spawn } from '../support/world';

const placeholders = ({ app, chat }) =>
  [app, chat].map((texts) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, (text.match(/\{.*?\}/g) ?? []).sort()])),
  );

describe('the texts', () => {
  it('come in 18 languages', () => {
    expect(Object.keys(CATALOGUES).sort().join(' ')).toBe(
      'ar cs de en es fr he hu it ja pl pt-BR pt-PT ru sv tr uk zh-Hans',
    );
  });

  it.each(Object.keys(CATALOGUES).filter((language) => language !== 'en'))(
    'have the same keys and placeholders in %s',
    (language) => {
      expect(placeholders(CATALOGUES[language])).toEqual(placeholders(CATALOGUES.en));
      expect(CATALOGUES[language].chat.frozen).not.toBe(CATALOGUES.en.chat.frozen);
    },
  );

  it.each([
    ['de_DE', 'de'],
    ['pt_BR', 'pt-BR'],
    ['pt', 'pt-PT'],
    ['es-419', 'es'],
    ['zh_Hans', 'zh-Hans'],
    ['ko_KR', 'en'],
    ['', 'en'],
  ])('take the game language "%s" for %s', (setting, language) => expect(languageOf(setting)).toBe(language));

  it('are filled once, so a name cannot bring a placeholder in', () => {
    expect(fill('{a} and {b}', { a: '{b}%1', b: 2 })).toBe('{b}%1 and 2');
  });

  it("reach each player's chat and toasts in their own language, and follow a change of it", () => {
    const world = newWorld();
    const [anna, ben] = [
      arrive(world, 'Anna', { settings: { userLanguage: '', uiLanguage: 'de_DE' } }),
      arrive(world, 'Ben'),
    ];
    spawn(anna, SAMPLES.coupe);
    const opening = CATALOGUES.de.chat.frozen.split('{')[0];
    expect([anna.chat[0], anna.game.toasts[0].msg].map((text) => text.startsWith(opening))).toEqual([true, true]);
    anna.game.call('setSetting', 'userLanguage', 'ja_JP');
    world.run(1);
    world.server.console('pi mode off');
    world.run(1);
    expect([anna.chat, ben.chat]).toEqual([
      expect.arrayContaining([CATALOGUES.ja.chat.noLimit]),
      ['No PI limit is in force.'],
    ]);
  });
});

describe('the version', () => {
  it('is the one in package.json', () => {
    expect(VERSION).toBe(JSON.parse(fs.readFileSync('package.json', 'utf8')).version);
  });
});
