import fs from 'node:fs';
import path from 'node:path';
import { APP_NAME, APP_PLACEMENT } from '../../src/protocol/to-app';
import { VERSION } from '../../src/protocol/version';
import { ROOT } from '../../src/sandbox/built';
import { bundleForBrowser } from './browser';
import type { Files } from './output';

export const APP_FOLDER = 'ui/modules/apps/Scrutineer';
export const APP_PICTURE_PATH = path.join(ROOT, 'ui-app/app.png');

const MANIFEST = {
  name: 'Scrutineer',
  description: "Your car's class and Performance Index, and what it takes to be within the server's limit.",
  author: 'The Scrutineer contributors',
  version: VERSION,
  directive: APP_NAME,
  domElement: '<scrutineer-app></scrutineer-app>',
  types: ['ui.apps.categories.info'],
  css: APP_PLACEMENT,
};

export async function appFiles(): Promise<Files> {
  return {
    [`${APP_FOLDER}/app.json`]: JSON.stringify(MANIFEST, null, 2),
    // The game's Chromium is of unknown age.
    [`${APP_FOLDER}/app.js`]: await bundleForBrowser('ui-app/main.ts', ['es2017', 'chrome80']),
    [`${APP_FOLDER}/app.png`]: fs.readFileSync(APP_PICTURE_PATH),
  };
}
