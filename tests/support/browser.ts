import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { AppPage } from '../../scripts/browser/app-page';
import { launchChromium } from '../../scripts/browser/chromium';
import { WorkbenchPage } from '../../scripts/browser/workbench-page';

/** One tab of Chromium for a suite. What is opened replaces what was there, and fails its test by any error. */
export function withChromium() {
  let browser, page;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());
  const opener =
    (kind) =>
    async (...values) => {
      if (page?.isClosed() !== false) page = await browser.newPage();
      const opened = await kind.open(page, ...values);
      onTestFinished(() => expect(opened.errors).toEqual([]));
      return opened;
    };
  return {
    openApp: (player, box = { widthPx: 320, heightPx: 560 }) => opener(AppPage)(player.game, box),
    openWorkbench: opener(WorkbenchPage),
  };
}
