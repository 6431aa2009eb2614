import { describe, expect, it } from 'vitest';
import { infoFile } from '../../scripts/simulation/installed';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { withChromium } from '../support/browser';
import { HAS } from '../support/needs';
import { arrive, newWorld, spawn, verdictOf } from '../support/world';

const installed = {
  hatch: { info: { Brand: 'Aurel', Name: 'Hatch' }, configs: { base: infoFile('Base', 60, 1000) } },
  pickup: {
    info: { Name: 'Пикап' },
    configs: { 'a"b': infoFile('<img src=x> "Öko"', 150, 1400), v8: infoFile('V8', 390, 1400) },
  },
};

describe.skipIf(!HAS.chromium)('the cars tab in Chromium', () => {
  const { openApp } = withChromium();

  async function browsing() {
    const world = newWorld();
    const ann = arrive(world, 'Ann', { installed });
    const car = spawn(ann, SAMPLES.hatch);
    const app = await openApp(ann);
    const calls = { typing: [], spawn: [] };
    const show = ann.game.onUi;
    ann.game.onUi = (name, value) => (name in calls ? calls[name].push(value) : show(name, value));
    const rows = async () => {
      await app.sync();
      world.run(1.5);
      await app.sync();
      return (await app.page.locator('.scr-car, .scr-empty').allInnerTexts()).map((row) => row.replace(/\s+/g, ' '));
    };
    await app.click('text=Cars');
    return { world, app, car, calls, rows };
  }

  it('marks estimates, shows names as text, and swaps the car with one click', async () => {
    const { app, car, calls, rows } = await browsing();
    expect(await app.page.innerText('.scr-empty')).toBe('Reading your cars…');
    expect(await rows()).toEqual([
      expect.stringMatching(/^C ≈\d+ Пикап <img src=x> "Öko"$/),
      `D ${verdictOf(car).pi} Aurel Hatch Base`,
      expect.stringMatching(/^B ≈\d+ Пикап V8 \d\d% power$/),
    ]);
    await app.click('.scr-car >> nth=0');
    expect(calls.spawn).toEqual([{ model: 'pickup', config: 'a"b', gameId: car.gameId }]);
  });

  it('finds words in any order and letter case', async () => {
    const { app, rows } = await browsing();
    for (const [search, found] of [
      [' BASE  aurel', /Hatch/],
      ['пикап öKO', /Öko/],
      ['pickup v8', /V8/],
      ['%[', /No such car fits/],
    ] as const) {
      await app.page.fill('.scr-box', search);
      expect(await rows()).toEqual([expect.stringMatching(found)]);
    }
  });

  it('keeps what is typed through redraws, and holds the keyboard only meanwhile', async () => {
    const { world, app, calls, rows } = await browsing();
    await app.click('.scr-box');
    await app.page.keyboard.type('hch');
    for (const key of ['ArrowLeft', 'ArrowLeft']) await app.page.keyboard.press(key);
    world.server.console('pi vote start');
    await rows();
    await app.page.keyboard.type('at');
    expect([await rows(), calls.typing]).toEqual([[expect.stringContaining('Hatch')], [true]]);
    await app.page.keyboard.press('Enter');
    await app.click('.scr-box');
    await app.page.evaluate('appScope.$destroy()');
    await app.mount();
    expect([await app.page.inputValue('.scr-box'), calls.typing]).toEqual(['hatch', [true, false, true, false]]);
    await app.click('.scr-box');
    world.server.console('pi mode off');
    await rows();
    await app.sync();
    expect(calls.typing.slice(4)).toEqual([true, false]);
  });
});
