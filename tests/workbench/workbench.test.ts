import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { withChromium } from '../support/browser';
import { cliIn, example } from '../support/cli';
import { leagueLaps } from '../support/laps';
import { HAS } from '../support/needs';
import { car, rated } from '../support/specs';
import { csvOf, gpxOf, INFO, ovalLog, workbook } from '../support/users-files';
import { verdictOf, withCar } from '../support/world';

const read = (name) => fs.readFileSync(example(name), 'utf8');

describe.skipIf(!HAS.chromium)('the workbench', () => {
  const { openWorkbench } = withChromium();

  async function open() {
    const workbench = await openWorkbench({ width: 1440, height: 2000 });
    const { page } = workbench;
    const click = async (selector) => {
      await page.click(selector);
      await workbench.settled();
    };
    const saved = async (selector) => {
      const [download] = await Promise.all([page.waitForEvent('download'), page.click(selector)]);
      return { name: download.suggestedFilename(), text: fs.readFileSync(await download.path(), 'utf8') };
    };
    const pictures = () =>
      page.$$eval('canvas', (all) => Object.fromEntries(all.map((canvas) => [canvas.ariaLabel, canvas.toDataURL()])));
    return { workbench, page, click, saved, pictures, text: (selector) => page.innerText(selector) };
  }

  it('saves a formula under which the built server gives the same PI to a car exported in the game', async () => {
    const { workbench, saved, text } = await open();
    const { ann, car: before } = withCar(SAMPLES.racer);
    ann.game.runLua('scrutineer.exportSpec()');
    const exported = Object.entries(ann.game.call('userFiles')).find(([path]) => path.includes('racer'))[1];
    const usualPi = verdictOf(before).pi;
    await workbench.drop({ 'racer.json': exported, 'track.csv': read('track.csv') });
    expect(await text('#car-rating')).toBe(`A ${usualPi}`);

    await workbench.page.click('#use-track');
    for (const [name, value] of [
      ['factors.downforce', 2.2],
      ['courses.tight', 0.6],
      ['classes.A', 590],
    ])
      await workbench.set(name, value);
    const formula = await saved('#save');
    const verdict = verdictOf(
      withCar(SAMPLES.racer, { formula: formula.name }, { files: { [`config/${formula.name}`]: formula.text } }).car,
    );
    expect([await text('#car-rating'), verdict.pi === usualPi, JSON.parse(formula.text).tracks.length]).toEqual([
      `B ${verdict.pi}`,
      false,
      1,
    ]);
  });

  it('follows a dragged slider in the table and the charts, shows who moved class, and resets', async () => {
    const { workbench, page, click, pictures, text } = await open();
    const [table, before] = [await text('#fleet tbody'), await pictures()];
    const box = await page.locator('[name="factors.grip"]').boundingBox();
    await page.mouse.move(box.x + box.width / 3, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x, box.y + box.height / 2, { steps: 5 });
    await workbench.settled();
    const moved = Number(/^(\d+) of 24 cars moved/.exec(await text('#fleet-summary'))[1]);
    await page.mouse.up();
    await click('#moved-only');
    expect([moved > 0, await page.locator('#fleet .moved').count()]).toEqual([true, moved]);
    const after = await pictures();
    for (const chart of ['Cars by PI', 'PI for a step of each figure', 'PI over grip'])
      expect(after[chart]).not.toBe(before[chart]);
    await click('#moved-only');
    await click('#reset');
    expect(await text('#fleet tbody')).toBe(table);
  });

  it('rates an edited spec live, refuses nonsense, and saves the spec', async () => {
    const { workbench, click, saved, text } = await open();
    await workbench.drop({ 'mine.json': JSON.stringify(car()) });
    await workbench.set('powerKw', 400);
    const { pi, class: carClass } = rated(car({ powerKw: 400 }));
    await workbench.set('massKg', -1);
    expect([await text('#car-rating'), await text('#spec-error')]).toEqual([
      `${carClass} ${pi}`,
      expect.stringContaining('massKg must be'),
    ]);
    expect(cliIn({ 'saved.json': (await saved('#save-spec')).text }).json('rate', 'saved.json')[0].pi).toBe(pi);
    await click('#revert');
    expect(await text('#car-rating')).toContain(rated(car()).pi);
  });

  it('loads presets and formula files, and keeps class bounds in order', async () => {
    const { workbench, page } = await open();
    await page.selectOption('#preset', 'rally');
    await workbench.settled();
    expect(await page.inputValue('[name="surface.grip"]')).toBe('0.6');
    await page.setInputFiles('#files', {
      name: 'cup.json',
      mimeType: 'text/plain',
      buffer: Buffer.from('\ufeff{"factors": {"mass": 2}}', 'utf16le'),
    });
    await page.waitForSelector('#message');
    await workbench.set('classes.C', 500);
    expect([await page.inputValue('[name="factors.mass"]'), await page.inputValue('[name="classes.C"]')]).toEqual([
      '2',
      '199',
    ]);
  });

  it('drives a dropped track as the command line does', async () => {
    const { workbench, page, pictures, text } = await open();
    const before = await pictures();
    await workbench.drop({ 'track.csv': read('track.csv') });
    await page.selectOption('#rival', 'Hypercar');
    await workbench.settled();
    const [time] = /\d:\d\d\.\d+/.exec(
      cliIn().run('lap', example('cars.csv'), '--car', 'Hypercar', '--track', example('track.csv')).stdout,
    );
    expect(await text('#lap-summary')).toContain(`Hypercar ${time}`);
    const after = await pictures();
    for (const chart of ['Speed along the lap', 'Time gap along the lap', 'Track map, coloured by speed'])
      expect(after[chart]).not.toBe(before[chart]);
  });

  it('calibrates as the command line does', async () => {
    const { workbench, page, text } = await open();
    await workbench.drop({ 'laps.csv': read('laps.csv') });
    const { formula, heldOut } = cliIn().json('calibrate', example('laps.csv'), '--cars', example('cars.csv'));
    expect(await workbench.fit()).toContain('The sliders now hold them.');
    expect(await page.inputValue('[aria-label="factors.grip as a number"]')).toBe(String(formula.factors.grip));
    expect([await text('#fit-tables'), await page.isVisible('#scatter')]).toEqual([
      expect.stringContaining(heldOut.after.rmseS.toFixed(3)),
      true,
    ]);
  });

  it("fits a server's laps, allowing for its drivers", async () => {
    const { workbench, text } = await open();
    await workbench.drop({ 'laps.jsonl': leagueLaps() });
    const { heldOut } = cliIn({ 'laps.jsonl': leagueLaps() }).json('calibrate', 'laps.jsonl');
    expect(await workbench.fit()).toContain('The sliders now hold them.');
    expect(await text('#fit-tables')).toContain(heldOut.after.rmseS.toFixed(3));
  });

  it("reads workbooks, GPX and the game's files, and says what it understood", async () => {
    const { workbench } = await open();
    const message = await workbench.drop({
      'cars.xlsx': workbook({
        Cars: [
          ['Car', 'Pwr kW', 'Wt kg', 'Drv', 'Braking g'],
          ['Yew', 500, 1450, 'rear', 0.66],
        ],
      }),
      'drive.gpx': gpxOf(ovalLog(0, 1100)),
      'info_sport.json': JSON.stringify(INFO),
      'sport.pc': '{"parts": {}}',
    });
    for (const said of [
      '"Pwr kW" as power_kw',
      'Warning for Yew: 0.66 g',
      'flying lap, read in degrees',
      'info_sport.json: added 1 of 1',
      'only lists parts',
    ])
      expect(message).toContain(said);
  });

  it('reads a file again as the user says', async () => {
    const { workbench, page, click, text } = await open();
    await workbench.drop({ 'oval.csv': csvOf('x,y', ovalLog(), ({ x, y }) => [10 * x, 10 * y]) });
    await page.click('#message li input');
    await page.selectOption('#reading [name=unit]', 'dm');
    await click('#reading-apply');
    expect(await text('#message')).toMatch(/92\d m, flying lap, read in decimetres as chosen/);
  });

  it('takes a long garage, with names as text, and can be emptied', async () => {
    const { workbench, page, click, text } = await open();
    const lines = Array.from({ length: 700 }, (_, i) =>
      JSON.stringify({ model: `<img src=x onerror=alert(${i})>`, spec: car({ powerKw: 20 + i }) }),
    );
    expect(await workbench.drop({ 'garage.jsonl': lines.join('\n') })).toBe('garage.jsonl: added 700 of 700 cars.');
    await page.fill('#filter', 'alert(69');
    await click('#fleet tr[title*="(695)"]');
    expect([await text('#car-name'), await page.locator('img').count()]).toEqual(['<img src=x onerror=alert(695)>', 0]);
    for (const source of ['garage.jsonl', 'Sample cars']) await click(`[aria-label="Remove ${source}"]`);
    expect([await text('#fleet-summary'), await page.isVisible('#car')]).toEqual([
      expect.stringContaining('0 of 0'),
      false,
    ]);
  });

  it('names the cause of each bad file, and leaves the work as it was', async () => {
    const { workbench, text } = await open();
    await workbench.set('factors.power', 1.4);
    const before = [await text('main'), await text('aside')];
    const message = await workbench.drop({
      'a.json': '{"factors": {"grip": "lots"}}',
      'b.csv': 'name,power_kw,mass_kg,drivetrain\nA,fast,1000,RWD',
      'c.csv': 'x,y\n0,0\n1,1',
      'd.csv': 'car,time\nA,soon',
      'e.json': '{"massKg": ',
      'f.csv': '',
    });
    const causes = [
      'factors.grip must be',
      'line 2: power_kw "fast"',
      'the line is 1 m long',
      '"soon" is not a time',
      'line 1: expected a value',
      'empty',
    ];
    expect(message.split('\n')).toEqual(causes.map((cause) => expect.stringContaining(cause)));
    expect([
      await text('main'),
      await text('aside'),
      await workbench.page.inputValue('[name="factors.power"]'),
    ]).toEqual([...before, '1.4']);
  });
});
