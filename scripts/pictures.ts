// Makes the docs' pictures and the app's icon from the real pages. With --gallery DIR, every state of the app instead.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { range } from 'd3-array';
import { ROOT } from '../src/sandbox/built';
import { AppPage, type Box } from './browser/app-page';
import { playScene, SCENES, type SceneName } from './browser/app-scenes';
import { launchChromium } from './browser/chromium';
import { WorkbenchPage } from './browser/workbench-page';
import { APP_PICTURE_PATH } from './build/app';
import { writeOutput } from './build/output';

const DUSK = 'linear-gradient(160deg, #31486b, #141b28 70%)';
const SNOW = 'linear-gradient(#bfe0ff, #ffffff 45%, #f1e6cf)';
const GALLERY_COLUMNS = 5;

type ScaledBox = Box & { scale?: number };

const browser = await launchChromium();

async function shoot(name: SceneName, language: string, box: ScaledBox, isWholeBox = false): Promise<Buffer> {
  const page = await browser.newPage({ deviceScaleFactor: box.scale });
  const app = await playScene(name, { userLanguage: language }, (ann) => AppPage.open(page, ann.game, box));
  const options = { animations: 'disabled', omitBackground: true } as const;
  const picture = await (isWholeBox ? app.page.screenshot(options) : app.page.locator('.scr-card').screenshot(options));
  await app.page.close();
  return picture;
}

/** Cards in columns, over a scene. */
async function sheet(columns: SceneName[][], language: string, box: ScaledBox, background: string): Promise<Buffer> {
  let html = '';
  for (const column of columns) {
    html += '<div style="display:grid;gap:16px;align-content:start">';
    for (const name of column) {
      const picture = await shoot(name, language, { ...box, background: 'transparent' });
      html += `<img width="${box.widthPx}" src="data:image/png;base64,${picture.toString('base64')}">`;
    }
    html += '</div>';
  }
  const page = await browser.newPage({ deviceScaleFactor: box.scale });
  await page.setContent(
    `<main style="display:flex;gap:16px;padding:20px;width:max-content;background:${background}">${html}</main>`,
  );
  return page.locator('main').screenshot();
}

async function gallery(folder: string, languages: string[], names: SceneName[]): Promise<void> {
  const columns = range(GALLERY_COLUMNS).map((column) => names.filter((_, i) => i % GALLERY_COLUMNS === column));
  for (const language of languages) {
    writeOutput(
      path.join(folder, `${language}-small-bright.png`),
      await sheet(columns, language, { widthPx: 220, heightPx: 400 }, SNOW),
    );
    writeOutput(
      path.join(folder, `${language}-large-dark.png`),
      await sheet(columns, language, { widthPx: 400, heightPx: 775 }, DUSK),
    );
  }
}

async function workbenchPicture(): Promise<Buffer> {
  const workbench = await WorkbenchPage.open(await browser.newPage(), { width: 1440, height: 1390 });
  await workbench.drop({ 'track.csv': fs.readFileSync(path.join(ROOT, 'docs/examples/track.csv'), 'utf8') });
  await workbench.page.click('#message button');
  await workbench.set('factors.grip', 0.7);
  await workbench.set('factors.downforce', 1.5);
  return workbench.page.screenshot();
}

const { values } = parseArgs({
  options: {
    gallery: { type: 'string' },
    languages: { type: 'string', default: 'en,de,ar' },
    scenes: { type: 'string', default: Object.keys(SCENES).join() },
  },
});
if (values.gallery !== undefined)
  await gallery(values.gallery, values.languages.split(','), values.scenes.split(',') as SceneName[]);
else {
  writeOutput(path.join(ROOT, 'docs/workbench.png'), await workbenchPicture());
  const columns: SceneName[][] = [['over', 'vote'], ['details'], ['laps', 'changed'], ['cars']];
  writeOutput(
    path.join(ROOT, 'docs/app.png'),
    await sheet(columns, 'en', { widthPx: 320, heightPx: 560, scale: 1.5 }, DUSK),
  );
  writeOutput(
    APP_PICTURE_PATH,
    await shoot('legal', 'en', { widthPx: 218, heightPx: 88, marginPx: 16, background: DUSK }, true),
  );
}
await browser.close();
